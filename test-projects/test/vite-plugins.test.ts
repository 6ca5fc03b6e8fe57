import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { expect, test } from 'vitest';
import { CHECKOUT, runIn, userEnvironment } from '../support/installed.ts';
import { buildProject, outputOf } from '../support/output.ts';
import { linkPackages } from '../support/packages.ts';
import { runScripts } from '../support/page.ts';
import { writeFiles } from '../support/project.ts';
import {
	ICON,
	projectWith,
	REACT,
	SAGE_PLUGINS,
	SAGE_THEME,
	STYLED_PLUGIN,
	STYLED_RESULTS,
} from '../support/vite-plugins.ts';
import { eventually } from '../support/watch.ts';
import { runVite, VITE } from '../support/wordpress/dev-server.ts';

const VITEST = path.dirname(createRequire(path.join(CHECKOUT, 'index.js')).resolve('vitest/package.json'));

const watchBuild = (root: string) => runVite(root, ['build', '--watch'], /built in|error/i);

test.each(['react(), tailwindcss(), svgr(), wordpress()', 'wordpress(), svgr(), tailwindcss(), react()'])(
	'builds and watches with %s',
	async (plugins) => {
		const root = projectWith(plugins, { ...STYLED_PLUGIN, 'build/old.js': `'italic'` });
		const { log } = await watchBuild(root);
		const { outDir, text, asset } = outputOf(root);
		expect([...(await runScripts(outDir, ['index.js'], REACT)).window.results]).toEqual(STYLED_RESULTS);
		expect((await asset('index')).dependencies).toEqual(['react', 'react-jsx-runtime']);
		expect(text('index.css')).toContain('.underline');

		writeFiles(root, { 'src/card.js': `export const Card = () => <p className="uppercase" />;` });
		await eventually(() => text('index.css')).toContain('.uppercase');
		// Tailwind would find this class if it scanned the output folder.
		expect(text('index.css')).not.toContain('.italic');
		expect(log()).not.toMatch(/warn|error/i);
	},
);

test("Sage's inputs are built beside the blocks, and its PHP finds them in the manifest", async () => {
	const root = projectWith(SAGE_PLUGINS, SAGE_THEME);
	const { log } = await watchBuild(root);
	const { json, text, asset, files } = outputOf(root, 'public/build');
	const listed = (source: string) => json('manifest.json')[source];

	expect(text(listed('resources/css/app.css').file)).toContain('.italic');
	expect(text(listed('resources/js/editor.js').css[0])).toContain('.panel');
	expect(json(listed('editor.deps.json').file)).toEqual(['wp-dom-ready']);
	expect(files()).toEqual(expect.arrayContaining(Object.values(json('manifest.json')).map(({ file }) => file)));
	expect(files()).toContain(listed('resources/images/logo.png').file);
	expect((await asset('card/index')).dependencies).toEqual(['react-jsx-runtime', 'wp-blocks']);

	// Laravel adds no version to a URL.
	const before = listed('resources/css/app.css').file;
	writeFiles(root, { 'resources/views/index.blade.php': '<p class="uppercase"></p>' });
	await eventually(() => text(listed('resources/css/app.css').file)).toContain('.uppercase');
	expect(listed('resources/css/app.css').file).not.toBe(before);
	expect(log()).not.toMatch(/warn|error/i);
});

test("presets count if they are in the theme.json that Roots' plugin builds", () => {
	const paragraph = (color: string) => `<!-- wp:paragraph {"textColor":"${color}"} --><p></p><!-- /wp:paragraph -->`;
	const root = projectWith(`${SAGE_PLUGINS}, wordpressThemeJson()`, {
		...SAGE_THEME,
		'resources/css/app.css': `@import 'tailwindcss' source(none) theme(static);\n@theme static { --color-brand: #123456; }`,
		'theme.json': { version: 3, styles: { color: { text: 'var(--wp--preset--color--brand)' } } },
		'templates/index.html': paragraph('brand') + paragraph('absent'),
	});
	const { stderr } = spawnSync(process.execPath, [VITE, 'build'], {
		cwd: root,
		env: userEnvironment(),
		encoding: 'utf8',
	});
	expect(stderr.match(/(?:unknown-preset|dead-variable).*/g)).toEqual([expect.stringContaining('"absent"')]);
});

test("Vite's manifest names the final scripts and stylesheets", async () => {
	const files = {
		'src/index.js': `import './style.css'; import './index.css'; import './shared.js'; import('./lazy.js');`,
		'src/lazy.js': `import './lazy.css'; report('lazy');`,
		'src/shared.js': `report('shared');`,
		'a/site.js': `import '../src/shared.js';`,
		...Object.fromEntries(
			['src/style', 'src/index', 'src/lazy', 'a/site', 'b/site'].map((name) => [
				`${name}.css`,
				`.${name.replace('/', '-')} { top: 0 }`,
			]),
		),
	};
	const configure = ({ root, build }) => {
		build.manifest = true;
		build.rolldownOptions.input = ['a/site.js', 'a/site.css', 'b/site.css'].map((file) => path.join(root, file));
	};
	const { json, text } = await buildProject('vite', files, { configure });
	const manifest = json('.vite/manifest.json');
	expect(Object.keys(manifest)).toEqual(['a/site.css', 'a/site.js', 'b/site.css', 'src/index.js', 'src/lazy.js']);
	expect(manifest['src/index.js']).toEqual({
		file: 'index.js',
		name: 'index',
		src: 'src/index.js',
		isEntry: true,
		dynamicImports: ['src/lazy.js'],
		css: ['index.css', 'style-index.css'],
	});
	expect(text(manifest['src/lazy.js'].file)).toContain('lazy');
	expect(text(manifest['src/lazy.js'].css[0])).toContain('.src-lazy');
	expect(text(manifest['a/site.js'].file)).toContain('shared');
	expect(['a', 'b'].map((folder) => text(manifest[`${folder}/site.css`].file).trim())).toEqual([
		'.a-site{top:0}',
		'.b-site{top:0}',
	]);
});

test('Vitest runs the sources that a build takes, with the same config', () => {
	const element = 'exports.jsx = exports.createElement = (type) => ({ type });';
	const check = `
		import value from './subject.js';
		import { isDebug } from './subject.js';
		test('value', () => {
			expect(value).toEqual(['b', 'svg', 'demo/card', 'installed', true]);
			expect(isDebug()).toBe(true);
			globalThis.SCRIPT_DEBUG = false;
			expect(isDebug()).toBe(false);
		});`;
	const root = projectWith('react(), wordpress()', {
		'tsconfig.json': { compilerOptions: { jsx: 'preserve', allowJs: true } },
		'node_modules/react/index.js': element,
		'node_modules/react/jsx-runtime.js': element,
		'node_modules/react/package.json': { exports: { '.': './index.js', './jsx-runtime': './jsx-runtime.js' } },
		// As @wordpress/blocks does, it imports JSON without an import attribute.
		'node_modules/@wordpress/url/index.mjs': `import data from './data.json'; export const { origin } = data;`,
		'node_modules/@wordpress/url/data.json': { origin: 'installed' },
		'node_modules/@wordpress/url/package.json': { exports: './index.mjs' },
		'src/card/block.json': '{ /* A comment. */ "apiVersion": 3, "name": "demo/card", "title": "Card" }',
		'theme.json': {
			version: 3,
			settings: { color: { palette: [{ slug: 'brand', name: 'Brand', color: '#123456' }] } },
		},
		'src/icon.svg': ICON,
		'src/subject.js': `
			import { origin } from '@wordpress/url';
			import { values } from 'virtual:wordpress/tokens';
			import metadata from './card/block.json';
			import { ReactComponent } from './icon.svg';
			export default [(<b />).type, ReactComponent({}).type, metadata.name, origin, JSON.stringify(values).includes('#123456')];
			export const isDebug = () => SCRIPT_DEBUG;`,
		'src/node.test.js': check,
		'src/dom.test.js': `// @vitest-${'environment'} jsdom\n${check}`,
	});
	linkPackages(root, ['jsdom']);
	runIn(root, [
		process.execPath,
		path.join(VITEST, 'vitest.mjs'),
		'run',
		'--globals',
		'--maxWorkers=1',
		'--reporter=json',
		'--outputFile=report.json',
	]);
	expect(outputOf(root, '.').json('report.json')).toMatchObject({ success: true, numPassedTests: 2 });
});
