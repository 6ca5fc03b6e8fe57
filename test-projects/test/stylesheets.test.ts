import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { build, BUNDLERS } from '../support/bundlers.ts';
import { block, buildProject, failureOf, outputOf } from '../support/output.ts';
import { runScripts } from '../support/page.ts';
import { createProject } from '../support/project.ts';

const require = createRequire(import.meta.url);

/** The class selectors in a stylesheet, in order. */
const classesIn = (css: string) => css.match(/(?<=\.)[a-z]+(?=\s*[{,])/g);
const compact = (css: string) => css.replace(/\/\*.*?\*\/|\s|;(?=\s*})/g, '');

const scripted = (name: string) =>
	block(name, { editorScript: 'file:./index.js', editorStyle: 'file:./index.css', style: 'file:./style-index.css' });

const SHARING = {
	'src/a/block.json': scripted('a'),
	'src/a/index.js': `import './first.css'; import '../shared'; import './style.scss'; import './last.css';`,
	'src/a/first.css': '.first { top: 1px }',
	'src/a/last.css': '.last { top: 2px }',
	'src/a/style.scss': '@use "../partial"; .own { top: partial.$top }',
	'src/_partial.scss': '$top: 3px;',
	'src/b/block.json': scripted('b'),
	'src/b/index.js': `import '../shared';`,
	'src/shared/index.js': `import './style.css'; import './editor.css';`,
	'src/shared/style.css': '.front { /*rtl:ignore*/ float: left; margin-left: 4px; background: url(./a.png) }',
	'src/shared/editor.css': '.editor { top: 5px }',
	'src/shared/a.png': 'image',
};

function expectShared(output): void {
	expect(classesIn(output.text('a/index.css'))).toEqual(['first', 'editor', 'last']);
	expect(classesIn(output.text('a/style-index.css'))).toEqual(['front', 'own']);
	expect(classesIn(output.text('b/index.css'))).toEqual(['editor']);
	expect(classesIn(output.text('b/style-index.css'))).toEqual(['front']);
	expect(compact(output.text('b/style-index-rtl.css'))).toMatch(
		/(?=.*float:left)(?=.*margin-right:4px)(?=.*url\("?\.\.\/images\/a\.)/,
	);
	expect(output.text('b/style-index.css')).not.toContain('unplugin-wordpress');
	expect(output.warnings).toEqual([]);
}

describe.each(BUNDLERS)('%s', (bundler) => {
	test('imported stylesheets get their conventional names, in order, in every block that shares them', async () => {
		const output = await buildProject(bundler, SHARING);
		expectShared(output);
		expect(output.files()).toEqual(expect.arrayContaining(['a/index-rtl.css', 'a/style-index-rtl.css']));
	});

	test('a stylesheet that block.json names needs no script', async () => {
		const output = await buildProject(bundler, {
			'src/a/block.json': block('a', {
				style: ['wp-block-button', 'file:./style.scss'],
				editorStyle: 'file:editor.css',
			}),
			'src/a/style.scss': '.a { .b { left: 0 } }',
			'src/a/editor.scss': '.editor { left: 0 }',
			'src/b/block.json': block('b', { viewScript: 'file:./view.ts', viewStyle: 'file:./view.scss' }),
			'src/b/view.ts': `import './imported.css'; const one: number = 1; report(one);`,
			'src/b/imported.css': '.imported { top: 0 }',
			'src/b/view.scss': '.view { left: 0 }',
			'src/c/block.json': block('c', { viewScriptModule: 'file:./view.js', viewStyle: 'file:./view.css' }),
			'src/c/view.js': `import './view.css'; report(1);`,
			'src/c/view.css': '.once { top: 0 }',
		});

		expect(output.files().filter((file) => file.startsWith('a/'))).toEqual([
			'a/block.json',
			'a/editor-rtl.css',
			'a/editor.css',
			'a/style-rtl.css',
			'a/style.css',
		]);
		expect(output.json('a/block.json')).toMatchObject({
			style: ['wp-block-button', 'file:./style.css'],
			editorStyle: 'file:editor.css',
		});
		expect(compact(output.text('a/style-rtl.css'))).toBe('.a.b{right:0}');
		expect(output.json('b/block.json')).toMatchObject({ viewScript: 'file:./view.js', viewStyle: 'file:./view.css' });
		expect(classesIn(output.text('b/view.css'))).toEqual(['imported', 'view']);
		expect(classesIn(output.text('c/view.css'))).toEqual(['once']);
	});

	test('stylesheets can be entries, of ours and of the bundler', async () => {
		const files = { 'a.scss': '.a { left: 0 }', 'b.css': '.b { left: 0 }' };
		const output = await buildProject(bundler, files, {
			input: { own: 'b.css' },
			options: { entries: { 'css/site': 'a.scss' }, rtl: false },
		});
		expect(output.files().filter((file) => /\.(css|js)$/.test(file))).toEqual(['css/site.css', 'own.css']);
	});

	test('an entry with the name of an RTL stylesheet takes its place', async () => {
		const files = { 'a.css': '.made { left: 0 }', 'b.css': '.own { left: 0 }' };
		const entries = { 'one-rtl': 'b.css', one: 'a.css', two: 'a.css', 'two-rtl': 'b.css' };
		const output = await buildProject(bundler, files, { options: { entries } });
		for (const name of ['one', 'two']) expect(compact(output.text(`${name}-rtl.css`))).toBe('.own{left:0}');
	});

	test('@import is inlined, and a remote one stays at the top', async () => {
		const output = await buildProject(bundler, {
			'src/index.js': `import './a.css'; import './b.css'; import './style.css';`,
			'src/a.css': '.a { top: 0 }',
			'src/b.css': '@import url("https://fonts.test/x.css");\n.b { top: 1px }',
			'src/style.css': '@import "./parts/base.css";\n.style { top: 2px }',
			'src/parts/base.css': '.base { background: url(../a.png) }',
			'src/a.png': 'image',
		});
		expect(output.text('index.css').trim()).toMatch(/^@import ?(url\()?"?https:\/\/fonts\.test\/x\.css/);
		expect(classesIn(output.text('style-index.css'))).toEqual(['base', 'style']);
		expect(output.text('style-index.css')).toMatch(/url\("?(\.\/)?images\/a\.[\w-]+\.png/);
	});

	test('images, fonts, SVG and CSS modules work from any plugin folder', async () => {
		const output = await buildProject(bundler, {
			'src/a/block.json': block('a', { editorScript: 'file:./index.js', viewScript: 'file:./view.js' }),
			'src/a/index.js': `
				import photo from './my photo.png';
				import url, { ReactComponent } from './icon.svg';
				import classes from './card.module.scss';
				report([photo, url.slice(0, 18), ReactComponent({ width: 2 }), classes['card-title']]);`,
			'src/a/view.js': `import url from './icon.svg'; report(url);`,
			'src/a/my photo.png': 'photo',
			'src/a/icon.svg':
				'<?xml version="1.0"?><!-- <svg> --><svg class="icon" stroke-width="1" width="1"><path d="M0 0"/></svg>',
			'src/a/font.woff2': 'font',
			'src/a/card.module.scss': `@font-face { font-family: A; src: url('./font.woff2?v=1#id') } .card-title { color: red }`,
		});
		const page = await runScripts(
			output.outDir,
			['a/index.js'],
			'window.React = { createElement: (type, props) => ({ type, props }) }',
		);
		const [[photo, url, icon, className]] = page.reports;

		expect(output.text(decodeURIComponent(new URL(photo).pathname.split('/build/')[1]))).toBe('photo');
		expect(url).toBe('data:image/svg+xml');
		const props = {
			className: 'icon',
			strokeWidth: '1',
			width: 2,
			dangerouslySetInnerHTML: { __html: '<path d="M0 0"/>' },
		};
		expect(icon).toEqual({ type: 'svg', props });
		expect(className).not.toBe('card-title');
		expect(output.text('a/index.css').replaceAll('\\', '')).toContain(`.${className}`);
		const [, font] = /url\(["']?(\.\.\/fonts\/font\.[\w-]+\.woff2)\?v=1#id/.exec(output.text('a/index.css'));
		expect(output.text(path.posix.join('a', font))).toBe('font');
		expect(output.files().filter((file) => /[?#]/.test(file))).toEqual([]);
		expect(await output.asset('a/view')).toMatchObject({ dependencies: [] });
	});

	test('Sass finds packages, with and without a tilde', async () => {
		const output = await buildProject(bundler, {
			'src/index.js': `import './a.scss';`,
			'src/a.scss': `@use '~@acme/tokens/sizes'; @use '@acme/tokens/colors'; .a { top: sizes.$top; color: colors.$text }`,
			'node_modules/@acme/tokens/package.json': { name: '@acme/tokens' },
			'node_modules/@acme/tokens/_sizes.scss': '$top: 3px;',
			'node_modules/@acme/tokens/_colors.scss': '$text: red;',
		});
		expect(compact(output.text('index.css'))).toMatch(/(?=.*top:3px)(?=.*color:red)/);
	});

	test('a module that only passes a default export on keeps its stylesheet, if it is used', async () => {
		const passOn = (name: string) => ({
			[`node_modules/ui/${name}.js`]: `import './${name}.css'; import Box from './box.js'; export default Box;`,
			[`node_modules/ui/${name}.css`]: `.${name} { top: 0 }`,
		});
		const output = await buildProject(bundler, {
			'src/index.js': `import { Used } from 'ui'; report(Used);`,
			'node_modules/ui/package.json': { name: 'ui', main: 'index.js', sideEffects: ['*.css'] },
			'node_modules/ui/index.js': `export { default as Used } from './used.js'; export { default as Idle } from './idle.js';`,
			'node_modules/ui/box.js': 'export default () => window.a;',
			...passOn('used'),
			...passOn('idle'),
		});
		expect(classesIn(output.text('index.css'))).toEqual(['used']);
	});

	test('a missing Sass package comes with the command that installs it', async () => {
		const files = {
			'src/index.js': `import './a.scss';`,
			'src/a.scss': `@use 'part';`,
			'src/_part.scss': `// A comment.\n@use '~@acme/tokens/sizes';`,
		};
		const warnings: string[] = [];
		const configure = (config) => {
			const log = (message) => void warnings.push(String(message.message ?? message));
			if (bundler === 'vite') config.customLogger.warn = log;
			else if (bundler === 'rollup') config.onwarn = log;
			else if (bundler === 'rolldown') config.onLog = (_, message) => log(message);
		};
		const failure = await failureOf(buildProject(bundler, files, { configure }));
		expect(failure + warnings.join()).toMatch(/_part\.scss:2:1[^]*npm install --save-dev @acme\/tokens/);
	});

	test('the stylesheet of an unused part of a library is left out', async () => {
		const output = await buildProject(bundler, {
			'src/index.js': `import { used } from 'library'; report(used());`,
			'node_modules/library/package.json': {
				name: 'library',
				type: 'module',
				main: 'index.js',
				sideEffects: ['*.css'],
			},
			'node_modules/library/index.js': `export { used } from './used.js'; export { unused } from './unused.js';`,
			'node_modules/library/used.js': `import './used.css'; export const used = () => Date.now();`,
			'node_modules/library/unused.js': `import './unused.css'; export const unused = () => 2;`,
			'node_modules/library/used.css': '.used { top: 0 }',
			'node_modules/library/unused.css': '.unused { top: 1px }',
		});
		expect(classesIn(output.text('index.css'))).toEqual(['used']);
	});
});

describe.each(['vite', 'rollup', 'rolldown'] as const)('%s', (bundler) => {
	async function buildWithTools(files) {
		const root = createProject({ 'src/index.js': `import './a.css'; report(window.a?.b);`, ...files });
		symlinkSync(path.join(import.meta.dirname, '../node_modules'), path.join(root, 'node_modules'), 'junction');
		return { ...(await build(bundler, root)), ...outputOf(root) };
	}

	test("the project's PostCSS config runs", async () => {
		const output = await buildWithTools({
			'src/a.css': '.a { left: brand }',
			'postcss.config.cjs': `module.exports = { plugins: [{ postcssPlugin: 'brand', Declaration(d) { d.value = d.value.replace('brand', '9px'); } }] };`,
		});
		expect(output.text('index-rtl.css').trim()).toBe('.a{right:9px}');
	});

	test("the project's browserslist decides the prefixes", async () => {
		const files = { 'src/a.css': '.a { appearance: none }' };
		const old = await buildWithTools({ ...files, 'package.json': { browserslist: ['chrome 79', 'firefox 78'] } });
		const current = await buildWithTools({ ...files, '.browserslistrc': 'chrome 120' });

		expect(old.text('index.css').trim()).toBe('.a{-webkit-appearance:none;-moz-appearance:none;appearance:none}');
		expect(current.text('index.css').trim()).toBe('.a{appearance:none}');
		expect(old.text('index.js').includes('?.')).toBe(bundler === 'rollup');
	});

	test('a browserslist that extends a missing package is named', async () => {
		const files = { 'src/a.css': '', '.browserslistrc': 'extends @acme/browserslist-config' };
		const failure = await failureOf(buildWithTools(files));
		expect(failure).toMatch(/\.browserslistrc is unusable: .*@acme\/browserslist-config.*\nInstall what it extends/);
		// WordPress's own goes with wp-scripts, and its browsers are the default.
		const own = {
			'src/a.css': '.a { user-select: none }',
			'.browserslistrc': 'extends @wordpress/browserslist-config',
		};
		expect((await buildWithTools(own)).text('index.css')).toContain('-webkit-user-select');
	});

	test('a theme with nothing to bundle builds without that package', async () => {
		const root = createProject({
			'theme.json': { version: 3 },
			'.browserslistrc': 'extends @acme/browserslist-config',
		});
		symlinkSync(path.join(import.meta.dirname, '../node_modules'), path.join(root, 'node_modules'), 'junction');
		expect((await build(bundler, root)).warnings).toEqual([]);
	});

	test('a PostCSS config that is a function is called for each file', async () => {
		const output = await buildWithTools({
			'src/index.js': `import './a.css'; import './b.scss';`,
			'src/a.css': '.a { top: 0 }',
			'src/b.scss': '.b { top: 0 }',
			'postcss.config.cjs': `module.exports = ({ file, mode }) => ({
				plugins: [file.endsWith('b.scss') && ((root) => root.append('.' + mode + ' { top: 1px }'))],
			});`,
		});
		expect(classesIn(output.text('index.css'))).toEqual(['a', 'b', 'production']);
	});

	test('a lazy chunk has the stylesheets that some way to it has not loaded', async () => {
		const output = await buildProject(bundler, {
			'src/index.js': `import('./panel.js').then((m) => m.go()); import('./other.js').then((m) => m.go()); import('skin');`,
			'src/panel.js': `import './base.css'; import './panel.css'; export const go = () => [import('./more.js'), import('./both.js')];`,
			'src/other.js': `export const go = () => import('./both.js');`,
			'src/more.js': `import './base.css'; import './more.css'; report(1);`,
			'src/both.js': `import './base.css'; report(2);`,
			...Object.fromEntries(['base', 'panel', 'more'].map((name) => [`src/${name}.css`, `.${name} { top: 0 }`])),
			'node_modules/skin/package.json': { name: 'skin', main: 'index.js' },
			'node_modules/skin/index.js': `import './skin.css'; export const name = 'skin';`,
			'node_modules/skin/skin.css': '.skin { top: 0 }',
		});
		const sheets = output.files().filter((file) => /(?<!-rtl)\.css$/.test(file));
		expect(sheets.map((file) => classesIn(output.text(file)).join()).sort()).toEqual([
			'base',
			'base,panel',
			'more',
			'skin',
		]);
	});
});

describe.each(['webpack', 'rspack'] as const)('%s', (bundler) => {
	test('an extraction plugin serves as well as native CSS', async () => {
		const Extract =
			bundler === 'webpack'
				? require('mini-css-extract-plugin')
				: (await import('@rspack/core')).CssExtractRspackPlugin;
		const files = {
			...SHARING,
			'src/index.js': `import('./lazy').then(report);`,
			'src/lazy.js': `import './lazy.css';`,
			'src/lazy.css': 'body { top: 7px }',
		};
		const output = await buildProject(bundler, files, {
			configure(config) {
				const use = [Extract.loader, require.resolve('css-loader'), require.resolve('sass-loader')];
				config.module.rules[1] = { test: /\.s?css$/, use };
				config.plugins.push(new Extract({ filename: 'css/[name].css' }));
			},
		});
		expectShared(output);

		const page = await runScripts(output.outDir, ['index.js']);
		await expect.poll(() => page.reports).toHaveLength(1);
		expect(page.requests).toContainEqual(expect.stringMatching(/lazy.*\.css\?ver=/));
	});

	test('a missing loader is named', async () => {
		const files = {
			'src/index.js': `import './a.scss'; import './b'; import './c';`,
			'src/a.scss': '.a { top: 0 }',
			'src/b.js': 'report(<p />);',
			'src/c.ts': 'const a: number = 1;',
		};
		const message = await failureOf(buildProject(bundler, files, { configure: (config) => delete config.module }));

		expect(message).toMatch(/a\.scss:1:1 error \[build\/missing-compiler\].*Sass.*\n.*Add sass-loader/);
		expect(message).toMatch(/b\.js:1:1 error \[build\/missing-compiler\].*JSX.*\n.*Add .*swc-loader/);
		expect(message).toMatch(/c\.ts:1:1 error \[build\/missing-compiler\].*TypeScript.*\n.*Add .*swc-loader/);
	});
});

describe('rollup with no other plugin', () => {
	const configure = (config) =>
		(config.plugins = config.plugins.filter((plugin) => plugin?.name?.startsWith('unplugin-wordpress')));

	test('builds JSX, JSON and CSS', async () => {
		const files = {
			'src/a/block.json': scripted('a'),
			'src/a/index.js': `import { name } from './block.json'; import './style.css'; import './a.css'; report(<p id={name} />);`,
			'src/a/style.css': '.a{top:0}',
			'src/a/a.css': '.b{top:0}',
		};
		const output = await buildProject('rollup', files, { configure });

		const { reports } = await runScripts(
			output.outDir,
			['a/index.js'],
			'window.ReactJSXRuntime = { jsx: (type, props) => props }',
		);
		expect(reports).toEqual([{ id: 'demo/a' }]);
	});

	test('names the plugin that is missing', async () => {
		expect(await failureOf(buildProject('rollup', { 'src/index.ts': 'const a: number = 1;' }, { configure }))).toMatch(
			/build\/missing-compiler[^]*@rollup\/plugin-swc/,
		);
		const installed = { 'src/index.js': `import 'library';`, 'node_modules/library/index.js': '' };
		expect(await failureOf(buildProject('rollup', installed, { configure }))).toContain('@rollup/plugin-node-resolve');
	});
});

test.each(BUNDLERS)(
	'%s: a remote @import goes only into the files of the stylesheets that have it',
	async (bundler) => {
		const { text } = await buildProject(bundler, {
			'src/index.js': `import './editor.scss'; import './style.scss';`,
			'src/editor.scss': `@use 'fonts'; @import url("https://fonts.test/editor.css?a;b"); .editor { top: 0 }`,
			'src/style.scss': `@use 'fonts'; @import "https://fonts.test/site.css" print; .site { top: 0 }`,
			'src/_fonts.scss': '@import url(https://fonts.test/both.css);',
		});
		const imports = (file: string) => [...new Set(text(file).match(/(?<=fonts\.test\/)\w+/g))];
		expect(imports('index.css')).toEqual(['both', 'editor']);
		expect(imports('style-index.css')).toEqual(['both', 'site']);
	},
);
