import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { block, buildProject, pluginFile } from '../support/output.ts';
import { createProject, type Files, writeFiles } from '../support/project.ts';

const BIN = path.join(import.meta.dirname, '../../bin/unplugin-wordpress.js');

const PLUGIN = {
	'demo.php': `${pluginFile('6.6')}\nrequire __DIR__ . '/build/register.php';`,
	'src/card/block.json': block('card', { editorScript: 'file:./index.js' }),
	'src/card/index.ts': 'console.log(1);',
};

const built = async (files: Files = {}) => (await buildProject('rolldown', { ...PLUGIN, ...files })).root;

function zip(root: string, args: string[] = [], env = {}) {
	const options = { cwd: root, encoding: 'utf8', env: { ...process.env, ...env } } as const;
	return spawnSync(process.execPath, [BIN, 'zip', ...args], options);
}

/** The archive's files outside the build. */
function packed(root: string, args: string[] = []): string[] {
	expect(zip(root, args)).toMatchObject({ status: 0 });
	const names = Object.keys(unzipSync(readFileSync(path.join(root, 'demo.zip'))));
	expect(names).toContain('demo/build/card/index.js');
	return names.filter((name) => !name.startsWith('demo/build/')).map((name) => name.replace(/^demo\//, ''));
}

test('takes the files of the defaults, of "files" and of .distignore, and gives the same bytes each time', async () => {
	const root = await built();
	const names = ['.env', '.git/HEAD', 'node_modules/a/a.js', 'build.dev/a.js', 'saved-blocks/a.html', 'old.tar.gz'];
	names.push('inc/.htaccess', 'inc/a.php', 'inc/a.test.php', 'README.md', 'docs/inc/a.md');
	writeFiles(root, Object.fromEntries(names.map((name) => [name, 'x'])));
	const sources = ['src/card/block.json', 'src/card/index.ts'];
	expect(packed(root)).toEqual(['README.md', 'demo.php', 'docs/inc/a.md', 'inc/a.php', 'inc/a.test.php', ...sources]);

	const first = readFileSync(path.join(root, 'demo.zip'));
	utimesSync(path.join(root, 'demo.php'), 1, 1);
	const { stdout } = zip(root, [], { TZ: 'Asia/Tokyo' });
	expect(readFileSync(path.join(root, 'demo.zip'))).toEqual(first);
	expect(stdout).toMatch(/^demo\.zip: [\d.]+ kB, \d+ files in demo\/\n[^]*kB {2}build\/register\.php/);

	writeFiles(root, { 'package.json': { files: ['./build/', '*.PHP', 'inc', '!**/*.test.php'] } });
	expect(packed(root)).toEqual(['README.md', 'demo.php', 'inc/.htaccess', 'inc/a.php', 'package.json']);

	writeFiles(root, { '.distignore': '# Sources\r\n/src\r\n*.md\r\n*.test.php\r\npackage.json\r\n!.htaccess\r\n' });
	expect(packed(root)).toEqual(['demo.php', 'inc/.htaccess', 'inc/a.php']);
});

test('refuses a missing build and a development build', async () => {
	const root = createProject(PLUGIN);
	expect(zip(root)).toMatchObject({ status: 1, stderr: expect.stringContaining('[zip/no-build]') });
	await build('rolldown', root, { development: true });
	expect(zip(root)).toMatchObject({ status: 1, stderr: expect.stringContaining('[zip/development-build]') });
	expect(existsSync(path.join(root, 'demo.zip'))).toBe(false);
	await build('rolldown', root);
	expect(zip(root)).toMatchObject({ status: 0, stderr: '' });
});

test.each(['vite', 'webpack'] as const)('%s: warns of a stale build, and not of a fresh checkout', async (bundler) => {
	const sources = {
		'src/card/block.json': block('card', { editorScript: 'file:./index.js', render: 'file:./render.php' }),
		'src/card/index.ts': "import './style.scss';\nconsole.log(1);\n",
		'src/card/style.scss': "@use '../../sass/part';\n",
		'src/card/render.php': '<?php\n',
		'sass/_part.scss': 'a { top: 0 }\n',
	};
	const { root } = await buildProject(bundler, { ...PLUGIN, ...sources, 'package.json': { version: '1.0.0' } });
	const checkout = createProject({});
	cpSync(root, checkout, { recursive: true });
	writeFiles(checkout, {
		'src/card/index.ts': sources['src/card/index.ts'].replaceAll('\n', '\r\n'),
		'src/notes.md': 'Not read.',
		'demo.php': `${PLUGIN['demo.php']} // Version 1.0.1`,
		'package.json': { version: '1.0.1' },
	});
	expect(zip(checkout)).toMatchObject({ status: 0, stderr: '' });

	const edited = ['sass/_part.scss', 'src/card/index.ts', 'src/card/render.php'];
	writeFiles(checkout, Object.fromEntries(edited.map((name) => [name, '/* Edited. */'])));
	writeFiles(checkout, { 'src/new/block.json': block('new'), 'languages/de_DE.po': '' });
	const { status, stderr } = zip(checkout);
	expect([status, stderr]).toEqual([0, expect.stringContaining('warning [zip/stale-build] build/ is stale')]);
	expect(stderr.match(/[\w./]+(?=:1:1)/g)?.sort()).toEqual([...edited, 'languages', 'src'].sort());
});

test('names each file that a site would miss', async () => {
	const root = await built({
		'demo.php': `${PLUGIN['demo.php']}
			define( 'DEMO_DIR', plugin_dir_path( __FILE__ ) );
			require_once DEMO_DIR . 'inc/a.php';
			require __DIR__ . '/vendor/autoload.php';
			require dirname( __DIR__ ) . '/shared.php';
			// require __DIR__ . '/inc/commented.php';
			if ( file_exists( __DIR__ . '/inc/optional.php' ) ) require __DIR__ . '/inc/optional.php';`,
		...Object.fromEntries(['a', 'commented', 'optional', 'render'].map((name) => [`inc/${name}.php`, '<?php'])),
		'blocks/plain/block.json': block('plain', { render: 'file:../../inc/render.php', style: 'wp-components' }),
		'phpunit/bootstrap.php': `<?php require dirname( __DIR__ ) . '/never-run.php';`,
		'../shared.php': '<?php',
		'.distignore': 'inc\n*.asset.php\n',
	});
	rmSync(path.join(root, 'build/blocks-manifest.php'));
	const { status, stderr } = zip(root);
	expect(status).toBe(1);
	expect(stderr).toContain(
		'demo.php:9:4 error [zip/missing-file] The archive would lack inc/a.php, which PHP requires',
	);
	expect(new Set(stderr.match(/(?<=would lack )[^,]+/g))).toEqual(
		new Set([
			'../shared.php',
			'build/blocks-manifest.php',
			'build/card/index.asset.php',
			'inc/a.php',
			'inc/render.php',
			'vendor/autoload.php',
		]),
	);
});

test('follows a symlink out of the project only when told to, and replaces only a zip file', async () => {
	const root = await built({ 'inc/a.php': '<?php', '../library/b.php': '<?php' });
	for (const [name, target] of Object.entries({ alias: 'inc', library: '../library', up: '..' }))
		symlinkSync(path.join(root, target), path.join(root, name), 'junction');
	expect(zip(root)).toMatchObject({
		status: 1,
		stderr: expect.stringMatching(/^library:1:1 error \[zip\/outside-link/),
	});
	expect(packed(root, ['--set', 'zip/outside-link=warning']).filter((name) => /^(?!src).*\//.test(name))).toEqual([
		'alias/a.php',
		'inc/a.php',
		'library/b.php',
	]);
	expect(zip(root, ['--output', 'demo.php'])).toMatchObject({ status: 2, stderr: expect.stringContaining('no zip') });
});
