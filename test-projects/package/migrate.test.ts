import { existsSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { runIn } from '../support/installed.ts';
import { block, outputOf, pluginFile } from '../support/output.ts';
import { runScripts } from '../support/page.ts';
import { listFiles, writeFiles } from '../support/project.ts';
import { createWpScriptsProject, DEFAULT_CONFIG, migrate, viteBuild } from '../support/wp-scripts.ts';

const manifest = (build: string, start: string, lint = 'wp-scripts lint-js') =>
	`{\r\n  "name": "demo", "version": "1.2.3",\r\n  "scripts": {\r\n    "build": "node -v && ${build} && node -v",\r\n    "start":"${start}",\r\n    "lint": "${lint}"\r\n  }\r\n}`;

test('carries over what a config computes, and changes nothing else', async () => {
	const flags = '--source-path=blocks --output-path=dist --experimental-modules';
	const files = {
		'package.json': manifest(`wp-scripts build ${flags}`, `wp-scripts start --hot ${flags}`),
		'yarn.lock': '',
		'demo.php': pluginFile('6.8'),
		'dist/old.txt': 'The old build would delete this.',
		'blocks/card/block.json': block('card', { editorScript: 'file:./index.js', viewScriptModule: 'file:./view.js' }),
		'blocks/card/index.js': `import { registerBlockType } from '@wordpress/blocks'; registerBlockType('demo/card', { save: () => <p>{VERSION}</p> });`,
		'blocks/card/view.js': `import { store } from '@wordpress/interactivity'; store('demo', {});`,
		'js/api.js': `import { sum } from '@lib/sum'; import charts from 'charts'; import { a } from '@acme/settings'; import { b } from 'settings'; import ms from 'ms';
			export const total = () => sum(charts, a, b, ms, IS_DEV, $);`,
		'js/lib/sum.js': 'export const sum = (...all) => all;',
		'styles/a.scss': '.a { color: #ff0000; margin: 0px 0px }',
		'styles/b.scss': '.b { user-select: none; background: url(icons/b.png) }',
		'styles/icons/b.png': 'An image.',
		'media/a.txt': 'a',
		'webpack.config.js': `${DEFAULT_CONFIG}
			const { DefinePlugin, ProvidePlugin } = require('webpack');
			const Copy = require('copy-webpack-plugin');
			const Extraction = require('@wordpress/dependency-extraction-webpack-plugin');
			const [scripts, modules] = defaults;
			const styles = require('fs').readdirSync('styles').filter((file) => file.endsWith('.scss')).map((file) => ['css/' + file.replace('.scss', ''), './styles/' + file]);
			module.exports = async () => [{
				...scripts,
				entry: { ...scripts.entry(), ...Object.fromEntries(styles), api: { import: './js/api', library: { type: 'window', name: 'demoApi' } } },
				externals: { charts: 'Charts' },
				resolve: { ...scripts.resolve, alias: { '@lib': __dirname + '/js/lib' } },
				plugins: [
					...scripts.plugins.filter((plugin) => !(plugin instanceof Extraction)),
					new Extraction({
						requestToExternal: (request) => (request.endsWith('settings') ? ['acme', 'settings'] : undefined),
						requestToHandle: (request) => (request.endsWith('settings') ? 'acme-settings' : undefined),
					}),
					new DefinePlugin({ VERSION: JSON.stringify(require('./package.json').version), IS_DEV: process.env.NODE_ENV !== 'production' }),
					new ProvidePlugin({ $: 'jquery' }),
					new Copy({ patterns: [{ from: 'media', to: 'files' }] }),
				],
			}, modules];`,
	};
	const root = await createWpScriptsProject(files);
	const { status, text } = migrate(root);
	expect(text).toMatch(/yarn add --dev .* ms@\d.* sass(?:-embedded)?@1\.\d+ .*unplugin-wordpress@file:\S+ vite@8/);
	expect({ status, text }).toMatchObject({ status: 0 });

	const read = (file: string) => readFileSync(`${root}/${file}`, 'utf8');
	expect(read('package.json')).toBe(manifest('vite build', 'vite build --watch --mode development', 'eslint'));
	expect(outputOf(root, 'dist').files()).toEqual(['old.txt']);
	const onOneLine = (code: string) => code.replace(/,(?=\s*[\]}])|\s/g, '');
	expect(onOneLine(read('vite.config.mjs'))).toBe(
		onOneLine(`import path from 'node:path';
import pkg from './package.json' with { type: 'json' };
import wordpress from 'unplugin-wordpress/vite';

export default ({ mode }) => ({
	plugins: [
		wordpress({
			compat: 'wp-scripts',
			blocks: { source: 'blocks' },
			entries: { 'css/*': 'styles/*.scss', api: { source: 'js/api.js', global: 'demoApi' } },
			copy: [{ from: 'media', to: 'files' }],
			dependencies: {
				externals: {
					'@acme/settings': { global: 'acme.settings', handle: 'acme-settings' },
					settings: { global: 'acme.settings', handle: 'acme-settings' },
				},
			},
		}),
	],
	define: { VERSION: JSON.stringify(pkg.version), IS_DEV: mode === 'development' ? 'true' : 'false' },
	resolve: { alias: { '@lib': path.resolve(import.meta.dirname, 'js/lib') } },
	build: {
		outDir: 'dist',
		rolldownOptions: {
			external: ['charts'],
			transform: { inject: { $: 'jquery' } },
			output: { globals: { charts: 'Charts' } },
		},
	},
});
`),
	);
	runIn(root, viteBuild(root));
	expect(await outputOf(root, 'dist').asset('api')).toMatchObject({ dependencies: ['acme-settings', 'jquery'] });
	expect(migrate(root).status).toBe(2);
});

test('names each difference, and leaves the scripts until none is left', async () => {
	const files = {
		'package.json': { scripts: { build: 'wp-scripts build' } },
		'demo.php': pluginFile('6.8'),
		'src/index.js': `import './a.css'; wp.blocks.registerBlockType('demo/card', { save: () => <p>LABEL</p>, title: 'OLD' });`,
		'src/a.css': '.a { color: blue }',
		'babel.config.js': `module.exports = { presets: ['@wordpress/babel-preset-default'], plugins: ['./idle.js', './rename.js'] };`,
		'idle.js': `module.exports = () => ({ visitor: { DebuggerStatement: (path) => path.remove() } });`,
		'rename.js': `module.exports = () => ({ visitor: { StringLiteral({ node }) { node.value = node.value.replace('OLD', 'NEW'); } } });`,
		'swap.js': `module.exports = (code) => code.replace('LABEL', 'Swapped').replace('blue', 'green');`,
		'webpack.config.js': `${DEFAULT_CONFIG}
			class StampPlugin {
				apply(compiler) { compiler.hooks.done.tap('stamp', () => require('fs').writeFileSync('stamp.txt', '1')); }
			}
			defaults.module.rules.push({ test: /src.+\\.(js|css)$/, enforce: 'pre', loader: require.resolve('./swap.js') });
			module.exports = { ...defaults, plugins: [...defaults.plugins, new StampPlugin()] };`,
	};
	const root = await createWpScriptsProject(files);
	const { status, text } = migrate(root);
	expect(text).toContain('StampPlugin');
	expect(text).toContain('The loader swap.js');
	expect(text.match(/The Babel config has [\w.]+/g)).toEqual(['The Babel config has rename.js']);
	expect(text).toContain('Vite does not write stamp.txt');
	expect(text).toContain('.a: color was green and is #00f');
	expect(text).toMatch(/save\(\) of the block demo\/card[^]*Swapped[^]*LABEL/);
	expect(status).toBe(1);
	expect(existsSync(`${root}/stamp.txt`)).toBe(false);
	expect(readFileSync(`${root}/package.json`, 'utf8')).toContain('wp-scripts build');

	const own = `${readFileSync(`${root}/vite.config.mjs`, 'utf8')}// Mine.\n`;
	writeFiles(root, { 'vite.config.mjs': own, 'webpack.config.js': `${DEFAULT_CONFIG} module.exports = defaults;` });
	expect(migrate(root)).toMatchObject({ status: 0, text: expect.stringContaining('Used your vite.config.mjs') });
	expect(readFileSync(`${root}/vite.config.mjs`, 'utf8')).toBe(own);
	expect(readFileSync(`${root}/package.json`, 'utf8')).toContain('vite build');
});

test("--dry-run writes nothing, and neither does a move that meets another Vite config or the user's files", async () => {
	const root = await createWpScriptsProject({
		'package.json': { scripts: { build: 'wp-scripts build' } },
		'src/index.js': 'window.a = 1;',
	});
	const before = readFileSync(`${root}/package.json`, 'utf8');
	expect(migrate(root, '--dry-run')).toMatchObject({ status: 0, text: expect.stringContaining('Would write') });

	writeFiles(root, { 'vite.config.js': 'export default {};' });
	expect(migrate(root)).toMatchObject({ status: 1, text: expect.stringContaining('vite.config.js exists') });
	expect(readFileSync(`${root}/package.json`, 'utf8')).toBe(before);

	writeFiles(root, { 'package.json': { scripts: { build: `wp-scripts build --output-path=${root}/build` } } });
	expect(migrate(root)).toMatchObject({ status: 1, text: expect.stringContaining("outside the project's folder") });
	expect(['vite.config.mjs', 'build'].filter((file) => existsSync(`${root}/${file}`))).toEqual([]);
});

test('keeps stylesheets apart from scripts, externals of a second extraction plugin, and a release script', async () => {
	const release = 'wp-scripts build --config release.js';
	const root = await createWpScriptsProject({
		'package.json': { scripts: { build: 'wp-scripts build', release: `wp-scripts build && ${release}` } },
		'demo.php': pluginFile('6.8'),
		'src/admin.js': `import 'jquery-ui-dialog'; import chart from 'chart'; import './admin.css'; window.hasChart = Boolean(chart);`,
		'src/admin.css': '.a { top: 0 }',
		'release.js': `const Copy = require('copy-webpack-plugin');
			module.exports = { entry: {}, output: { path: __dirname + '/release' }, plugins: [new Copy({ patterns: ['demo.php'] })] };`,
		'webpack.config.js': `${DEFAULT_CONFIG}
			const Extraction = require('@wordpress/dependency-extraction-webpack-plugin');
			defaults.plugins.find((plugin) => plugin.constructor.name === 'MiniCssExtractPlugin').options.filename = 'css/[name].css';
			module.exports = {
				...defaults,
				entry: { admin: './src/admin.js' },
				output: { ...defaults.output, filename: 'js/[name].js' },
				externalsType: 'window',
				externals: { chart: 'my-chart' },
				plugins: [...defaults.plugins, new Extraction({ requestToExternal: (request) => request.match(/^jquery-ui-.*/)?.[0] })],
			};`,
	});
	const { status, text } = migrate(root);
	expect({ status, text }).toMatchObject({ status: 0, text: expect.stringMatching(/need it:\n +"release"/) });
	expect(readFileSync(`${root}/package.json`, 'utf8')).toContain(`vite build && ${release}`);

	runIn(root, viteBuild(root));
	const { asset, files, outDir } = outputOf(root);
	expect(files()).toContain('css/admin.css');
	expect(await asset('js/admin')).toMatchObject({ dependencies: ['jquery-ui-dialog'] });
	expect((await runScripts(outDir, ['js/admin.js'])).window.hasChart).toBe(false);
});

test('joins the commands of one build, and names what only development has and what still needs wp-scripts', async () => {
	const admin = 'src/admin/*.js --output-path=assets/admin';
	const root = await createWpScriptsProject({
		'package.json': {
			scripts: {
				build: 'npm run build:admin && npm run build:site',
				'build:admin': `wp-scripts build ${admin}`,
				'build:site': 'wp-scripts build src/site.js --output-path=assets/site',
				start: `concurrently "wp-scripts start ${admin}" "wp-scripts start src/site.js --output-path=assets/site"`,
				format: 'wp-scripts format src',
				lint: `concurrently "wp-scripts lint-style" "wp-scripts lint-js 'src/*.js' --fix"`,
				engines: 'wp-scripts check-engines',
				node: 'wp-scripts check-engines --node 20',
				icons: 'sass icons.scss icons.css',
				test: 'wp-scripts test-unit-js',
			},
			devDependencies: { '@wordpress/scripts': '^35.0.0' },
		},
		'.husky/pre-commit': '# wp-scripts format\nnpx wp-scripts lint-js',
		'.stylelintignore': 'mine',
		'src/admin/a.js': 'window.a = 1;',
		'src/site.js': 'window.site = typeof DEBUG;',
		'webpack.config.js': `${DEFAULT_CONFIG}
			class ReloadPlugin { apply() {} }
			// As wp-scripts 22 does.
			require('crypto').createHash('md4');
			if (defaults.mode === 'development') {
				const copy = new (require('copy-webpack-plugin'))({ patterns: ['mocks'] });
				defaults.plugins.push(new ReloadPlugin(), copy, new (require('webpack').DefinePlugin)({ DEBUG: 'true' }));
				defaults.module.rules.push({ oneOf: [{ loader: 'trace-loader' }] });
			}
			module.exports = defaults;`,
	});
	const { status, text } = migrate(root);
	expect({ status, text }).toMatchObject({ status: 0 });
	expect(text).toContain('Only in development, the webpack config has trace-loader, ReloadPlugin, a copy of mocks.');
	expect(text).toMatch(/need it:\n +"test" .*Vitest.*\n +\.husky\/pre-commit /);
	expect(text).toMatch(/npm install .* sass@1\./);
	expect(text).not.toContain('npm uninstall');

	const read = (file: string) => readFileSync(`${root}/${file}`, 'utf8');
	expect(JSON.parse(read('package.json')).scripts).toMatchObject({
		build: 'vite build',
		start: 'vite build --watch --mode development',
		engines: expect.stringMatching(/^check-node-version --node "\^20.+" --npm ">=8.+"$/),
		node: 'check-node-version --node 20',
		format: 'prettier --write "src/**/*.{js,jsx,json,ts,tsx,yml,yaml}"',
		lint: String.raw`concurrently "stylelint \"**/*.{css,pcss,scss}\"" "eslint 'src/*.js' --fix"`,
	});
	expect(read('vite.config.mjs')).toContain("'admin/*': 'src/admin/*.js'");
	expect(read('vite.config.mjs')).toContain("DEBUG: mode === 'development' ? 'true' : 'undefined'");
	expect(read('.stylelintignore')).toBe('mine');
	expect(read('.prettierignore')).toContain('\n/assets\n');
});

test("builds into several folders of a theme's root with one config, and leaves a start that names files otherwise", async () => {
	const root = await createWpScriptsProject({
		'package.json': {
			scripts: { build: 'wp-scripts build --webpack-copy-php', start: 'wp-scripts start --webpack-copy-php' },
		},
		'style.css': '/*\nTheme Name: Demo\n*/',
		'src/blocks/card/block.json': block('card', { render: 'file:./render.php' }),
		'src/blocks/card/render.php': "<?php require __DIR__ . '/body.php';",
		'src/blocks/card/body.php': '<?php // The body.',
		'src/site.js': 'window.site = 1;',
		'webpack.config.js': `process.env.WP_SOURCE_PATH = 'src/blocks';
			${DEFAULT_CONFIG}
			const filename = defaults.mode === 'production' ? '[name].min.js' : '[name].js';
			module.exports = { ...defaults, entry: { '../js/site': './src/site.js' }, output: { path: __dirname + '/blocks', filename } };`,
	});
	const before = listFiles(root);
	const { status, text } = migrate(root);
	expect({ status, text }).toMatchObject({ status: 0, text: expect.stringMatching(/need it:\n +"start"/) });
	runIn(root, viteBuild(root));
	expect(listFiles(root).filter((file) => !before.includes(file))).toEqual([
		'blocks/card/block.json',
		'blocks/card/body.php',
		'blocks/card/render.php',
		'js/site.min.asset.php',
		'js/site.min.js',
		'unplugin-wordpress.json',
		'vite.config.mjs',
	]);
});
