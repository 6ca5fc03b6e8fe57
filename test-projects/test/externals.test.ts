import { describe, expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { block, buildProject, failureOf, pluginFile } from '../support/output.ts';
import { runModule, runScripts } from '../support/page.ts';

const GLOBALS = `
	const esModule = (members) => Object.defineProperty(members, '__esModule', { value: true });
	window.wp = {
		i18n: esModule({ __() { 'use strict'; return 'translated with this ' + typeof this; } }),
		data: esModule({ select: 'select', later: 'before' }),
		url: esModule({ addQueryArgs: 'addQueryArgs' }),
		hooks: esModule({ addAction: 'addAction' }),
		blob: esModule({ isBlobURL: 'isBlobURL' }),
		date: esModule({ format: 'format' }),
		apiFetch: Object.assign(() => 'fetched', { use: 'use' }),
		isShallowEqual: esModule({ default: () => 'compared' }),
	};
	window.React = { version: 'page React' };
	window.ReactDOM = { createRoot: 'createRoot' };
	window.ReactJSXRuntime = { jsx: (type, props) => ({ type, props }), jsxs: (type) => ({ type, many: true }), Fragment: 'Fragment' };
	window.jQuery = () => 'jQuery';`;

const moduleBlock = block('a', { viewScriptModule: 'file:./view.js', supports: { interactivity: true } });

describe.each(BUNDLERS)('%s', (bundler) => {
	test.each([
		['minified', {}],
		['for development', { development: true }],
	])('every form of import reads the global, %s', async (_, options) => {
		const output = await buildProject(
			bundler,
			{
				'src/index.js': `
					import apiFetch from '@wordpress/api-fetch'
					import isShallowEqual from '@wordpress/is-shallow-equal'
					import { __ as translate } from '@wordpress/i18n'
					import * as data from '@wordpress/data'
					import * as fetching from '@wordpress/api-fetch'
					import { select } from '@wordpress/data'
					import '@wordpress/format-library'
					import { createRoot } from 'react-dom/client'
					import { addAction, isBlobURL } from './re-exports'
					import legacy from 'legacy'
					const results = [apiFetch(), isShallowEqual(), fetching.default()]
					translate('first')
					report(results)
					report([translate('a'), data.select, { select }, createRoot, addAction, isBlobURL])
					report(((select) => select)('shadowed'))
					report(legacy)
					report([<p id="a" />, <><i /><b /></>])
					window.wp.data.select = 'replaced'
					report(select)
					Promise.all([import('@wordpress/date'), import('@wordpress/api-fetch')]).then(([date, fetch]) => report([date.format, fetch.default()]))`,
				'src/re-exports.js': `export { addAction } from '@wordpress/hooks'; export * from '@wordpress/blob';`,
				'node_modules/legacy/package.json': { name: 'legacy' },
				'node_modules/legacy/index.js': `module.exports = [require('react').version, require('@wordpress/url').addQueryArgs, require('jquery')(), process.env.NODE_ENV];`,
			},
			options,
		);
		const page = await runScripts(output.outDir, ['index.js'], GLOBALS);

		await expect
			.poll(() => page.reports)
			.toEqual([
				['fetched', 'compared', 'fetched'],
				['translated with this undefined', 'select', { select: 'select' }, 'createRoot', 'addAction', 'isBlobURL'],
				'shadowed',
				['page React', 'addQueryArgs', 'jQuery', options.development ? 'development' : 'production'],
				[
					{ type: 'p', props: { id: 'a' } },
					{ type: 'Fragment', many: true },
				],
				'replaced',
				['format', 'fetched'],
			]);
		expect(page.leaks()).toEqual([]);
		expect(output.warnings).toEqual([]);
		const packages = [
			'api-fetch',
			'blob',
			'data',
			'date',
			'format-library',
			'hooks',
			'i18n',
			'is-shallow-equal',
			'url',
		];
		expect(await output.asset('index')).toEqual({
			dependencies: ['jquery', 'react', 'react-dom', 'react-jsx-runtime', ...packages.map((name) => `wp-${name}`)],
			version: expect.stringMatching(/^[\da-f]{20}$/),
		});
	});

	test('the development JSX runtime works with the production one on the page', async () => {
		const source = `import { jsxDEV } from 'react/jsx-dev-runtime'; report([jsxDEV('p', {}, 1, false), jsxDEV('p', {}, 1, true)]);`;
		const output = await buildProject(bundler, { 'src/index.js': source });

		const { reports } = await runScripts(output.outDir, ['index.js'], GLOBALS);
		expect(reports).toEqual([
			[
				{ type: 'p', props: {} },
				{ type: 'p', many: true },
			],
		]);
		expect(await output.asset('index')).toMatchObject({ dependencies: ['react-jsx-runtime'] });
	});

	test('each entry lists its own dependencies, those of lazy chunks included', async () => {
		const output = await buildProject(
			bundler,
			{
				'a.js': `import './ab'; import './all'; import('./lazy');`,
				'b.js': `import './ab'; import './all'; import { unused } from '@wordpress/date';`,
				'c.js': `import './all'; import { pure } from 'library'; report(pure);`,
				'ab.js': `import { select } from '@wordpress/data'; report(select);`,
				'all.js': `report('all');`,
				'lazy.js': `import { addAction } from '@wordpress/hooks'; report(addAction); import('./lazier');`,
				'lazier.js': `import { addQueryArgs } from '@wordpress/url'; report(addQueryArgs);`,
				'd.js': `import { heavy } from 'library'; report(heavy);`,
				'node_modules/library/package.json': { name: 'library', type: 'module', main: 'index.js', sideEffects: false },
				'node_modules/library/index.js': `export { pure } from './pure.js'; export { heavy } from './heavy.js';`,
				'node_modules/library/pure.js': `export const pure = () => 1;`,
				'node_modules/library/heavy.js': `import { Button } from '@wordpress/components'; export const heavy = () => Button;`,
			},
			{ input: { a: 'a.js' }, options: { entries: { b: 'b.js', c: 'c.js', d: 'd.js' } } },
		);

		expect(await output.asset('a')).toMatchObject({ dependencies: ['wp-data', 'wp-hooks', 'wp-url'] });
		expect((await output.asset('b')).dependencies).toContain('wp-data');
		expect((await output.asset('b')).dependencies).not.toContain('wp-hooks');
		expect(await output.asset('c')).toMatchObject({ dependencies: [] });
		expect(await output.asset('d')).toMatchObject({ dependencies: ['wp-components'] });
	});

	test('a package that the target does not ship is bundled if it is installed', async () => {
		const files = {
			'src/index.js': `import { star } from '@wordpress/icons'; import { store } from '@wordpress/upload-media'; report([star, store]);`,
			'node_modules/@wordpress/icons/index.js': `export { SVG as star } from '@wordpress/primitives';`,
			'node_modules/@wordpress/upload-media/index.js': `export const store = 'bundled';`,
		};
		const old = await buildProject(bundler, { ...files, 'demo.php': pluginFile('6.7') });
		const current = await buildProject(bundler, files);

		const { reports } = await runScripts(old.outDir, ['index.js'], `window.wp = { primitives: { SVG: 'SVG' } }`);
		expect(reports).toEqual([['SVG', 'bundled']]);
		expect(await old.asset('index')).toMatchObject({ dependencies: ['wp-primitives'] });
		expect(await current.asset('index')).toMatchObject({ dependencies: ['wp-primitives', 'wp-upload-media'] });
	});

	test('a module keeps bare imports, and reads classic packages from their globals', async () => {
		const output = await buildProject(bundler, {
			'src/a/block.json': moduleBlock,
			'src/a/view.js': `
				import { store } from '@wordpress/interactivity';
				import { __ } from '@wordpress/i18n';
				import { getLocaleData } from './shared';
				report([store, __('a'), getLocaleData]);
				import('@wordpress/interactivity-router').then(({ actions }) => report(actions)).then(() => import('./lazy'));`,
			'src/a/shared.js': `export { getLocaleData } from '@wordpress/i18n';`,
			'src/a/lazy.js': `import { speak } from '@wordpress/a11y'; import { getLocaleData } from './shared'; report([speak, getLocaleData]);`,
			'src/b/block.json': { ...moduleBlock, name: 'demo/b' },
			'src/b/view.js': `import { actions } from '@wordpress/interactivity-router'; report(actions);`,
		});
		const modules = {
			'@wordpress/interactivity': `export const store = 'store';`,
			'@wordpress/interactivity-router': `export const actions = 'actions';`,
			'@wordpress/a11y': `export const speak = 'speak';`,
		};

		const reports = runModule(
			output.outDir,
			'a/view.js',
			modules,
			`window.wp = { i18n: { __: () => 'b', getLocaleData: 'data' } }`,
		);
		expect(reports).toEqual([['store', 'b', 'data'], 'actions', ['speak', 'data']]);
		expect(await output.asset('a/view')).toEqual({
			dependencies: [
				'@wordpress/interactivity',
				{ id: '@wordpress/a11y', import: 'dynamic' },
				{ id: '@wordpress/interactivity-router', import: 'dynamic' },
			],
			version: expect.any(String),
			type: 'module',
		});
		expect(await output.asset('b/view')).toMatchObject({ dependencies: ['@wordpress/interactivity-router'] });
		expect(output.json('a/block.json').viewScript).toEqual(['wp-i18n']);
	});

	test('a classic script may import a module only dynamically', async () => {
		const message = await failureOf(
			buildProject(bundler, { 'src/index.js': `\nimport { store } from '@wordpress/interactivity'; store();` }),
		);
		expect(message).toMatch(/src\/index\.js:2:23 error \[dependencies\/module-in-script\][^]*viewScriptModule/);

		const dynamic = { 'src/index.js': `import('@wordpress/abilities').then(report);` };
		const output = await buildProject(bundler, dynamic);
		expect(await output.asset('index')).toMatchObject({
			dependencies: [],
			module_dependencies: [{ id: '@wordpress/abilities', import: 'dynamic' }],
		});
		expect(output.text('index.js')).toMatch(/import\(["`]@wordpress\/abilities["`]\)/);
	});

	test('a mistyped package fails the build, with the place and the nearest name', async () => {
		const message = await failureOf(
			buildProject(bundler, {
				'demo.php': pluginFile('6.6'),
				'src/index.js': `// @wordpress/block-editr\nimport { a } from '@wordpress/block-editr';\nimport { b } from '@wordpress/upload-media';\nreport(a, b);`,
			}),
		);
		expect(message).toMatch(
			/src\/index\.js:2:19 error \[dependencies\/unknown-package\][^]*Did you mean "@wordpress\/block-editor"\?/,
		);
		expect(message).toMatch(/src\/index\.js:3:19 [^]*WordPress 7\.0 and 7\.1 ships it/);
	});

	test("another plugin's package leads to the `externals` option", async () => {
		const source = `report("import '@acme/settings'");\nimport { getSetting } from '@acme/settings'; report(getSetting);`;
		expect(await failureOf(buildProject(bundler, { 'src/index.js': source }))).toMatch(
			/index\.js:2:28 error \[build\/unresolved-import\][^]*externals: \{ '@acme\/settings'/,
		);
	});

	test("WooCommerce's packages need its option, and then have its globals and handles", async () => {
		const files = {
			'src/index.js': `import { pay } from '@woocommerce/blocks-registry';\nimport { cart } from '@woocommerce/block-data'; report(pay + cart);`,
		};
		expect(await failureOf(buildProject(bundler, files))).toMatch(
			/index\.js:1:21 error \[build\/unresolved-import\][^]*Set `woocommerce: true`/,
		);
		const output = await buildProject(bundler, files, { options: { dependencies: { woocommerce: true } } });
		expect((await output.asset('index')).dependencies).toEqual(['wc-blocks-data-store', 'wc-blocks-registry']);
		expect(output.text('index.js')).toMatch(/wc\.wcBlocksRegistry/);
	});

	test('warns of a bundled package that a supported WordPress refuses private APIs to', async () => {
		const optIn = (name: string) => `
			import { __dangerousOptInToUnstableAPIsOnlyForCoreModules as optIn } from '@wordpress/private-apis';
			export const { unlock } = optIn(window.consent, '@wordpress/${name}');
			report("optIn('consent', '@wordpress/quoted')");`;
		const { warnings } = await buildProject(bundler, {
			'demo.php': pluginFile('6.8'),
			'src/index.js': `import { unlock } from 'views'; import 'fields'; report(unlock);`,
			'node_modules/views/index.js': optIn('theme'),
			'node_modules/fields/index.js': optIn('dataviews'),
		});
		expect(warnings).toEqual([
			expect.stringMatching(
				/views\/index\.js:3:\d+ warning \[dependencies\/private-apis\][^]*6\.8 and 6\.9 [^]*"@wordpress\/theme"[^]* to 7\.0/,
			),
		]);
	});

	test('strings that hold an import or the polyfill marker count for nothing', async () => {
		const source =
			"import { __ } from '@wordpress/i18n';\nreport([__, window.absent, `\nimport { absent } from '@wordpress/i18n'; /* wp:polyfill */`]);";
		const output = await buildProject(bundler, { 'src/index.js': source });
		expect([output.warnings, (await output.asset('index')).dependencies]).toEqual([[], ['wp-i18n']]);
	});

	test('the polyfill marker adds wp-polyfill to the entries that hold it', async () => {
		const files = {
			'a.js': `import 'modern';`,
			'b.js': `report(1);`,
			'node_modules/modern/index.js': `/* wp:polyfill */\nreport(2);`,
		};
		const output = await buildProject(bundler, files, { input: { a: 'a.js', b: 'b.js' } });

		expect(await output.asset('a')).toMatchObject({ dependencies: ['wp-polyfill'] });
		expect(await output.asset('b')).toMatchObject({ dependencies: [] });
	});

	test('warns of exports that a supported WordPress lacks', async () => {
		const files = {
			'demo.php': pluginFile('6.6'),
			'src/index.ts': [
				`import { Button, BoxControl as Box, Buton, type Props, OnlyAType } from '@wordpress/components';`,
				`// import { Commented } from '@wordpress/components';`,
				`const props: Props | OnlyAType = {};`,
				`report([Button, Box, Buton, props]);`,
			].join('\n'),
		};
		const { warnings } = await buildProject(bundler, files);
		expect(warnings).toEqual([
			expect.stringMatching(
				/index\.ts:1:18 warning \[dependencies\/missing-export\] "BoxControl".* undefined in WordPress 6\.6 and 6\.7\. It is in 6\.8, /,
			),
			expect.stringMatching(/index\.ts:1:37 [^]*Did you mean "Button"\?/),
		]);

		const optionalExports = { '@wordpress/components': ['BoxControl', 'Buton'] };
		expect((await buildProject(bundler, files, { options: { dependencies: { optionalExports } } })).warnings).toEqual(
			[],
		);
	});
});

describe('what other versions lack', () => {
	const warningsOf = async (source: string, requiresAtLeast: string) =>
		(await buildProject('rolldown', { 'demo.php': pluginFile(requiresAtLeast), 'src/index.js': source })).warnings;

	test('JSX needs 6.6', async () => {
		expect(await warningsOf('report(<p />);', '6.5')).toEqual([
			expect.stringMatching(/demo\.php:4:4 warning \[dependencies\/too-new\].*react-jsx-runtime.*6\.6/),
		]);
		expect(await warningsOf('report(<p />);', '6.6')).toEqual([]);
	});

	test('a classic script cannot declare a module before 7.0', async () => {
		const source = `import('@wordpress/interactivity-router').then(report);`;
		expect(await warningsOf(source, '6.9')).toEqual([expect.stringContaining('[dependencies/too-new]')]);
		expect(await warningsOf(source, '7.0')).toEqual([]);
	});

	test('a package that a later version withdrew', async () => {
		const warnings = await warningsOf(`import { Page } from '@wordpress/admin-ui'; report(Page);`, '6.9');
		expect(warnings).toEqual([
			expect.stringMatching(/dependencies\/removed-package\] WordPress 7\.0 and 7\.1 no longer/),
		]);
	});

	test('React Fast Refresh needs SCRIPT_DEBUG, or register.php', async () => {
		const source = `import runtime from 'react-refresh/runtime'; report(runtime);`;
		expect(await warningsOf(source, '6.6')).toEqual([]);
		const { warnings } = await buildProject('rolldown', { 'src/index.js': source }, { options: { register: false } });
		expect(warnings).toEqual([expect.stringContaining('[dependencies/needs-script-debug]')]);
	});

	test('a diagnostic can be raised to an error', async () => {
		const files = { 'src/index.js': `import { nope } from '@wordpress/data'; nope();` };
		const options = { checks: { 'dependencies/missing-export': 'error' } };
		expect(await failureOf(buildProject('rolldown', files, { options }))).toContain(
			'error [dependencies/missing-export]',
		);
	});
});
