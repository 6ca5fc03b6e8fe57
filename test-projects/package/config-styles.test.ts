import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { CHECKOUT, userEnvironment } from '../support/installed.ts';
import { block } from '../support/output.ts';
import { createProject, listFiles, readFiles } from '../support/project.ts';

const PACKAGES = path.join(CHECKOUT, 'test-projects/node_modules');
const only = (name) => `wordpress({ entries: { [${name}]: 'js/' + ${name} + '.js' }, register: false })`;

/** Each of `configs` is given an import of our plugin. */
function projectOf(bundler, configs, more = {}) {
	const files = Object.entries(configs).map(([name, code]) => [
		name,
		`import wordpress from 'unplugin-wordpress/${bundler}';\n${code}`,
	]);
	const root = createProject({
		'js/a.js': 'report(1);',
		'js/b.js': 'report(2);',
		...Object.fromEntries(files),
		...more,
	});
	const packages = { 'unplugin-wordpress': CHECKOUT, vite: path.join(PACKAGES, 'vite') };
	mkdirSync(path.join(root, 'node_modules'), { recursive: true });
	for (const [name, folder] of Object.entries(packages)) symlinkSync(folder, path.join(root, 'node_modules', name));
	return root;
}

function run(root, command) {
	const env = userEnvironment();
	env.PATH = `${PACKAGES}/.bin${path.delimiter}${process.env.PATH}`;
	const { status, output } = spawnSync('bash', ['-c', command], { cwd: root, env, encoding: 'utf8' });
	return { status, text: output.join('') };
}

const scriptsIn = (root, folder = 'build') => listFiles(path.join(root, folder)).filter((file) => file.endsWith('.js'));

test.each([
	[
		'a TypeScript config beside a named one',
		'rolldown',
		{
			'rolldown.config.ts': `export default { plugins: [${only('"a"')}] };`,
			'b.mjs': `export default { plugins: [${only('"b"')}] };`,
		},
		'rolldown -c && rolldown -c b.mjs',
	],
	[
		'an environment variable',
		'vite',
		{ 'vite.config.mjs': `const { PART } = process.env; export default { plugins: [${only('PART')}] };` },
		'PART=a vite build && PART=b vite build',
	],
	[
		'the short flag for the mode',
		'vite',
		{ 'vite.config.mjs': `export default ({ mode }) => ({ plugins: [${only('mode')}] });` },
		'vite build -m a && vite build -m b',
	],
	[
		'flags after a bare -c',
		'rollup',
		{ 'rollup.config.mjs': `export default (args) => ({ plugins: [${only('(args.configAdmin ? "a" : "b")')}] });` },
		'rollup -c --configAdmin && rollup -c',
	],
	[
		'the steps of a build script',
		'vite',
		{
			'build.mjs': `import { build } from 'vite';
				for (const name of ['a', 'b']) await build({ plugins: [${only('name')}] });`,
		},
		'node build.mjs && node build.mjs',
	],
	[
		'functions that wait',
		'webpack',
		{
			'webpack.config.mjs': `export default ['a', 'b'].map((name) => async () => {
				await new Promise((resolve) => setTimeout(resolve));
				return { mode: 'production', plugins: [${only('name')}] };
			});`,
		},
		'webpack && webpack',
	],
	[
		'one plugin in two configs',
		'rollup',
		{
			'rollup.config.mjs': `const plugins = [wordpress({ register: false })];
				export default ['a', 'b'].map((name) => ({ input: 'js/' + name + '.js', plugins, output: { dir: 'build' } }));`,
		},
		'rollup -c',
	],
])('builds that differ by %s share a folder', (_, bundler, configs, command) => {
	const root = projectOf(bundler, configs);
	expect(run(root, command)).toMatchObject({ status: 0 });
	expect(scriptsIn(root)).toEqual(['a.js', 'b.js']);
});

test('a config that reads the environment still loses its stale files', () => {
	const config = "export default { base: process.env.BASE, plugins: [wordpress({ entries: { '*': 'js/*.js' } })] };";
	const root = projectOf('vite', { 'vite.config.mjs': config });
	run(root, 'BASE=/secret/ vite build');
	rmSync(path.join(root, 'js/b.js'));
	run(root, 'BASE=/secret/ vite build');
	expect(scriptsIn(root)).toEqual(['a.js']);
	expect(readFiles(path.join(root, 'build'))['unplugin-wordpress.json']).not.toContain('secret');
});

test.each(['rollup', 'rolldown'])('%s: each of several outputs is whole, also two in one folder', (bundler) => {
	const root = projectOf(bundler, {
		[`${bundler}.config.mjs`]: `export default {
			input: 'js/a.js',
			plugins: [wordpress({ register: false })],
			output: [{ dir: 'dist' }, { file: 'build/a.js' }, { file: 'build/a.min.js', footer: 'report("small");' }],
		};`,
	});
	for (const _ of [1, 2]) {
		expect(run(root, `${bundler} -c`)).toMatchObject({ status: 0 });
		expect(listFiles(path.join(root, 'dist'))).toEqual(['a.asset.php', 'a.js', 'unplugin-wordpress.json']);
		const files = readFiles(path.join(root, 'build'));
		expect(Object.keys(files)).toEqual([
			'a.asset.php',
			'a.js',
			'a.min.asset.php',
			'a.min.js',
			'unplugin-wordpress.json',
		]);
		expect([files['a.js'].includes('small'), files['a.min.js'].includes('small')]).toEqual([false, true]);
	}
});

test.each(BUNDLERS)('%s: the command line prints each code frame once', (bundler) => {
	const root = projectOf(
		bundler,
		{ [`${bundler}.config.mjs`]: 'export default { plugins: [wordpress()] };' },
		{ 'src/a/block.json': block('a', { suports: {}, editorScript: 'file:./one.js', viewScript: 'file:./two.js' }) },
	);
	const flags = { vite: 'build', rspack: 'build', webpack: '--mode production' }[bundler] ?? '-c';
	const marked = run(root, `${bundler} ${flags}`).text.match(/(?<=> +\d+ \|\s+")\w+/g);
	expect(marked.sort()).toEqual(['editorScript', 'suports', 'viewScript']);
});

test.each(['webpack', 'rspack'])(
	'%s: --mode development gives source maps, unless the config says otherwise',
	(bundler) => {
		const configs = {
			[`${bundler}.config.mjs`]: `export default { plugins: [${only('"a"')}] };`,
			'own.mjs': `export default { devtool: false, output: { path: process.cwd() + '/own' }, plugins: [${only('"a"')}] };`,
		};
		const root = projectOf(bundler, configs, { 'js/a.js': 'const longName = process.env.NODE_ENV; report(longName);' });
		expect(run(root, `${bundler} --mode development && ${bundler} --mode development -c own.mjs`).status).toBe(0);
		const built = readFiles(path.join(root, 'build'));
		expect(built['a.js']).toContain('const longName = "development"');
		expect(built['a.js.map']).toContain('js/a.js');
		expect(listFiles(path.join(root, 'own')).filter((file) => file.startsWith('a.js'))).toEqual(['a.js']);
	},
);
