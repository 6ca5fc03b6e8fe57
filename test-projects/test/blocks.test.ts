import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { block, buildProject, failureOf, outputOf } from '../support/output.ts';
import { runScripts } from '../support/page.ts';
import { runPhp } from '../support/php.ts';
import { createProject, readFiles, writeFiles } from '../support/project.ts';

const CARD = {
	'src/card/block.json': block('card', {
		editorScript: 'file:./index.js',
		style: 'file:./style-index.css',
		render: 'file:./render.php',
	}),
	'src/card/index.js': `import metadata from './block.json'; import './style.css'; report(metadata.title);`,
	'src/card/style.css': '.card { top: 0 }',
	'src/card/render.php': '<p>Card</p>',
};

describe.each(BUNDLERS)('%s', (bundler) => {
	test('builds every script field, beside the other entries', async () => {
		const output = await buildProject(
			bundler,
			{
				'src/deep/er/a/block.json': block('a', {
					editorScript: ['wp-blocks', 'file:./index.js', 'file:../../../shared.tsx'],
					script: 'file:both.js',
					viewScript: 'file:.\\js\\view.ts',
					viewScriptModule: ['file:./one.mjs', 'file:./two.js'],
					render: 'file:./tpl/out.php',
					variations: 'file:./variations.php',
					acf: { renderTemplate: 'acf.php' },
				}),
				...Object.fromEntries(
					['index.jsx', 'both.js', 'js/view.ts', 'one.mjs', 'two.js'].map((file) => [
						`src/deep/er/a/${file}`,
						'report(1);',
					]),
				),
				...Object.fromEntries(
					['tpl/out.php', 'variations.php', 'acf.php', 'helper.php', 'skip.php'].map((file) => [
						`src/deep/er/a/${file}`,
						`<?php // ${file}`,
					]),
				),
				'src/shared.tsx': 'report(2);',
				'src/index.js': 'report(3);',
				'admin.js': 'report(4);',
				'own.js': 'report(5);',
			},
			{
				input: { own: 'own.js' },
				options: { entries: { admin: 'admin.js' }, blocks: { copy: ['**/*.php', '!**/skip.php'] } },
			},
		);

		const scripts = [
			'admin',
			'deep/er/a/both',
			'deep/er/a/index',
			'deep/er/a/js/view',
			'deep/er/a/one',
			'deep/er/a/two',
			'index',
			'own',
			'shared',
		];
		const copied = ['acf.php', 'block.json', 'helper.php', 'tpl/out.php', 'variations.php'].map(
			(file) => `deep/er/a/${file}`,
		);
		const general = ['unplugin-wordpress.json', 'blocks-manifest.json', 'blocks-manifest.php', 'register.php'];
		expect(output.files()).toEqual(
			[...scripts.flatMap((name) => [`${name}.js`, `${name}.asset.php`]), ...copied, ...general].sort(),
		);
		expect(output.json('deep/er/a/block.json')).toMatchObject({
			editorScript: ['wp-blocks', 'file:./index.js', 'file:../../../shared.js'],
			script: 'file:both.js',
			viewScript: 'file:./js/view.js',
			viewScriptModule: ['file:./one.js', 'file:./two.js'],
		});
		expect(await output.php('blocks-manifest.php')).toEqual({ a: output.json('deep/er/a/block.json') });
		expect(output.json('blocks-manifest.json')).toEqual({ a: output.json('deep/er/a/block.json') });
		expect(output.warnings).toEqual([]);
	});

	test('builds a project that has no script, and keys nested blocks apart', async () => {
		const folders = ['item', 'list', 'list/item', 'gallery/item', 'deep/er/solo'];
		const output = await buildProject(
			bundler,
			Object.fromEntries(folders.map((folder) => [`src/${folder}/block.json`, block(folder.replaceAll('/', '-'))])),
		);

		const manifest = await output.php('blocks-manifest.php');
		expect(Object.keys(manifest).sort()).toEqual(['./item', 'deep/er/solo', 'gallery/item', 'list', 'list/item']);
		expect(manifest['./item'].name).toBe('demo/item');
		expect(output.files().filter((file) => file.endsWith('.js'))).toEqual([]);
		expect(output.warnings).toEqual([]);
	});

	test('builds a block directly in the source folder', async () => {
		const output = await buildProject(
			bundler,
			Object.fromEntries(Object.entries(CARD).map(([file, text]) => [file.replace('card/', ''), text])),
		);

		expect(output.files()).toEqual(expect.arrayContaining(['block.json', 'index.js', 'style-index.css', 'render.php']));
		expect(Object.keys(await output.php('blocks-manifest.php'))).toEqual(['build']);
	});

	test.each([
		['comments and a trailing comma', (json: string) => `// Card\r\n${json.replace(/}$/, ',}')}`],
		['a byte-order mark', (json: string) => `\uFEFF${json}`],
		['UTF-16', (json: string) => Buffer.from(`\uFEFF${json}`, 'utf16le')],
	])('reads a block.json with %s, in the script that imports it too', async (_, save) => {
		const title = `Café 卡片 ?> ' " */ \\`;
		const output = await buildProject(bundler, {
			...CARD,
			'src/card/block.json': save(JSON.stringify({ ...CARD['src/card/block.json'], title })),
		});

		expect((await runScripts(output.outDir, ['card/index.js'])).reports).toEqual([title]);
		expect(output.json('card/block.json').title).toBe(title);
		expect((await output.php('blocks-manifest.php')).card.title).toBe(title);
	});

	test('odd folder names, and symlinks', async () => {
		const files = Object.fromEntries(
			Object.entries(CARD).map(([file, text]) => [file.replace('card/', 'carte é (old) [1].js/'), text]),
		);
		const real = createProject(
			{
				...files,
				'../elsewhere/block.json': block('linked', { script: 'file:./a.js' }),
				'../elsewhere/a.js': 'report(1);',
			},
			'My Sites (old)/p [x]',
		);
		symlinkSync(path.join(real, '../elsewhere'), path.join(real, 'src/linked'), 'junction');
		symlinkSync(path.join(real, 'src'), path.join(real, 'src/loop'), 'junction');
		const root = path.join(real, '../../link');
		symlinkSync(real, root, 'junction');
		await build(bundler, root);

		const output = outputOf(real);
		expect(Object.keys(await output.php('blocks-manifest.php'))).toEqual(['carte é (old) [1].js', 'linked']);
		expect((await runScripts(output.outDir, ['carte é (old) [1].js/index.js', 'linked/a.js'])).reports).toEqual([
			'card',
			1,
		]);
		expect(output.text('carte é (old) [1].js/style-index.css')).toContain('.card');
	});

	test('all bad input is reported in one run, and the earlier output stays whole', async () => {
		const root = createProject(CARD);
		await build(bundler, root);
		const before = readFiles(`${root}/build`);
		writeFiles(root, {
			'src/card/index.js': `import '@wordpress/blokcs';`,
			'src/card/render.php': 'changed',
			'src/broken/block.json': '{\n\t"name": "demo/broken"\n\t"title": "Broken"\n}',
			'src/gone/block.json': block('gone', {
				viewScript: 'file:./veiw.js',
				style: 'file:./nope.css',
				render: 'file:./nope.php',
			}),
			'src/gone/view.js': '',
		});
		const message = await failureOf(build(bundler, root));

		expect(message).toMatch(/src\/broken\/block\.json:3:2 error \[json\/syntax\][^]*Add ","/);
		expect(message).toMatch(/src\/gone\/block\.json:5:16 error \[block\/missing-file\][^]*Did you mean "view\.js"\?/);
		expect(message.match(/block\/missing-file/g)).toHaveLength(3);
		expect(message).toContain('Did you mean "@wordpress/blocks"?');
		expect(readFiles(`${root}/build`)).toEqual(before);
	});

	test('removes what it wrote and no longer makes, and nothing else', async () => {
		const root = createProject({
			...CARD,
			'src/other/block.json': block('other', { script: 'file:./a.js', render: 'file:./render.php' }),
			'src/other/a.js': 'report(1);',
			'src/other/render.php': 'Other',
			'assets/images/logo.png': 'logo',
			'assets/card/notes.txt': 'notes',
		});
		await build(bundler, root, { outDir: 'assets' });
		writeFiles(root, { 'assets/other/render.php': 'Edited in place' });
		rmSync(`${root}/src/card`, { recursive: true });
		rmSync(`${root}/src/other`, { recursive: true });
		await build(bundler, root, { outDir: 'assets' });

		const output = outputOf(root, 'assets');
		expect(output.files().filter((file) => file.includes('/'))).toEqual([
			'card/notes.txt',
			'images/logo.png',
			'other/render.php',
		]);
		expect(await output.php('blocks-manifest.php')).toEqual([]);
	});
});

describe('the files that a block names', () => {
	const buildBlock = (fields: object, files = {}, options = {}) =>
		buildProject('rolldown', { 'src/a/block.json': block('a', fields), ...files }, options);

	test.each(['file:../../../secret.php', 'file:..\\..\\..\\secret.php'])(
		'%s is outside the project',
		async (render) => {
			expect(await failureOf(buildBlock({ render }, { '../secret.php': 'secret' }))).toContain(
				'[block/outside-project]',
			);
		},
	);

	test('a symlink cannot lead outside the project', async () => {
		const root = createProject({
			'src/a/block.json': block('a', { render: 'file:./render.php' }),
			'../secret.php': 'secret',
		});
		symlinkSync(path.join(root, '../secret.php'), path.join(root, 'src/a/render.php'));
		expect(await failureOf(build('rolldown', root))).toContain('[block/outside-project]');
	});

	test('outside the source folder, PHP stays where it is and scripts are built into the output', async () => {
		const fields = {
			render: 'file:../../includes/a.php',
			script: 'file:../../lib/a.ts',
			viewScript: 'file:../../vendor/b.js',
		};
		const files = { 'includes/a.php': '', 'lib/a.ts': 'report(1);', 'vendor/b.js': '', 'vendor/b.asset.php': '' };
		const output = await buildBlock(fields, files, { outDir: 'dist/blocks' });

		expect(output.json('a/block.json')).toMatchObject({
			render: 'file:../../../includes/a.php',
			script: 'file:../lib/a.js',
			viewScript: 'file:../../../vendor/b.js',
		});
		expect(output.files()).toContain('lib/a.js');
	});

	test('a conventional stylesheet that the script does not import is a warning, as the block still works', async () => {
		const { warnings } = await buildBlock(
			{ editorScript: 'file:./index.js', style: 'file:./style-index.css' },
			{ 'src/a/index.js': 'report(1);' },
		);
		expect(warnings).toEqual([
			expect.stringMatching(/block\.json:6:11 warning \[block\/empty-stylesheet\].*style\.scss/),
		]);
	});

	test("another entry's stylesheet can be named", async () => {
		const files = { 'admin.js': `import './a.css';`, 'a.css': 'a { top: 0 }' };
		const output = await buildBlock({ style: 'file:../admin.css' }, files, {
			options: { entries: { admin: 'admin.js' } },
		});
		expect(output.json('a/block.json').version).toMatch(/^[\da-f]{8}$/);
		const renamed = await buildBlock({ style: 'file:./main.css' }, files, {
			options: { entries: { 'a/main': 'a.css' } },
		});
		expect(renamed.files()).toContain('a/main.css');
		expect(await failureOf(buildBlock({ style: 'file:../admin.css' }))).toContain('[block/missing-file]');
	});

	test('one file cannot be both a classic script and a module', async () => {
		const fields = { viewScript: 'file:./view.js', viewScriptModule: 'file:./view.js' };
		expect(await failureOf(buildBlock(fields, { 'src/a/view.js': '' }))).toContain('[build/entry-conflict]');
	});

	test('the output cannot overwrite the sources', async () => {
		expect(await failureOf(buildBlock({}, {}, { outDir: 'src' }))).toContain('[block/output-in-source]');
	});
});

test('the manifest is what PHP decodes from block.json', async () => {
	const json = `{ "apiVersion": 3, "name": "demo/a", "title": "A", "x": { "2": 1.0, "1": 1e3, "__proto__": 9007199254740993, "": {} } }`;
	const { root } = await buildProject('rolldown', { 'src/404/block.json': json });
	const code = `$read = fn( $file ) => json_decode( file_get_contents( "${root}/$file" ), true );
		$manifest = require '${root}/build/blocks-manifest.php';
		var_export( $manifest === $read( 'build/blocks-manifest.json' ) && $manifest[404] === $read( 'src/404/block.json' ) && $manifest[404] === $read( 'build/404/block.json' ) );`;
	expect(await runPhp(code, { mount: root })).toBe('true');
});

test('the source folder and the manifest can be moved, and output inside the source is not read again', async () => {
	const root = createProject({ 'blocks/a/block.json': block('a') });
	mkdirSync(`${root}/src`);
	const options = { outDir: 'blocks/built', options: { blocks: { source: 'blocks', manifest: '../../inc/all.php' } } };
	await build('rolldown', root, options);
	await build('rolldown', root, options);
	expect(Object.keys(await outputOf(root, 'inc').php('all.php'))).toEqual(['a']);
});

test('finding no block is reported where blocks are expected', async () => {
	const { warnings } = await buildProject(
		'rolldown',
		{ 'src/readme.txt': '' },
		{ plugins: ({ blockJson }) => [blockJson()] },
	);
	expect(warnings).toEqual([expect.stringContaining('[block/none-found]')]);
});

test('an entry whose file is missing is reported', async () => {
	const building = buildProject('rolldown', { 'src/admin.js': '' }, { options: { entries: { admin: 'src/admn.js' } } });
	expect(await failureOf(building)).toMatch(/\[entry\/missing-file\][^]*Did you mean "admin\.js"\?/);
});
