import { SourceMap } from 'node:module';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { BUNDLERS } from '../support/bundlers.ts';
import { buildProject } from '../support/output.ts';
import { runModule, runScripts } from '../support/page.ts';

const STATE = `report('state'); export let count = 0; export function increment() { count++; }`;

describe.each(BUNDLERS)('%s', (bundler) => {
	test('entries that share modules stand alone, with live bindings and in import order', async () => {
		const output = await buildProject(
			bundler,
			{
				'a.js': `import './first'; import { count, increment } from './state'; import './other'; import './last'; increment(); report(count);`,
				'b.js': `import './other'; import { count } from './state'; import { even } from './even'; var link = 1, chunks = 2; report([count, even(4), link + chunks, typeof base]);`,
				'c.js': `import { odd } from './odd'; report(odd(3));`,
				'first.js': `report('first');`,
				'other.js': `report('other');`,
				'last.js': `report('last');`,
				'state.js': STATE,
				'even.js': `import { odd } from './odd'; export function even(n) { return n === 0 || odd(n - 1); }`,
				'odd.js': `import { even } from './even'; export function odd(n) { return n !== 0 && even(n - 1); }`,
			},
			{ options: { entries: { a: 'a.js', b: 'b.js', c: 'c.js' } } },
		);
		const page = await runScripts(output.outDir, ['a.js', 'b.js', 'c.js']);

		expect(page.reports).toEqual([
			'first',
			'state',
			'other',
			'last',
			1,
			'other',
			'state',
			[0, true, 3, 'undefined'],
			true,
		]);
		expect(output.files().filter((file) => file.endsWith('.js'))).toEqual(['a.js', 'b.js', 'c.js']);
		expect(page.leaks()).toEqual([]);
	});

	test('an entry can offer its exports as a global', async () => {
		const entries = { api: { source: 'api.js', global: 'myApi' } };
		const output = await buildProject(bundler, { 'api.js': `export const answer = 42;` }, { options: { entries } });

		const page = await runScripts(output.outDir, ['api.js']);
		expect(page.leaks()).toEqual(['myApi']);
		expect(page.window.myApi.answer).toBe(42);
	});

	test('one entry may import another', async () => {
		const files = {
			'a.js': `export const name = 'a'; report('ran a');`,
			'b.js': `import { name } from './a'; report(name);`,
			'c.js': `import('./a').then(({ name }) => report('lazy ' + name));`,
		};
		const output = await buildProject(bundler, files, { options: { entries: { a: 'a.js', b: 'b.js', c: 'c.js' } } });

		const page = await runScripts(output.outDir, ['a.js', 'b.js', 'c.js']);
		await expect.poll(() => page.reports).toEqual(['ran a', 'ran a', 'a', 'ran a', 'lazy a']);
	});

	test('a lazy chunk of a classic script shares its state, brings its CSS and is cache-busted', async () => {
		const output = await buildProject(bundler, {
			'src/index.js': `
				import { count, increment } from './state';
				increment();
				window.document.onclick = () => import('./deep/lazy').then((lazy) => lazy.default()).then(() => report(count));`,
			'src/state.js': STATE,
			'src/deep/lazy.js': `import { increment } from '../state'; import './lazy.css'; export default () => import('./lazier').then(increment);`,
			'src/deep/lazier.js': `import { increment } from '../state'; increment();`,
			'src/deep/lazy.css': 'body { margin-left: 7px }',
		});
		const page = await runScripts(output.outDir, ['index.js']);
		expect(page.requests).toHaveLength(1);

		page.window.document.onclick();
		await expect.poll(() => page.reports).toEqual(['state', 3]);
		expect(page.window.getComputedStyle(page.window.document.body).marginLeft).toBe('7px');
		expect(page.requests.slice(1)).toEqual(
			Array(3).fill(expect.stringMatching(/^chunks\/.*lazi?e?[ry].*\.(js|css)\?ver=\w{8}/)),
		);
		expect(page.leaks()).toEqual([]);

		const rtl = await runScripts(output.outDir, ['index.js'], `document.dir = 'rtl'`);
		await rtl.window.document.onclick();
		expect(rtl.window.getComputedStyle(rtl.window.document.body).marginRight).toBe('7px');
	});

	test.each(['lazy.css', 'only-styles.js'])('import() of %s loads a stylesheet', async (target) => {
		const output = await buildProject(bundler, {
			'src/index.js': `import('./${target}').then(() => report('loaded'));`,
			'src/only-styles.js': `import './lazy.css';`,
			'src/lazy.css': 'body { top: 7px }',
		});
		const page = await runScripts(output.outDir, ['index.js']);

		await expect.poll(() => page.reports).toEqual(['loaded']);
		expect(page.window.getComputedStyle(page.window.document.body).top).toBe('7px');
	});

	test('a lazy chunk of a module shares its state, and does not run the entry again', async () => {
		const output = await buildProject(
			bundler,
			{
				'view.js': `import { count, increment } from './state'; report('entry'); increment(); import('./lazy').then(() => report(count));`,
				'state.js': STATE,
				'lazy.js': `import { increment } from './state'; increment();`,
			},
			{ options: { entries: { view: { source: 'view.js', module: true } } } },
		);
		expect(runModule(output.outDir, 'view.js')).toEqual(['state', 'entry', 2]);
	});

	test('top-level await works in a classic script, in a shared module too', async () => {
		const files = {
			'a.js': `import { value } from './slow'; report(value + await 1);`,
			'b.js': `import { value } from './slow'; report(value);`,
			'slow.js': `export const value = await Promise.resolve(2);`,
		};
		const output = await buildProject(bundler, files, { options: { entries: { a: 'a.js', b: 'b.js' } } });

		const page = await runScripts(output.outDir, ['a.js', 'b.js']);
		await expect.poll(() => page.reports.toSorted()).toEqual([2, 3]);
	});

	test.each([false, true])('SCRIPT_DEBUG follows the mode (development: %s)', async (development) => {
		const source = `report([SCRIPT_DEBUG, globalThis.SCRIPT_DEBUG, { SCRIPT_DEBUG }, ((SCRIPT_DEBUG) => SCRIPT_DEBUG)(1), 'SCRIPT_DEBUG']);`;
		const output = await buildProject(bundler, { 'src/index.js': source }, { development });

		const { reports } = await runScripts(output.outDir, ['index.js']);
		expect(reports).toEqual([[development, development, { SCRIPT_DEBUG: development }, 1, 'SCRIPT_DEBUG']]);
	});

	test('source maps lead to the right lines', async () => {
		const output = await buildProject(
			bundler,
			{
				'src/a/entry.js': `import { __ } from '@wordpress/i18n';\nimport '../shared';\nimport './one.css';\nimport './two.scss';\n/* translators: Note */\nreport(__('Text', 'demo'));\nwindow.inEntry();\nimport('./lazy');`,
				'src/a/lazy.js': `\n\n\nwindow.inLazy();`,
				'src/a/one.css': `\n.one { left: 1px }`,
				'src/a/two.scss': `$width: 2px;\n\n.two { width: $width }`,
				'src/b.js': `import './shared';`,
				'src/shared.js': `import { select } from '@wordpress/data';\n\nselect();\nwindow.inShared();`,
			},
			{ sourcemap: true, options: { entries: { 'a/entry': 'src/a/entry.js', b: 'src/b.js' } } },
		);
		const origin = (file: string, needle: string) => {
			const text = output.text(file);
			expect(text).toContain(`sourceMappingURL=${path.basename(file)}.map`);
			const before = text.slice(0, text.indexOf(needle)).split('\n');
			const entry = new SourceMap(output.json(`${file}.map`)).findEntry(before.length - 1, before.at(-1).length);
			return `${path.basename(entry.originalSource)}:${entry.originalLine + 1}`;
		};

		expect(origin('a/entry.js', 'inEntry')).toBe('entry.js:7');
		expect(origin('a/entry.js', 'inShared')).toBe('shared.js:4');
		expect(
			origin(
				output.files().find((file) => /lazy.*\.js$/.test(file)),
				'inLazy',
			),
		).toBe('lazy.js:4');
		expect(origin('a/entry.css', '.one')).toBe('one.css:2');
		expect(origin('a/entry.css', '.two')).toBe('two.scss:3');
		expect(output.json('a/entry.js.map').sources.join()).not.toContain(output.root);
	});
});
