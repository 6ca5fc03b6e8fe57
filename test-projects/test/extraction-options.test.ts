import { describe, expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { block, buildProject, failureOf } from '../support/output.ts';
import { runModule, runScripts } from '../support/page.ts';

describe.each(BUNDLERS)('%s', (bundler) => {
	const extract = (files, options, input = { main: 'main.js' }) =>
		buildProject(bundler, files, { input, plugins: ({ dependencyExtraction }) => [dependencyExtraction(options)] });

	test('alone, it writes the scripts and their asset files, and nothing else', async () => {
		const output = await extract(
			{ 'main.js': `import { __ } from '@wordpress/i18n'; report(__('a'));`, 'src/a/block.json': block('a') },
			{},
		);

		expect(output.files()).toEqual(['main.asset.php', 'main.js']);
		expect(output.text('main.asset.php')).toMatch(
			/^<\?php return array\('dependencies' => array\('wp-i18n'\), 'version' => '\w{20}'\);\n$/,
		);
	});

	test('the callbacks choose globals and handles', async () => {
		const output = await extract(
			{
				'main.js': `import a from 'dotted'; import b from 'nested'; import c from 'moment'; import { select } from '@wordpress/data'; report([a, b, c, select]);`,
				'node_modules/moment/index.js': `export default 'bundled';`,
			},
			{
				requestToExternal: (request) => ({ dotted: 'my.lib', nested: ['my', `it's`], moment: false })[request],
				requestToHandle: (request) => ({ nested: `it's ?>`, '@wordpress/data': 'own-data' })[request],
				injectPolyfill: true,
				externalizedReport: true,
			},
		);

		const globals = `window['my.lib'] = 1; window.my = { "it's": 2 }; window.wp = { data: { select: 3 } };`;
		expect((await runScripts(output.outDir, ['main.js'], globals)).reports).toEqual([[1, 2, 'bundled', 3]]);
		expect(await output.asset('main')).toMatchObject({
			dependencies: ['dotted', `it's ?>`, 'own-data', 'wp-polyfill'],
		});
		expect(output.json('externalized-dependencies.json')).toEqual(['@wordpress/data', 'dotted', 'nested']);
	});

	test('a namespace is declared in one line, with exceptions', async () => {
		const output = await extract(
			{
				'main.js': `import { a } from '@shop/price-format'; import { b } from '@shop/settings'; import c from '@shop/icons'; import d from '@shop/price-format/extra'; report([a, b, c, d]);`,
				'node_modules/@shop/icons/index.js': `export default 3;`,
				'node_modules/@shop/price-format/extra.js': `export default 4;`,
			},
			{
				externals: {
					'@shop/*': { global: 'shop.*', handle: 'shop-*' },
					'@shop/settings': { global: 'shopSettings' },
					'@shop/icons': false,
				},
			},
		);

		const globals = `window.shop = { priceFormat: { a: 1 } }; window.shopSettings = { b: 2 };`;
		expect((await runScripts(output.outDir, ['main.js'], globals)).reports).toEqual([[1, 2, 3, 4]]);
		expect(await output.asset('main')).toMatchObject({ dependencies: ['@shop/settings', 'shop-price-format'] });
	});

	test('useDefaults: false bundles what WordPress ships', async () => {
		const files = {
			'main.js': `import React from 'react'; report(React);`,
			'node_modules/react/index.js': `export default 'own';`,
		};
		const output = await extract(files, { useDefaults: false, outputFormat: 'json' });

		expect((await runScripts(output.outDir, ['main.js'])).reports).toEqual(['own']);
		expect(output.json('main.asset.json').dependencies).toEqual([]);
	});

	test('a handle alone makes a package external that WordPress does not ship, unless it is meant to be bundled', async () => {
		const output = await extract(
			{
				'main.js': `import { a } from '@wordpress/not-yet'; import { icon } from '@wordpress/icons'; report([a, icon]);`,
				'node_modules/@wordpress/icons/index.js': `export const icon = 'bundled';`,
			},
			{ requestToHandle: (request) => request.replace('@wordpress/', 'own-') },
		);

		expect((await runScripts(output.outDir, ['main.js'], 'window.wp = { notYet: { a: 1 } }')).reports).toEqual([
			[1, 'bundled'],
		]);
		expect(await output.asset('main')).toMatchObject({ dependencies: ['own-not-yet'] });
	});

	test('asset files can be renamed or combined', async () => {
		const files = { 'a.js': `import 'jquery';`, 'b.js': `import 'lodash';` };
		const input = { a: 'a.js', 'sub/b': 'b.js' };
		const renamed = await extract(files, { outputFilename: 'meta/[name]-info.php' }, input);
		const combined = await extract(files, { combineAssets: true, combinedOutputFile: '../all.php' }, input);

		expect(await renamed.php('meta/sub/b-info.php')).toMatchObject({ dependencies: ['lodash'] });
		expect(combined.files()).toEqual(['a.js', 'sub/b.js']);
		expect(await combined.php('../all.php')).toEqual({
			'a.js': await renamed.php('meta/a-info.php'),
			'sub/b.js': await renamed.php('meta/sub/b-info.php'),
		});
	});

	test("`outputFilename` takes webpack's placeholders, with webpack's own values where it builds", async () => {
		const template = '[id].[chunkhash:8].[fullhash]';
		const isWebpack = bundler === 'webpack' || bundler === 'rspack';
		const output = await buildProject(
			bundler,
			{ 'main.js': 'report(1);' },
			{
				input: { main: 'main.js' },
				plugins: ({ dependencyExtraction }) => [dependencyExtraction({ outputFilename: `${template}.php` })],
				configure: (config) => isWebpack && (config.output.filename = `${template}.js`),
			},
		);

		const [assetFile, script] = ['.php', '.js'].map((ending) => output.files().find((file) => file.endsWith(ending)));
		expect(assetFile).toMatch(/^\w+\.[\da-f]{8}\.[\da-f]{16,}\.php$/);
		expect(script).toBe(isWebpack ? assetFile.replace('.php', '.js') : 'main.js');
	});

	test('stylesheet entries have asset files, alone, combined, or shared with a script of their name', async () => {
		const build = (top: number, dependencies = {}) =>
			buildProject(
				bundler,
				{
					'both.js': `import 'jquery';`,
					'both.css': `.a { top: ${top}px }`,
					'site.css': `.b { top: ${top}px }`,
					'src/a/block.json': block('a', { style: 'file:./style.css' }),
					'src/a/style.css': '.c { top: 0 }',
				},
				{
					input: { both: 'both.js' },
					options: { entries: { both: 'both.css', 'css/site': 'site.css' }, dependencies },
				},
			);
		const first = await build(1);
		const combined = await (await build(2, { combineAssets: true })).php('assets.php');

		expect(first.files().filter((file) => file.includes('.asset.'))).toEqual(['both.asset.php', 'css/site.asset.php']);
		expect(Object.keys(combined)).toEqual(['both.js', 'css/site.js']);
		for (const [name, dependencies] of Object.entries({ both: ['jquery'], 'css/site': [] })) {
			const record = await first.asset(name);
			expect(record).toEqual({ dependencies, version: expect.stringMatching(/^[\da-f]{20}$/) });
			expect(combined[`${name}.js`]).toEqual({ dependencies, version: expect.not.stringMatching(record.version) });
		}
	});

	test('entries can be modules, with ids of the callback', async () => {
		const output = await extract(
			{ 'main.js': `import a from 'same'; import b from 'alias'; report([a, b]);`, 'classic.js': `import 'jquery';` },
			{ modules: ['main'], requestToExternalModule: (request) => ({ same: true, alias: 'module real' })[request] },
			{ main: 'main.js', classic: 'classic.js' },
		);

		expect(runModule(output.outDir, 'main.js', { same: 'export default 1', real: 'export default 2' })).toEqual([
			[1, 2],
		]);
		expect(await output.asset('main')).toMatchObject({ dependencies: ['real', 'same'], type: 'module' });
		expect(await output.asset('classic')).toEqual({ dependencies: ['jquery'], version: expect.any(String) });
	});

	test('alone, it refuses a classic package in a module, which nothing would load', async () => {
		const message = await failureOf(
			extract({ 'main.js': `import { __ } from '@wordpress/i18n'; report(__);` }, { modules: true }),
		);
		expect(message).toMatch(/main\.js:1:20 error \[dependencies\/script-in-module\][^]*wordpress\(\)/);
	});

	test('single plugins in one config work as one', async () => {
		const files = {
			'src/a/block.json': block('a', { editorScript: 'file:./index.js' }),
			'src/a/index.js': `import '@wordpress/blocks';`,
		};
		const output = await buildProject(bundler, files, {
			plugins: (api) => [api.blockJson(), api.dependencyExtraction()],
		});

		expect(await output.asset('a/index')).toMatchObject({ dependencies: ['wp-blocks'] });
		expect(Object.keys(await output.php('blocks-manifest.php'))).toEqual(['a']);
	});
});

describe.each(['webpack', 'rspack'] as const)('%s', (bundler) => {
	test('runtime and shared chunks are dependencies of their entries', async () => {
		const output = await buildProject(
			bundler,
			{
				'package.json': { name: '@acme/shop' },
				'src/a/block.json': block('a', { editorScript: 'file:./index.js', viewScript: 'file:./view.js' }),
				'src/a/index.js': `import { name } from 'library'; report('editor ' + name);`,
				'src/a/view.js': `report('view');`,
				'node_modules/library/index.js': `import '@wordpress/hooks'; export const name = String(Math.abs(1));`,
			},
			{
				configure({ optimization }) {
					optimization.runtimeChunk = 'single';
					optimization.splitChunks = {
						cacheGroups: { vendor: { test: /library/, name: 'vendor', chunks: 'all', enforce: true } },
					};
				},
			},
		);

		expect(await output.asset('runtime')).toMatchObject({ dependencies: [], handle: 'acme-shop-runtime' });
		expect(await output.asset('vendor')).toMatchObject({ handle: 'acme-shop-vendor' });
		expect(await output.asset('a/index')).toMatchObject({
			dependencies: ['acme-shop-runtime', 'acme-shop-vendor', 'wp-hooks'],
		});
		expect(await output.asset('a/view')).toMatchObject({ dependencies: ['acme-shop-runtime'] });
		expect(output.json('a/block.json').editorScript).toEqual([
			'file:./index.js',
			'file:../runtime.js',
			'file:../vendor.js',
		]);
		const page = await runScripts(output.outDir, ['runtime.js', 'vendor.js', 'a/index.js'], 'window.wp = {}');
		expect(page.reports).toEqual(['editor 1']);
	});

	test('without register.php, the build names each handle that is left to the project', async () => {
		const files = {
			'package.json': { name: 'shop' },
			'admin.js': `import './shared.js';`,
			'shared.js': 'report(1);',
			'src/a/block.json': block('a', { editorScript: 'file:./index.js' }),
			'src/a/index.js': 'report(2);',
		};
		function configure(config) {
			config.entry = { shared: './shared.js', admin: { import: './admin.js', dependOn: 'shared' } };
			config.optimization.runtimeChunk = 'single';
		}
		const { warnings, asset } = await buildProject(bundler, files, { configure, options: { register: false } });

		// The block names the runtime chunk, so WordPress registers that.
		expect(warnings).toEqual([
			expect.stringMatching(/unregistered-handle[^]*admin\.js depends on the handle "shop-shared"/),
		]);
		expect((await asset('admin')).dependencies).toContain((await asset('shared')).handle);
		expect((await buildProject(bundler, files, { configure })).warnings).toEqual([]);
	});

	test('output.module makes modules of its entries, and blocks still get classic scripts', async () => {
		const files = {
			'main.js': `import { store } from '@wordpress/interactivity'; report(store);`,
			'src/a/block.json': block('a', { editorScript: 'file:./index.js' }),
			'src/a/index.js': `import { select } from '@wordpress/data'; report(select);`,
		};
		const configure = (config) => Object.assign(config.output, { module: true });
		const output = await buildProject(bundler, files, { input: { main: 'main.js' }, configure });

		expect(runModule(output.outDir, 'main.js', { '@wordpress/interactivity': 'export const store = 1' })).toEqual([1]);
		expect((await runScripts(output.outDir, ['a/index.js'], 'window.wp = { data: { select: 2 } }')).reports).toEqual([
			2,
		]);
	});

	test('a query in the file name does not hide the script', async () => {
		const configure = (config) => Object.assign(config.output, { filename: '[name].js?v=[contenthash]' });
		const output = await buildProject(
			bundler,
			{ 'main.js': `import 'jquery';` },
			{ input: { main: 'main.js' }, configure },
		);
		expect(await output.asset('main')).toMatchObject({ dependencies: ['jquery'] });
	});
});

describe.each(['rollup', 'rolldown'] as const)('%s', (bundler) => {
	const files = { 'main.js': `import chart from 'chart'; report(chart);` };
	const input = { main: 'main.js' };

	test('its own externals are read from output.globals, whatever the format', async () => {
		const output = await buildProject(bundler, files, {
			input,
			configure(config) {
				config.external = ['chart'];
				config.output = {
					file: config.input.main.replace('main.js', 'build/bundle.js'),
					format: 'iife',
					globals: { chart: 'Chart' },
				};
			},
		});
		expect((await runScripts(output.outDir, ['bundle.js'], 'window.Chart = 1')).reports).toEqual([1]);
		expect(await output.asset('bundle')).toMatchObject({ dependencies: [] });
	});

	test('an import that nothing provides fails the build', async () => {
		expect(await failureOf(buildProject(bundler, files, { input }))).toMatch(
			/main\.js:1:19 error \[build\/unresolved-import\]/,
		);
	});
});

test("Vite's manifest leads to an entry with a hash in its name, and to no other", async () => {
	const configure = ({ build }) => {
		build.manifest = true;
		build.rolldownOptions.output = { entryFileNames: '[name]-[hash].js' };
	};
	const output = await buildProject('vite', { 'a.js': 'report(1);' }, { input: { a: 'a.js' }, configure });
	const manifest = output.json('.vite/manifest.json');
	expect(Object.keys(manifest)).toEqual(['a.js']);
	expect(output.files()).toContain(manifest['a.js'].file.replace('.js', '.asset.php'));
});
