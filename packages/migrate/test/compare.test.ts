import { createProject } from '@unplugin-wordpress/test-projects/project';
import { expect, test } from 'vitest';
import { Advice } from '../src/advice.ts';
import { compareBuilds } from '../src/compare/index.ts';

const asset = (...handles: string[]) =>
	`<?php return array('dependencies' => array(${handles.join(', ')}), 'version' => '1');`;
const saving = (element: string) => `wp.blocks.registerBlockType('demo/a', { save: () => ${element} });`;

function problemsOf(file: string, before: string, after: string | undefined): Promise<string> {
	return problemsBetween({ [file]: before }, after === undefined ? {} : { [file]: after });
}

async function problemsBetween(
	before: Record<string, string>,
	after: Record<string, string>,
	php = '',
): Promise<string> {
	const entries = [
		{ name: 'a', sources: ['src/a.js'], script: 'build/a.js', stylesheets: [] },
		{ name: 'admin-css', sources: ['src/admin.css'], script: 'build/admin-css.js', stylesheets: [] },
	];
	const output = (files: Record<string, string>) =>
		new Map(Object.entries(files).map(([file, text]) => [`build/${file}`, Buffer.from(text)]));
	const root = createProject({
		'demo.php': `<?php\n/* Plugin Name: Demo\nRequires at least: 6.2 */ wp_enqueue_script( 'a', $url . '/empty.js' ); ${php}`,
	});
	const assets = ['wasm', 'pdf'].map((type) => ({
		source: `src/a.${type}`,
		file: `build/0f.${type}`,
		isImportedByScript: true,
	}));
	const configs = [{ entries, lazyFiles: ['build/12.js'], assets, copied: [], loaders: [] }];
	const advice = new Advice();
	const folders = { root, scratch: root, toolFolders: [import.meta.dirname] };
	await compareBuilds({ ...folders, before: output(before), after: output(after), configs }, advice);
	return [...advice.problems.keys()].join('\n');
}

test.each([
	['a.css', '.a,.b{color:#ff0000;margin:0px 0px}', '.b{margin:0;color:red}.a{color:red}.a{margin:0}'],
	[
		'a.css',
		'@media (min-width:10px){a:before{-webkit-user-select:none;top:0}}',
		'@media (width>=10px){a::before{top:0}}',
	],
	[
		'a.css',
		'@media (min-resolution:192dpi){a{top:0}}',
		'@media (-webkit-min-device-pixel-ratio:2),(min-resolution:192dpi){a{top:0}}',
	],
	['a.css', '@supports ((-webkit-mask:url()) or (mask:url())){a{top:0}}', '@supports (mask:url()){a{top:0}}'],
	['a.css', '@keyframes a{from{top:0}100%{top:1px}}', '@keyframes a{0%{top:0}to{top:1px}}'],
	['a.css', '@import url(a.css);.a,.b{@media print{top:0}}', '@import "a.css";@media print{.b,.a{top:0}}'],
	['a.css', '.a{background-color:#0000}', '.a{background-color:initial}'],
	['a.css', '.a{& .b{color:var(--c,transparent)}}', '.a .b{color:var(--c, #0000)}'],
	['a.css', '.a{background:url(images/a.1a2b3c4d.png)}', '.a{background:url("./images/a.Zy-8_abc.png")}'],
	['block.json', '{"version":"1","style":"file:./a.css"}', '{"style":"file:a.css","version":"1-abc"}'],
	['a.asset.php', asset(`'regenerator-runtime'`, `'wp-data'`), asset(`'wp-data'`)],
	['a.asset.php', asset(`'react-jsx-runtime'`), asset(`'react'`, `'react-jsx-runtime'`)],
	['a.js', `self.webpackChunkdemo = []; var api = { a: 1 };`, `window.api = { a: 1 };`],
	[
		'a.js',
		saving(`React.createElement('p', { id: 'a' }, 'x', 'y')`),
		saving(`ReactJSXRuntime.jsxs('p', { id: 'a', children: ['x', 'y'] })`),
	],
	['a.js', `(window.acme = window.acme || {}).api = 1;`, `(window.acme ??= {}).api = 1;`],
	[
		'a.js',
		`(function () { this.lib ||= { a: [] }; })(); lib.a.at(0);`,
		`window.lib ||= { a: [] }; if (!Array.isArray(lib.a)) throw 1;`,
	],
	['a.js', 'window.acme.run();', 'typeof other; acme.run(document, new Event("a"), setTimeout, window.more);'],
	['12.js', 'lazy();', undefined],
	['a.js.LICENSE.txt', 'MIT', undefined],
	['unused.js', '', undefined],
])('%s: %s is as good as %s', async (file, before, after) => {
	expect(await problemsOf(file, before, after)).toBe('');
});

test.each([
	['a.css', '.a{top:1rem}', '.a{top:16px}', 'top was 1rem and is 16px'],
	['a.css', '.a{top:0}.a{top:1px}', '.a{top:1px}.a{top:0}', 'top was 1px and is 0'],
	['a.css', '@import "a.css";', '', '@import a.css; is gone'],
	['a.css', '@font-face{font-family:A;src:url(a.woff)}', '@font-face{font-family:B;src:url(a.woff)}', 'was A and is B'],
	['a.css', '@property --a{syntax:"*";inherits:true}', '@property --a{syntax:"*";inherits:false}', 'inherits was true'],
	['a.css', '@media print{.a{top:0}}', '.a{top:0}', '@media print .a is gone'],
	[
		'a.css',
		'@media (-webkit-min-device-pixel-ratio:2),print{a{top:0}}',
		'@media (-webkit-min-device-pixel-ratio:2),print{a{top:1px}}',
		'top was 0 and is 1px',
	],
	['block.json', '{"title":"A"}', '{"title":"B"}', '"title" was "A" and is "B"'],
	['render.php', '<?php a();', '<?php b();', 'other contents'],
	['a.asset.php', asset(`'wp-data'`), asset(), '"wp-data" is no longer a dependency'],
	[
		'a.asset.php',
		asset(),
		asset(`array('id' => '@wordpress/a11y', 'import' => 'dynamic')`),
		'"@wordpress/a11y" is a new',
	],
	[
		'a.asset.php',
		asset(`'react'`),
		asset(`'react'`, `'react-jsx-runtime'`),
		'WordPress 6.2, which the project supports',
	],
	['a.js', 'window.api = { a: 1, b: 2 };', 'window.api = { a: 1 };', 'no longer sets window.api.b'],
	['a.js', 'jQuery.fn.slider = 1;', '', 'no longer sets window.jQuery.fn.slider'],
	['a.js', 'run("a");', 'run(process.env.A);', 'now throws'],
	['a.js', 'window["ui-dialog"];', 'ui-dialog;', 'ui is not defined'],
	['a.js', 'run("1.0");', 'run(VERSION);', 'VERSION is not defined'],
	['a.js', 'if (typeof document !== "object") throw 1; window.a = 1;', '', 'no longer sets window.a'],
	[
		'a.js',
		`wp.domReady(() => { if (!wp.blocks.getBlockType('demo/a')) ${saving('1')} });`,
		saving('2'),
		'other markup',
	],
	['a.js', saving('null'), '', 'no longer registers the block demo/a'],
	[
		'a.js',
		saving(`wp.blockEditor.useBlockProps.save({ className: 'x' })`),
		saving(`wp.blockEditor.useBlockProps.save({ className: 'y' })`),
		'other markup',
	],
	['vendors.js', 'a();', undefined, 'does not write build/vendors.js'],
	['empty.js', '', undefined, 'does not write build/empty.js'],
])('%s: %s differs from %s', async (file, before, after, message) => {
	expect(await problemsOf(file, before, after)).toContain(message);
});

test('a file may get another hashed name only if no saved post can hold the old one', async () => {
	expect(await problemsBetween({ '0f.wasm': 'code' }, { 'a.1.wasm': 'code' })).toBe('');
	expect(await problemsBetween({ '0f.wasm': 'code' }, {})).toContain('does not write build/0f.wasm');
	expect(await problemsBetween({ '0f.pdf': 'text' }, { 'a.1.pdf': 'text' })).toContain('does not write build/0f.pdf');
});

test('an RTL stylesheet that is not beside its original is missed only if PHP may load it', async () => {
	const [original, rtl] = [{ 'css/a.css': '.a{left:0}' }, '.a{right:0}'];
	expect(await problemsBetween({ ...original, 'js/a-rtl.css': rtl }, original)).toBe('');
	expect(
		await problemsBetween({ ...original, 'js/a-rtl.css': rtl }, original, 'load( "js/$name-rtl.css" );'),
	).toContain('js/a-rtl.css');
	expect(await problemsBetween({ ...original, 'css/a-rtl.css': rtl }, original)).toContain('css/a-rtl.css');
});

test('a stylesheet that a block.json names and only Vite builds must not bring new rules', async () => {
	const before = { 'block.json': '{"style":"file:./style.css"}', 'style-index.css': '.a{top:0}' };
	expect(await problemsBetween(before, { ...before, 'style.css': '.a{top:0}' })).toBe('');
	expect(await problemsBetween(before, { ...before, 'style.css': '.b{top:0}' })).toContain('starts to load it');
});

test("a stylesheet entry's asset file is missed only if PHP may read it", async () => {
	const missed = (php: string) => problemsBetween({ 'admin-css.asset.php': asset() }, {}, php);
	expect(await missed(`wp_enqueue_style( 'admin-css' );`)).toBe('');
	expect(await missed(`require "$dir/admin-css.asset.php";`)).toContain('admin-css.asset.php');
	expect(await missed(`$name = 'admin-css'; require "$dir/$name.asset.php";`)).toContain('admin-css.asset.php');
});
