import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { CHECKOUT, documentedRecipe, install, runIn } from '../support/installed.ts';
import { block, outputOf } from '../support/output.ts';
import { runModule, runScripts } from '../support/page.ts';
import { createProject, scratchFolder, writeFiles } from '../support/project.ts';

const scratch = scratchFolder();
const tarball = inject('tarball');

afterAll(() => rmSync(scratch, { recursive: true }));

/** Each of a recipe's packages that is a peer of ours, at the oldest version that the range allows. */
function atFloors(packages: string[]): string[] {
	const { peerDependencies } = JSON.parse(readFileSync(path.join(CHECKOUT, 'package.json'), 'utf8'));
	const floorOf = (name: string) => peerDependencies[name === '@rspack/cli' ? '@rspack/core' : name]?.slice('^'.length);
	// webpack-cli 7 needs a later webpack than we do.
	return packages.map((name) => (floorOf(name) ? `${name}@${floorOf(name)}` : name.replace(/^webpack-cli$/, '$&@6')));
}

/** Chunks, the order of shared modules, and files are where versions of a bundler differ most. */
const LINKED = {
	'src/index.js': `import './first.js'; import './shared.js'; import './index.scss'; import dot from './dot.png';
		report(/dot.*png/.test(dot)); window.later = import('./lazy.js');`,
	'src/first.js': `report('first'); (function () { implicit = 1; })();`,
	'src/shared.js': `report('shared'); export const count = { value: window.length };`,
	'src/lazy.js': `import { count } from './shared.js'; report(['lazy', count.value, <b />]);`,
	'src/index.scss': '.a { background: url(./dot.png) }',
	'src/dot.png': Buffer.alloc(20_000, 7),
	'src/other/block.json': block('other', { viewScript: 'file:./view.js', viewScriptModule: 'file:./module.js' }),
	'src/other/view.js': `import '../shared.js';`,
	'src/other/module.js': `import { state } from './state.js'; state.count++; import('./later.js');`,
	'src/other/state.js': 'export const state = { count: Math.sign(Date.now()) };',
	'src/other/later.js': `import { state } from './state.js'; report(state.count);`,
};

describe.each([
	['newest', (packages: string[]) => packages],
	['oldest', atFloors],
])('with the %s peers', (_, versionsOf) => {
	test.each(BUNDLERS)('the documented set-up for %s builds the example plugin and theme', async (bundler) => {
		const { packages, command, configFile, config } = documentedRecipe(bundler);
		const root = createProject({ [configFile]: config, ...LINKED });
		cpSync(path.join(CHECKOUT, 'test-projects/example-plugin/src'), path.join(root, 'src'), { recursive: true });
		cpSync(path.join(CHECKOUT, 'test-projects/example-theme/theme.json'), path.join(root, 'theme.json'));
		install(root, [tarball, ...versionsOf(packages)]);
		runIn(root, ['npx', ...command]);

		const output = outputOf(root);
		expect(Object.keys(await output.php('blocks-manifest.php'))).toEqual(['counter', 'notice', 'other']);
		expect((await output.asset('notice/view')).dependencies).toEqual(['wp-dom-ready', 'wp-i18n']);
		expect(await output.asset('counter/view')).toMatchObject({ dependencies: ['@wordpress/interactivity'] });
		expect(output.text('notice/style-index-rtl.css')).toMatch(/border-right: ?4px/);
		expect(output.text('theme/global-styles.css')).toContain('--wp--preset--color--');

		const { window, reports } = await runScripts(
			output.outDir,
			['index.js'],
			'ReactJSXRuntime = { jsx: (type) => type }',
		);
		await window.later;
		expect(reports).toEqual(['first', 'shared', true, ['lazy', 0, 'b']]);
		expect(runModule(output.outDir, 'other/module.js')).toEqual([2]);
		expect(output.files()).toContain(/images\/dot[\w.-]*\.png/.exec(output.text('index.css'))?.[0]);
	});
});

test.each([
	['vite', 'vite@7', /with Vite 7\.\d.*works with Vite 8/],
	['vite', 'vite@6', /with this version of Vite.*works with Vite 8/],
	['rollup', 'rollup@4.40', /with Rollup 4\.40.*works with Rollup 4, from/],
])('%s refuses to build with %s', (bundler, old, message) => {
	const { command } = documentedRecipe(bundler);
	const config = `import wordpress from 'unplugin-wordpress/${bundler}'; export default { plugins: [wordpress()] };`;
	const root = createProject({ [`${bundler}.config.mjs`]: config, 'src/index.js': 'report(1);' });
	install(root, ['--legacy-peer-deps', tarball, old]);
	expect(() => runIn(root, ['npx', ...command])).toThrow(message);
	expect(existsSync(path.join(root, 'build'))).toBe(false);
});

describe.each([
	['a tarball', () => tarball],
	['a git URL', () => `git+${pathToFileURL(CHECKOUT)}`],
])('installed from %s', (_, source) => {
	const root = path.join(scratch, 'project');
	beforeAll(() => {
		rmSync(root, { recursive: true, force: true });
		install(root, [source(), 'vite', 'typescript@6', '@types/node@20', '@types/react@18']);
		writeFiles(root, {
			'src/card/block.json': block('card', { editorScript: 'file:./index.js' }),
			'src/card/index.js': `import { registerBlockType } from '@wordpress/blocks'; registerBlockType('demo/card');`,
		});
	});

	test.each([
		['import.mjs', `import wordpress from 'unplugin-wordpress/vite'; export default { plugins: [wordpress()] };`],
		['require.cjs', `module.exports = { plugins: [require('unplugin-wordpress/vite')()] };`],
		[
			'named.cjs',
			`const all = require('unplugin-wordpress/vite'); exports.plugins = [all.blockJson(), all.dependencyExtraction()];`,
		],
	])('builds a block through %s', async (file, config) => {
		rmSync(path.join(root, 'build'), { recursive: true, force: true });
		writeFiles(root, { [file]: config });
		runIn(root, ['npx', 'vite', 'build', '--config', file]);
		expect((await outputOf(root).asset('card/index')).dependencies).toEqual(['wp-blocks']);
	});

	test('the library and the command run', () => {
		const code = `console.log(require('unplugin-wordpress').applyBlockHooks('<!-- wp:search  /-->', []))`;
		expect(runIn(root, ['node', '-e', code])).toBe('<!-- wp:search /-->\n');
		expect(runIn(root, ['npx', 'unplugin-wordpress', 'check'])).toBe('0 errors, 0 warnings\n');
	});

	test.each(['nodenext', 'preserve'])('the types resolve, with module %s', (module) => {
		const compilerOptions = { module, strict: true, noEmit: true, types: ['node', 'unplugin-wordpress/client'] };
		writeFiles(root, {
			'tsconfig.json': { compilerOptions, include: ['types.*'] },
			'types.mts': `
				import { applyBlockHooks, compileTheme, type Diagnostic } from 'unplugin-wordpress';
				import wordpress, { themeJson, type Options } from 'unplugin-wordpress/vite';
				import forWebpack from 'unplugin-wordpress/webpack';
				import { defineConfig } from 'vite';
				import url, { ReactComponent } from './icon.svg';
				import classes from './card.module.scss';
				import './card.scss';

				const options: Options = { entries: { admin: 'admin.js' }, theme: { scope: '.a' } };
				export default defineConfig({ plugins: [wordpress(options), themeJson()] });
				export const diagnostics: readonly Diagnostic[] = (await compileTheme({ root: '.' })).diagnostics;
				export const texts: string[] = [applyBlockHooks('', []), url, classes['title']];
				export const icon: import('react').FunctionComponent<{ width: number }> = ReactComponent;
				export const isDebug: boolean = SCRIPT_DEBUG;
				// @ts-expect-error No such option.
				forWebpack({ entrys: {} });`,
			'types.cts': `
				import wordpress = require('unplugin-wordpress/webpack');
				export const plugins = [wordpress.default({ rtl: false }), wordpress.blockJson()];`,
		});
		expect(runIn(root, ['npx', 'tsc'])).toBe('');
	});
});
