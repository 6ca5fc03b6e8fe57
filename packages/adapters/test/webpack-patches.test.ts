import fs from 'node:fs';
import { createRequire } from 'node:module';
import { runInNewContext } from 'node:vm';
import { block, buildProject } from '@unplugin-wordpress/test-projects/output';
import { runScripts } from '@unplugin-wordpress/test-projects/page';
import { writeFiles } from '@unplugin-wordpress/test-projects/project';
import { describe, expect, test } from 'vitest';

const require = createRequire(new URL('../../../test-projects/', import.meta.url));

const PICTURE = Buffer.alloc(9000, 1);

const editorBlock = (name: string, code: string) => ({
	[`src/${name}/block.json`]: block(name, { editorScript: 'file:./index.js' }),
	[`src/${name}/index.js`]: code,
});

describe.each(['webpack', 'rspack'] as const)('%s', (bundler) => {
	const extraction = async () =>
		bundler === 'webpack' ? require('mini-css-extract-plugin') : (await import('@rspack/core')).CssExtractRspackPlugin;

	test('a virtual stylesheet and a block.json with comments are served, and no file is named with a fragment', async () => {
		const { text, files } = await buildProject(bundler, {
			'theme.json': { version: 3, styles: { color: { text: '#123456' } } },
			'src/a/block.json': '{ /* A comment. */ "apiVersion": 3, "name": "demo/a", "title": "From JSON" }',
			'src/index.js': `import 'virtual:wordpress/theme.css'; import './a.css';
				import { title } from './a/block.json'; report(title);`,
			'src/a.css': 'a{background:url(./p.png#x)}',
			'src/p.png': PICTURE,
		});
		expect(text('index.css')).toContain('#123456');
		expect(text('index.js')).toContain('From JSON');
		expect(files()).toContainEqual(expect.stringMatching(/^images\/p\.\w+\.png$/));
	});

	test("the runtime reads the output folder's URL from a global, unless the config has a public path", async () => {
		const run = async (configure?) => {
			const files = { 'src/index.js': 'report(__webpack_public_path__);' };
			const { text, warnings } = await buildProject(bundler, files, { configure });
			const [global = 'none'] = /wpBuildUrl_\w+/.exec(text('register.php')) ?? [];
			const reports = [...warnings];
			runInNewContext(text('index.js'), { self: { [global]: '/build/' }, report: (value) => reports.push(value) });
			return reports;
		};
		expect(await run()).toEqual(['/build/']);
		expect(await run((config) => (config.output.publicPath = '/own/'))).toEqual(['/own/']);
	});

	test('a script with a lazy chunk follows neither the place of a package nor another entry', async () => {
		const script = async (packages: string) => {
			const { text, warnings } = await buildProject(bundler, {
				'src/index.js': "report(require('kit')); import('./lazy.js');",
				'src/lazy.js': 'report(1);',
				[`${packages}/kit/index.js`]: 'module.exports = window.a;',
				...editorBlock('a', `report('${packages}');`),
			});
			return [text('index.js'), warnings];
		};
		expect(await script('node_modules')).toEqual([(await script('../node_modules'))[0], []]);
	});

	test.each(['native CSS', 'an extraction plugin'])(
		'with %s, RTL directives and lazy RTL stylesheets work',
		async (kind) => {
			const Extract = await extraction();
			const files = {
				'src/index.js': "import('./lazy.js').then(() => report('loaded'));",
				'src/lazy.js': "import './lazy.scss';",
				'src/lazy.scss': "@use 'part'; body { margin-left: 7px }",
				'src/_part.scss': 'body { /* rtl:ignore */ padding-left: 3px }',
			};
			const configure = (config) => {
				const [, sass] = config.module.rules;
				delete sass.options.sassOptions;
				if (kind === 'native CSS') return;
				const use = () => [Extract.loader, require.resolve('css-loader'), sass.loader];
				config.module.rules[1] = { test: /\.s?css$/, use };
				config.plugins.push(new Extract({ chunkFilename: '[id].css' }));
			};
			const output = await buildProject(bundler, files, { configure });
			const { window, reports, requests } = await runScripts(output.outDir, ['index.js'], "document.dir = 'rtl'");
			await expect.poll(() => reports).toEqual(['loaded']);

			const { marginRight, paddingLeft } = window.getComputedStyle(window.document.body);
			expect([marginRight, paddingLeft, output.warnings]).toEqual(['7px', '3px', []]);
			expect(requests).toContainEqual(expect.stringMatching(/-rtl\.css\?ver=/));
		},
	);

	test('after a deploy, an old script with a new chunk does not call another function', async () => {
		// The short names that both bundlers would give to `close` and `preview` are the same.
		const project = (name: string) => ({
			'src/api.js': `export const ${name} = () => '${name}';`,
			'src/index.js': `import { ${name} } from './api.js'; self.api = ${name};
				import('./panel.js').then((panel) => panel.click()).then(report, (error) => report(error.name));`,
			'src/panel.js': `import { ${name} } from './api.js'; export const click = () => ${name}();`,
		});
		const [old, next] = [
			await buildProject(bundler, project('close')),
			await buildProject(bundler, project('preview')),
		];
		writeFiles(next.outDir, { 'index.js': old.text('index.js') });
		const { reports } = await runScripts(next.outDir, ['index.js']);
		await expect.poll(() => reports).toEqual(['TypeError']);
	});

	test('a view module with a lazy chunk has an import.meta, for which the router loads the whole page', async () => {
		const view = (name: string, code: string) => ({
			[`src/${name}/block.json`]: block(name, { viewScriptModule: 'file:./view.js' }),
			[`src/${name}/view.js`]: code,
		});
		const { text } = await buildProject(bundler, {
			...view('lazy', "import('./more.js').then(report);"),
			'src/lazy/more.js': 'export default 1;',
			...view('plain', "import('@wordpress/interactivity-router').then(report);"),
		});
		expect(['lazy', 'plain'].map((name) => text(`${name}/view.js`).includes('import.meta'))).toEqual([true, false]);
	});

	test('each patch that a config defeats says what is lost', async () => {
		const files = { 'a.js': 'export const a = report(1);', 'src/index.js': 'report(2);' };
		const { warnings } = await buildProject(bundler, files, {
			configure(config) {
				config.entry = { a: { import: './a.js', runtime: 'runtime', library: { type: 'var', name: 'a' } } };
				config.module.rules[1] = { test: /\.scss$/, use: 'sass-loader?sourceMap' };
			},
		});
		for (const effect of ['a.js makes the scripts', 'sass-loader compresses'])
			expect(warnings).toContainEqual(expect.stringMatching(new RegExp(`patch-not-applied.*${effect}`)));
	});

	test('each patch that finds other code than it expects says what is lost', async () => {
		const user = "import '../common.js'; import('../lazy.js');";
		const files = {
			...editorBlock('a', user),
			...editorBlock('b', user),
			'src/common.js': 'report(1);',
			'src/lazy.js': "import './lazy.css';",
			'src/lazy.css': 'a { top: 0 }',
			'build/a/index.asset.php': "<?php return array('dependencies' => array());",
		};
		// This plugin stands for a later bundler under a dev server. It prints its runtime otherwise, and keeps its assets.
		function apply(compiler) {
			compiler.hooks.beforeRun.tap('later', () => void (compiler.outputFileSystem = fs));
			compiler.hooks.emit.tap('later', (compilation) => void (compilation.deleteAsset = () => {}));
			compiler.hooks.thisCompilation.tap('later', (compilation) => {
				compilation.hooks.processAssets.tap({ name: 'later', stage: -5000 }, () => {
					for (const { name, source } of compilation.getAssets()) {
						const code = String(source.source()).replace(/scriptUrl|webpackChunk|wpLink/g, '$&2');
						const text = code.replace(`"${compilation.hash}"`, "'hash'");
						compilation.updateAsset(name, new compiler.webpack.sources.RawSource(text));
					}
				});
			});
		}
		const configure = (config) => config.plugins.push({ apply });
		const { warnings } = await buildProject(bundler, files, { options: { sharedChunks: true }, configure });
		const effects = ['not find their files', 'blocks fail beside', 'left-to-right', 'not swapped in whole'];
		for (const effect of [...effects, ...(bundler === 'rspack' ? ['Any edit changes the version'] : [])])
			expect(warnings).toContainEqual(expect.stringMatching(new RegExp(`patch-not-applied.*${effect}`)));
	});

	test("a rule of the user's for some SVG files takes those alone, and on Rspack one for CSS keeps its class names", async () => {
		const files = {
			'src/index.js': `import own from './icons/a.svg'; import other from './a.svg';
				import classes from './a.module.css'; report([own, other, classes.box]);`,
			'src/icons/a.svg': '<svg/>',
			'src/a.svg': '<svg/>',
			'src/a.module.css': '.box { top: 0 }',
		};
		const rules = [
			{ test: /icons.a\.svg$/, type: 'asset/source' },
			{ test: /\.css$/, type: 'css/auto' },
		];
		const run = async (options) => {
			const configure = (config) => config.module.rules.push(...rules);
			const { outDir } = await buildProject(bundler, files, { options, configure });
			return (await runScripts(outDir, ['index.js'])).reports[0];
		};
		const [plain, compat] = [await run({}), await run({ compat: 'wp-scripts' })];
		for (const values of [plain, compat])
			expect(values.slice(0, 2)).toEqual(['<svg/>', `data:image/svg+xml;base64,${btoa('<svg/>')}`]);
		expect(compat[2] === plain[2]).toBe(bundler === 'rspack');
	});

	test('a stylesheet that gets no boundary is reported', async () => {
		const Extract = await extraction();
		const request = `!!${Extract.loader}!${require.resolve('css-loader')}!./style.css`;
		const files = { 'src/index.js': `import ${JSON.stringify(request)};`, 'src/style.css': 'a { top: 0 }' };
		const { warnings } = await buildProject(bundler, files, {
			configure(config) {
				config.module.rules[1] = { test: /\.css$/, loader: 'css-loader' };
				config.plugins.push(new Extract());
			},
		});
		expect(warnings).toEqual([
			expect.stringMatching(/patch-not-applied.*style\.css are in index\.css, and not in style-/),
		]);
	});

	test('with sharedChunks, blocks run once beside an entry with the same lazy chunk, and strict mode stays inside', async () => {
		const user = (name: string) => `import { next } from '../count.js'; report('${name}' + next());`;
		const output = await buildProject(
			bundler,
			{
				...editorBlock('a', `${user('a')} self.fromBlock = () => import('../later.js');`),
				...editorBlock('b', user('b')),
				'src/count.js': 'let count = 0; export const next = () => ++count;',
				'src/index.js': "self.fromSidebar = () => import('./later.js'); report('sidebar');",
				'src/later.js': 'export default "later";',
			},
			{ options: { sharedChunks: true } },
		);
		const blocks = ['shared-editor.js', 'a/index.js', 'b/index.js'];
		for (const order of [
			['index.js', ...blocks],
			[...blocks, 'index.js'],
		]) {
			const { window, reports } = await runScripts(output.outDir, order);
			expect(reports.sort()).toEqual(['a1', 'b2', 'sidebar']);
			expect([(await window.fromSidebar()).default, (await window.fromBlock()).default]).toEqual(['later', 'later']);
		}
		const { window } = await runScripts(output.outDir, ['shared-editor.js']);
		window.eval(`${output.text('b/index.js')}\nundeclared = 1;`);
		expect([window.undeclared, output.warnings]).toEqual([1, []]);
	});
});

test("Rspack's command line, started by another program, warns that it has turned source maps off", async () => {
	const configure = (config) =>
		Object.assign(config, { devtool: false, stats: { preset: 'errors-warnings', timings: true } });
	const { warnings } = await buildProject('rspack', { 'src/index.js': 'report(1);' }, { development: true, configure });
	expect(warnings).toEqual([expect.stringMatching(/patch-not-applied.*has no source maps/)]);
});
