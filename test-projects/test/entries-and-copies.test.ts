import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { buildProject, failureOf, outputOf, pluginFile } from '../support/output.ts';
import { runScripts } from '../support/page.ts';
import { createProject, writeFiles } from '../support/project.ts';
import { eventually, settle, watch } from '../support/watch.ts';

const PROJECT = {
	'demo.php': pluginFile('6.8'),
	'src/css/a.scss': `@use 'colors'; .a { color: colors.$text }`,
	'src/css/deep/b (1).scss': '.b { top: 0 }',
	'src/css/skipped.scss': '.skipped { top: 0 }',
	'src/css/_colors.scss': '$text: #111112;',
	'src/pages/cart/main.ts': `report('cart');`,
	'src/first.js': `report('first');`,
	'src/api.js': `report('api'); export const one = 1; export default 2;`,
	'src/api.css': '.api { top: 0 }',
	'src/two.css': '.two { top: 2px }',
	'media/logo.svg': '<svg/>',
	'media/.hidden': '',
	'media/sub/a.txt': 'a',
	'node_modules/kit/package.json': { name: 'kit', main: 'index.js' },
	'node_modules/kit/index.js': `report('kit');`,
	'node_modules/kit/data/x.json': '{ "x" : 1 }',
	'node_modules/kit/data/raw.js': '// As it is.\nvar  a = 1;',
};

const OPTIONS = {
	rtl: false,
	entries: {
		'css/*': 'src/css/**/*.scss',
		'css/skipped': false,
		'page-*': { source: 'src/pages/*/main.{js,ts}', dependencies: ['jquery-ui-sortable'], strategy: 'defer' },
		api: { source: ['kit', 'src/first', 'src/api.js', 'src/api.css'], global: 'api' },
		deep: { source: 'src/api.js', global: ['acme', 'a.b'], export: 'default' },
		both: { source: ['src/two.css', 'src/api.css'], dependencies: ['wp-components'] },
	},
	copy: [
		{ from: 'media', to: 'icons' },
		{ from: 'media/logo.svg', to: 'brand/mark.svg' },
		{ from: 'media/logo.svg', to: 'brand' },
		{ from: 'node_modules/kit/data/*.{js,json}' },
	],
};

describe.each(BUNDLERS)('%s', (bundler) => {
	test('builds patterns and lists, and copies files', async () => {
		const { files, text, asset, outDir, warnings } = await buildProject(bundler, PROJECT, { options: OPTIONS });
		expect(warnings).toEqual([expect.stringMatching(/b \(1\)\.css.*build\/file-name/)]);
		expect(files().filter((file) => !/\.php$|unplugin|i18n-map/.test(file))).toEqual([
			'api.css',
			'api.js',
			'both.css',
			'brand/logo.svg',
			'brand/mark.svg',
			'css/a.css',
			'css/deep/b (1).css',
			'deep.js',
			'icons/.hidden',
			'icons/logo.svg',
			'icons/sub/a.txt',
			'page-cart.js',
			'raw.js',
			'x.json',
		]);
		expect(text('raw.js')).toBe(PROJECT['node_modules/kit/data/raw.js']);
		expect(text('both.css').match(/\.\w+/g)).toEqual(['.two', '.api']);
		expect(await asset('page-cart')).toMatchObject({ dependencies: ['jquery-ui-sortable'] });
		expect(text('register.php')).toMatch(/'demo-page-cart'.*'jquery-ui-sortable'.*'strategy' => 'defer'/);
		expect(text('register.php')).toMatch(/wp_register_style\( 'demo-both'.*'wp-components'/);

		const { reports, window } = await runScripts(outDir, ['api.js', 'deep.js']);
		expect(reports).toEqual(['kit', 'first', 'api', 'api']);
		expect(window.acme['a.b']).toBe(2);
		expect({ ...window.api }).toMatchObject({ one: 1, default: 2 });
	});

	test("writes a script's stylesheets under another name", async () => {
		const project = {
			'demo.php': pluginFile('6.8'),
			'src/admin.js': `import './admin.css'; import './style.css'; report('admin');`,
			'src/admin.css': '.admin { background: url(./a.png) }',
			'src/style.css': '.front { top: 0 }',
			'src/a.png': 'An image.'.repeat(2000),
		};
		const entries = { 'js/admin': { source: 'src/admin.js', stylesheet: 'assets/css/admin' } };
		const { files, text } = await buildProject(bundler, project, { options: { entries, rtl: false } });
		expect(files().filter((file) => file.endsWith('.css'))).toEqual([
			'assets/css/admin.css',
			'assets/css/style-admin.css',
		]);
		expect(text('assets/css/admin.css')).toMatch(/url\("?\.\.\/\.\.\/images\/a\./);
		expect(text('register.php')).toMatch(/wp_register_style\( 'demo-js-admin'.*'demo-assets-css-admin'/);
	});

	test('follows matches and copies that come, change and go', async () => {
		const root = createProject({ 'styles/a.css': '.a { top: 0 }', 'media/a.txt': 'a' });
		const options = { entries: { '*': 'styles/*.css' }, copy: [{ from: 'media', to: 'media' }] };
		const results = await watch(bundler, root, { options });
		await settle(results);
		const { files, text } = outputOf(root);

		writeFiles(root, { 'styles/b.css': '.b { top: 0 }', 'media/a.txt': 'changed', 'media/b.txt': 'b' });
		await eventually(files).toEqual(expect.arrayContaining(['b.css', 'media/b.txt']));
		await eventually(() => text('media/a.txt')).toBe('changed');
		await settle(results);
		rmSync(`${root}/styles/a.css`);
		rmSync(`${root}/media/a.txt`);
		await eventually(() => files().filter((file) => /\ba\.(?:css|txt)/.test(file))).toEqual([]);
	});
});

test.each([
	[{ entries: { a: 'src/*.js' } }, 'the same number of wildcards'],
	[{ entries: { a: [] } }, 'needs the path of a file'],
	[{ entries: { a: ['src/index.js', 'src/gone.js'] } }, 'entry/missing-file'],
	[{ entries: { a: { source: 'src/index.js', clientNavigation: true } } }, 'needs "module: true"'],
	[{ entries: { a: { source: 'src/index.js', strategy: 'later' } } }, '"defer" or "async"'],
	[{ entries: { a: { source: 'src/index.js', module: true, strategy: 'defer' } } }, 'only a classic script'],
	[{ entries: { a: { source: 'src/index.js', stylesheet: '../a' } } }, 'inside the output folder'],
	[{ entries: { '*': { source: 'src/*.js', stylesheet: 'a' } } }, 'only a single script'],
	[{ copy: [{ from: 'src', to: '../src' }] }, 'inside the output folder'],
	[{ copy: [{ from: '../other' }] }, 'outside the project'],
	[{ copy: [{ from: 'gone' }] }, 'copy/missing-file'],
	[{ copy: [{ from: 'src/index.js' }] }, 'copy/conflict'],
	[{ compat: 'webpack' }, 'must be "wp-scripts"'],
])('refuses %j', async (options, message) => {
	const root = createProject({ 'src/index.js': 'report( 1 );' });
	expect(await failureOf(build('vite', root, { options }))).toContain(message);
});

test('warns of a build of nothing, of patterns without files, and of an unread wp-scripts config', async () => {
	const files = {
		'src/editor.js': 'report(1);',
		'webpack.config.js': `module.exports = require('@wordpress/scripts/config/webpack.config');`,
	};
	const codes = async (options) =>
		(await buildProject('vite', files, { options })).warnings.map((text) => /\w+\/[\w-]+(?=\])/.exec(text)?.[0]).sort();
	expect(await codes({})).toEqual(['compat/unread-config', 'entry/none']);
	expect(await codes({ compat: 'wp-scripts', entries: { '*': 'js/*.js' }, copy: [{ from: 'media/*' }] })).toEqual([
		'copy/no-match',
		'entry/no-match',
	]);
});
