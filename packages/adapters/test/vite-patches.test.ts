import { buildProject } from '@unplugin-wordpress/test-projects/output';
import react from '@vitejs/plugin-react';
import { resolveConfig } from 'vite';
import { expect, test } from 'vitest';
import { deferRenderHook } from '../src/rollup-family/patches/render-hooks.ts';
import { Lapses } from '../src/vite/patches/lapses.ts';
import { disableReactRefreshWrapper } from '../src/vite/patches/react-refresh-wrapper.ts';

// What the patches for React's and Roots' plugins achieve is tested with the published packages, in test-projects.

const LAZY = {
	'src/index.js': `import('./lazy.js');`,
	'src/lazy.js': `import './lazy.css'; report(1);`,
	'src/lazy.css': 'a{top:0}',
};

/** Stands for a release of Vite in which one of its plugins has another name. */
const renaming = (name: string) => ({
	configure: (config) =>
		config.plugins.unshift({
			name: 'renames',
			configResolved: {
				order: 'pre',
				handler: ({ plugins }) => void (plugins.find((one) => one.name === name).name += '-2'),
			},
		}),
});

test("no script holds Vite's preload helper, or else the build says so", async () => {
	const patched = await buildProject('vite', LAZY);
	expect(patched.text('index.js')).not.toContain('vite:preloadError');
	expect(patched.warnings).toEqual([]);

	const lapsed = await buildProject('vite', LAZY, renaming('native:import-analysis-build'));
	expect(lapsed.text('index.js')).toContain('vite:preloadError');
	expect(lapsed.warnings).toEqual([expect.stringMatching(/patch-not-applied.*preload helper/)]);
});

test("Vite gives a stylesheet's images their URLs", async () => {
	const files = { 'src/index.js': `import './a.css';`, 'src/a.css': 'a{background:url(./p.png)}', 'src/p.png': 'p' };
	expect((await buildProject('vite', files)).text('index.css')).toMatch(/url\(["']?(?:\.\/)?images\/p\.[\w-]+\.png/);
});

test("React's plugin is reported if its wrapper is not found", async () => {
	const reported = async (plugins) => {
		const [lapses, diagnostics] = [new Lapses(), []];
		disableReactRefreshWrapper(await resolveConfig({ configFile: false, plugins }, 'serve'), lapses);
		lapses.reportIn({ project: { root: '/' }, diagnostics });
		return diagnostics.map(({ message }) => message);
	};
	expect(await reported(react())).toEqual([]);
	const renamed = react().filter(({ name }) => !name.endsWith('wrapper'));
	expect(await reported(renamed)).toEqual([expect.stringContaining('preamble')]);
});

test("Roots' plugin is reported if it has another name", async () => {
	const renamed = {
		name: 'roots',
		config: () => ({ oxc: { jsx: { runtime: 'classic', pragma: 'wp.element.createElement' } } }),
	};
	const files = { 'src/index.js': 'report(1);', 'node_modules/@roots/vite-plugin/package.json': {} };
	const { warnings } = await buildProject('vite', files, { configure: (config) => config.plugins.push(renamed) });
	expect(warnings).toEqual([expect.stringMatching(/patch-not-applied.*@roots\/vite-plugin/)]);
});

test('a bundler that writes its files in place is reported, and the output is whole', async () => {
	const undo = {
		name: 'undoes',
		generateBundle: {
			order: 'post',
			handler: (_, bundle) => Object.entries(bundle).forEach(([file, item]) => (item.fileName = file)),
		},
	};
	const configure = (config) => (config.output.plugins = [undo]);
	const { warnings, files } = await buildProject('rollup', { 'src/index.js': 'report(1);' }, { configure });
	expect(warnings).toEqual([expect.stringMatching(/patch-not-applied.*in place/)]);
	expect(files()).toEqual(expect.arrayContaining(['index.asset.php', 'index.js']));
});

test("no renderChunk hook of Vite's own waits for the second pass, which would slow that down", async () => {
	const hooks = [];
	const { environments } = await resolveConfig({ configFile: false, plugins: [react()] }, 'build');
	for (const plugin of environments.client.plugins) deferRenderHook(plugin, hooks);
	expect(hooks).toEqual([]);
});
