import { rmSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, inject, test } from 'vitest';
import { CHECKOUT, install, runIn } from '../support/installed.ts';
import { block, outputOf } from '../support/output.ts';
import { scratchFolder, writeFiles } from '../support/project.ts';

const scratch = scratchFolder();
const tarball = inject('tarball');

afterAll(() => rmSync(scratch, { recursive: true }));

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
