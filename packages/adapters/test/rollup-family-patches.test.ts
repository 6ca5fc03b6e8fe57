import path from 'node:path';
import { buildProject } from '@unplugin-wordpress/test-projects/output';
import { expect, test } from 'vitest';
import { withTrueMetadata } from '../src/rollup-family/patches/chunk-metadata.ts';

const FILES = {
	'src/a.js': "import { now } from './shared.js'; report(now);",
	'src/b.js': "import { now } from './shared.js'; report(now + 1);",
	'src/shared.js': 'export const now = Date.now();',
};
const options = { entries: { a: 'src/a.js', b: 'src/b.js' } };

test.each(['vite', 'rolldown', 'rollup'])(
	'%s: a renderChunk hook gets whole scripts, or a warning names its plugin',
	async (bundler) => {
		const seen = {};
		const listed = { name: 'listed', renderChunk: (code, { fileName }) => void (seen[fileName] = code) };
		const late = { name: 'late', renderChunk: () => null };
		const handler = (given) => ({ ...given, plugins: [given.plugins, late] });
		const configure = (config) => config.plugins.push(listed, { name: 'adder', options: { order: 'post', handler } });
		const { warnings } = await buildProject(bundler, FILES, { options, configure });

		expect(seen['a.js']).toContain('Date.now()');
		expect(warnings).toEqual([expect.stringContaining('"late" gets the chunks before they are linked')]);
	},
);

test('chunks that refuse their true modules give a warning', () => {
	const build = { project: { root: '/project' }, diagnostics: [] };
	const driver = { build, metadata: new Map([['a.js', { moduleIds: ['a.js', 'shared.js'] }]]) };
	const plugin = withTrueMetadata({ name: 'analyser', generateBundle() {} }, driver);
	plugin.generateBundle.handler({}, { 'a.js': Object.freeze({ type: 'chunk', moduleIds: ['a.js'] }) });
	expect(build.diagnostics).toMatchObject([{ code: 'build/patch-not-applied' }]);
});

test.each(['vite', 'rolldown', 'rollup'])(
	'%s: a later plugin is told what each script holds and loads',
	async (bundler) => {
		let seen;
		const later = {
			name: 'later',
			writeBundle(_, { 'a.js': { imports, dynamicImports, moduleIds, modules } }) {
				const names = (ids) =>
					ids
						.map((id) => path.basename(id))
						.filter((name) => /^(?:a|b|shared|lazy)\.js$/.test(name))
						.sort();
				seen = { imports, dynamicImports, moduleIds: names(moduleIds), modules: names(Object.keys(modules)) };
			},
		};
		const files = {
			'src/a.js': "import { now } from './shared.js'; report(now); import('./lazy.js');",
			'src/b.js': "import { now } from './shared.js'; report(now + 1);",
			'src/shared.js': 'export const now = Date.now();',
			'src/lazy.js': 'report(2);',
		};
		await buildProject(bundler, files, { options, configure: (config) => config.plugins.push(later) });
		const held = ['a.js', 'shared.js'];
		expect(seen).toEqual({ imports: [], dynamicImports: ['chunks/lazy.js'], moduleIds: held, modules: held });
	},
);
