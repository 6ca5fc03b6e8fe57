import { describe, expect, test } from 'vitest';
import { build } from '../support/bundlers.ts';
import { buildProject, failureOf, outputOf } from '../support/output.ts';
import { runScripts } from '../support/page.ts';
import { createProject, writeFiles } from '../support/project.ts';
import { eventually, settle, watch } from '../support/watch.ts';
import {
	JQUERY,
	OWN_RESULTS,
	OWN_SOURCES,
	projectForWebpack,
	RESULTS,
	SET_UP,
} from '../support/written-for-webpack.ts';

async function resultsOf(root: string) {
	// Only a script, and not `eval()`, can declare a global with `let`.
	const setUp = `document.head.append(Object.assign(document.createElement('script'), { text: ${JSON.stringify(SET_UP)} }))`;
	const { window } = await runScripts(outputOf(root).outDir, ['index.js'], `${JQUERY};${setUp}`);
	await window.later;
	return JSON.parse(JSON.stringify(window.results));
}

/** The place and code of each warning. */
const placesIn = (warnings: string[]) =>
	warnings.map((text) => /([\w/.]+:\d+):\d+ warning \[build\/([\w-]+)\]/.exec(text)?.slice(1).join(' ') ?? text).sort();

test('webpack itself gives the results that the others are compared with', async () => {
	const root = projectForWebpack();
	await build('webpack', root, { minify: false });
	expect(await resultsOf(root)).toEqual(RESULTS);
});

test('Rollup needs no plugin for CommonJS in the project', async () => {
	const root = createProject({ ...OWN_SOURCES, 'src/index.js': `import './own.js';` });
	const configure = (config) => (config.plugins = config.plugins.filter((plugin) => plugin?.name !== 'commonjs'));
	expect(await build('rollup', root, { configure })).toEqual({ warnings: [] });
	expect(await resultsOf(root)).toEqual(OWN_RESULTS);
});

test('Rolldown reports a require() that it cannot resolve', async () => {
	const { warnings } = await buildProject('rolldown', {
		'src/index.js': `report(1);\nreport(require('missing'));\ntry { require('optional'); } catch {}`,
	});
	expect(placesIn(warnings.filter((text) => text.includes('[build/')))).toEqual(['src/index.js:2 computed-path']);
});

describe.each(['vite', 'rolldown', 'rollup'] as const)('%s', (bundler) => {
	test('code that was written for webpack does the same, without a warning', async () => {
		const root = projectForWebpack();
		// Terser is slow on select2, and is not under test here.
		expect(await build(bundler, root, { minify: bundler !== 'rollup' })).toEqual({ warnings: [] });
		expect(await resultsOf(root)).toEqual(RESULTS);
		expect((await outputOf(root).asset('index')).dependencies).toEqual(['jquery']);
	});

	test('what cannot work is reported where it stands, and guarded or unused code is not', async () => {
		const { warnings } = await buildProject(bundler, {
			'src/index.js': [
				`import { used } from './library.js'; import './legacy.js'; import './typed.ts'; import 'old'; used();`,
				`report(process.env.API_URL, process.env.NODE_ENV);`,
				`report(require(window.name));`,
				`report(require.resolve('./library.js'));`,
				`report(__webpack_require__.p);`,
				`report(Buffer.from('a'));`,
				`report(require.context(window.folder));`,
				`import('./nowhere/' + window.name + '.js');`,
				`import(window.url); import(/* webpackIgnore: true */ './made-elsewhere.js');`,
				`if (typeof process !== 'undefined') report(process.cwd(), process.env.HOME);`,
				`report(typeof __webpack_nonce__ === 'string' && __webpack_nonce__);`,
				`try { report(require(window.name)); } catch {}`,
				`report((process, require) => require(process.name));`,
			].join('\n'),
			'src/library.js': `export const used = () => report(1);\nexport const unused = () => Buffer.from('a');`,
			'src/legacy.js': `report(function () {\nreturn arguments.callee; });\nif (window.a) { function late() {} }\nlate();`,
			'src/typed.ts': `interface Shape { process: string; module: typeof Buffer }\n\nreport(__webpack_hash__ as string);\nexport {};`,
			'node_modules/old/index.js': `exports.forNode = function () { return Buffer.alloc(1); };\nreport(process.platform, process.env.DEBUG);`,
		});
		expect(placesIn(warnings)).toEqual([
			'node_modules/old/index.js:2 node-only',
			'src/index.js:2 node-only',
			'src/index.js:3 computed-path',
			'src/index.js:4 webpack-only',
			'src/index.js:5 webpack-only',
			'src/index.js:6 node-only',
			'src/index.js:7 computed-path',
			'src/index.js:8 computed-path',
			'src/legacy.js:2 sloppy-mode',
			'src/legacy.js:4 sloppy-mode',
			'src/typed.ts:3 webpack-only',
		]);
	});

	test("a module of Node's is reported, unless the package does without it in browsers", async () => {
		const files = {
			'src/index.js': `import 'careful'; import 'careless';`,
			'node_modules/careful/package.json': { browser: { fs: false } },
			'node_modules/careful/index.js': `report(require('fs').readFileSync);`,
			'node_modules/careless/package.json': {},
			'node_modules/careless/index.js': `'use strict';\nexports.a = report(require('path').join('a'));`,
		};
		const checks = { 'build/node-only': 'error' };
		const message = await failureOf(buildProject(bundler, files, { options: { checks } }));
		expect(message).toMatch(/careless\/index\.js:2:\d+ error \[build\/node-only\] "path"/);
		expect(message).not.toMatch(/careful\/index\.js/);
	});

	test('syntax that strict mode forbids fails the build', async () => {
		const files = {
			'src/index.js': `import './legacy.js';`,
			'src/legacy.js': `report(1);\nwith (window) report(name);`,
		};
		expect(await failureOf(buildProject(bundler, files))).toMatch(/legacy\.js\W+2:/);
	});

	test('webpackIgnore leaves an import to the browser', async () => {
		const source = `import(/* webpackIgnore: true */ './settings.js'); import(/* webpackIgnore: true */ '@wordpress/nowhere');`;
		const { text, asset, warnings } = await buildProject(bundler, { 'src/index.js': source });
		expect(text('index.js')).toMatch(/import\(.*\.\/settings\.js.*import\(.*@wordpress\/nowhere/s);
		expect([warnings, (await asset('index')).dependencies]).toEqual([[], []]);
	});

	test('a watcher adds a new file to its context', async () => {
		const root = createProject({
			'src/index.js': `report(require.context('../parts').keys());`,
			'parts/one.js': 'export default 1;',
		});
		await settle(await watch(bundler, root));
		writeFiles(root, { 'parts/two.js': 'export default 2;' });
		await eventually(() => outputOf(root).text('index.js')).toContain('./two.js');
	});

	test.each(['preserve', 'react', 'react-jsxdev'])(
		"JSX uses WordPress's runtime when tsconfig.json says %s",
		async (jsx) => {
			const { outDir, asset, warnings } = await buildProject(bundler, {
				'tsconfig.json': { compilerOptions: { jsx, allowJs: true } },
				'src/index.js': `import './typed.tsx'; report(<b />);`,
				'src/typed.tsx': `report(<i />);`,
			});
			const { reports } = await runScripts(outDir, ['index.js'], 'ReactJSXRuntime = { jsx: (type) => type }');
			expect([reports, warnings, (await asset('index')).dependencies]).toEqual([['i', 'b'], [], ['react-jsx-runtime']]);
		},
	);

	test('JSX uses the import source that the project chose', async () => {
		const configure = (config) =>
			(config.plugins = config.plugins.filter((plugin) => !/^(swc|commonjs)$/.test(plugin?.name)));
		const files = {
			'tsconfig.json': { extends: './base.json' },
			'base.json': { compilerOptions: { jsx: 'preserve', jsxImportSource: 'other', allowJs: true } },
			'src/index.js': `report(<b />, SCRIPT_DEBUG);`,
			'node_modules/other/index.js': 'export const createElement = 0;',
			'node_modules/other/jsx-runtime.js': 'export const jsx = (type) => `other ${type}`;',
		};
		const { outDir } = await buildProject(bundler, files, { configure });
		expect((await runScripts(outDir, ['index.js'])).reports).toEqual(['other b']);
	});

	test('an import that names a loader is refused, with its place', async () => {
		const root = createProject({
			'src/index.js': `report(1);\nimport url from 'file-loader?name=[name].js!./worker.js';\nreport(url);`,
			'src/worker.js': '',
			'node_modules/file-loader/index.js': 'export default function loader() {}',
		});
		expect(await failureOf(build(bundler, root))).toMatch(/index\.js:2:[^]*webpack loader[^]*worker\.js\?url/);
	});

	test('"use client" gives no warning', async () => {
		const { warnings } = await buildProject(bundler, {
			'src/index.js': `import { a } from 'kit'; report(a());`,
			'node_modules/kit/index.js': `'use client';\nexport const a = () => window.a;`,
		});
		expect(warnings).toEqual([]);
	});
});
