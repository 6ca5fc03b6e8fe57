import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { buildProject } from '@unplugin-wordpress/test-projects/output';
import { runScripts } from '@unplugin-wordpress/test-projects/page';
import { describe, expect, test } from 'vitest';

describe.each(['vite', 'rolldown', 'rollup'] as const)('%s', (bundler) => {
	test('after a deploy, an open page gets from a lazy chunk what it means, or an error', async () => {
		const names = ['reworded', 'needy', 'upgraded'];
		const load = (name) => `import('./${name}.js').then(({ run }) => run()).catch(({ message }) => message)`;
		const index = `import * as api from './api.js'; import { save, drop } from 'store';
			window.used = [api.preview, api.remove, save, drop];
			Promise.all([${names.map(load)}]).then(report);`;
		const api = `export const preview = () => window.a ?? 'preview', remove = () => window.b ?? 'REMOVE';`;
		const store = (save, drop) =>
			`const ${save} = () => window.c ?? 'save', ${drop} = () => window.d ?? 'DROP'; export { ${save} as save, ${drop} as drop };`;
		const before = {
			'node_modules/store/package.json': { name: 'store', type: 'module', main: 'index.js' },
			'node_modules/store/index.js': store('e', 't'),
			'src/index.js': index,
			'src/api.js': api,
			'src/reworded.js': `import { preview } from './api.js'; export const run = () => preview();`,
			'src/needy.js': `import { preview } from './api.js'; export const run = () => preview() + '!';`,
			'src/upgraded.js': `import { save } from 'store'; export const run = () => save();`,
		};
		const old = await buildProject(bundler, before);
		const deployed = await buildProject(bundler, {
			...before,
			'node_modules/store/index.js': store('t', 'e'),
			'src/api.js': `export const limit = Number(window.limit ?? 5); ${api}`,
			'src/reworded.js': `import { preview } from './api.js'; export const run = () => 'new ' + preview();`,
			'src/needy.js': `import { limit } from './api.js'; export const run = () => limit;`,
		});
		writeFileSync(path.join(deployed.outDir, 'index.js'), old.text('index.js'));

		const page = await runScripts(deployed.outDir, ['index.js']);
		const error = 'Stale page. Reload it.';
		await expect.poll(() => page.reports).toEqual([['new preview', error, error]]);
	});

	test('a lazy module passes on live bindings, and awaits only at its top level', async () => {
		const files = {
			'src/index.js': `import { reset } from './state.js';
				async function read() {
					const all = await import('./outer.js');
					const before = all.count;
					reset(7);
					report([before, all.count, all.renamed, all['odd name'], all.late]);
				}
				read();`,
			'src/state.js': 'export let count = 3; export const reset = (to) => { count = to; };',
			'src/outer.js': `export * from './state.js';
				export { count as renamed, count as 'odd name' } from './state.js';
				export const late = await (Promise.resolve('late'));`,
		};
		const page = await runScripts((await buildProject(bundler, files)).outDir, ['index.js']);
		await expect.poll(() => page.reports).toEqual([[3, 7, 7, 7, 'late']]);
	});

	test('a module without side effects runs its imports in the lazy chunk that uses it', async () => {
		const files = {
			'node_modules/kit/package.json': { name: 'kit', type: 'module', main: 'index.js', sideEffects: false },
			'node_modules/kit/index.js': `export * from './loud.js'; export * from './unused.js';`,
			'node_modules/kit/loud.js': `import 'noisy'; import 'common'; export const loud = () => window.loud ?? 'loud';`,
			'node_modules/kit/unused.js': `import 'noisy/other.js'; export const unused = () => window.unused;`,
			'node_modules/noisy/index.js': `report('noisy'); export {};`,
			'node_modules/noisy/other.js': `report('other'); export {};`,
			'node_modules/common/index.js': `module.exports = report('common');`,
			'src/a.js': `import('./lazy.js');`,
			'src/lazy.js': `import { loud } from 'kit'; report(loud());`,
			'src/b.js': `import * as kit from 'kit'; report(Object.values(kit));`,
		};
		const { outDir } = await buildProject(bundler, files, { options: { entries: { a: 'src/a.js', b: 'src/b.js' } } });
		const page = await runScripts(outDir, ['a.js']);
		await expect.poll(() => page.reports).toEqual(['noisy', 'common', 'loud']);
	});

	test('chunks have names that ignore files keep and Plugin Check takes', async () => {
		const files = {
			'assets/src/a.js': `import './first.js'; import './shared.js'; report('a'); import('./panel.js'); import('kit/dist/late.js');`,
			'assets/src/b.js': `import './shared.js';`,
			'assets/src/first.js': `report('first');`,
			'assets/src/shared.js': `report('shared');`,
			'assets/src/panel.js': `report('panel');`,
			'node_modules/kit/dist/late.js': `report('late'); export {};`,
		};
		const entries = Object.fromEntries(
			['a', 'b'].map((name) => [name, { source: `assets/src/${name}.js`, module: true }]),
		);
		const output = await buildProject(bundler, files, { options: { entries } });
		expect(output.files().filter((file) => file.endsWith('.module.js'))).toEqual([
			'a.1.module.js',
			'chunks/assets/src-panel.module.js',
			'chunks/assets/src-shared.module.js',
			'chunks/vendor-kit/dist-late.module.js',
		]);
	});
});
