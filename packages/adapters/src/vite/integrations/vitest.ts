import { type BuildConfig, SCRIPT_RE } from '@unplugin-wordpress/core';
import type { Plugin, UserConfig } from 'vite';
import { svgPlugin } from '../../rollup-family/svg-plugin.ts';
import { edited, sourceHooks } from '../../shared/source-hooks.ts';
import { beforeImportAnalysis, jsxPlugin } from '../dev/scripts.ts';
import { loadVite } from '../find-vite.ts';
import { commonConfig, createSession, type ViteSetup } from '../setup.ts';
import { ViteStylesheets } from '../stylesheets/index.ts';

/** WordPress's packages are written for bundlers. Some import JSON without an import attribute, which Node refuses. */
const VITEST_CONFIG = { test: { server: { deps: { inline: [/node_modules[\\/]@wordpress[\\/]/] } } } };

/** Compiles sources as a build does. No page provides externals, so they are imported from `node_modules`. */
export async function setUpTests(buildConfig: BuildConfig, config: UserConfig): Promise<ViteSetup> {
	const session = createSession(buildConfig, config, { command: 'serve', mode: 'development' });
	const host = { session, build: await session.start([], { readOnly: true }) };
	const stylesheets = new ViteStylesheets(session, config, await loadVite(config.root ?? ''));
	const { define: _, publicDir: __, ...common } = commonConfig(session, config);
	return {
		config: Object.assign({ ...common, css: await stylesheets.options() }, VITEST_CONFIG),
		configResolved: (resolved) => stylesheets.sass.configResolved(resolved, false),
		plugins: () =>
			[
				sourceHooks.vite(host),
				jsxPlugin(),
				stylesheets.plugins(),
				beforeImportAnalysis(svgPlugin()),
				globalsPlugin(session.settings.constants ?? {}),
			].flat(),
		includesServer: true,
	};
}

/** Makes globals of the constants, so that a test can set another value. */
function globalsPlugin(constants: Readonly<Record<string, string>>): Plugin {
	const names = Object.keys(constants).filter((name) => /^\w+$/.test(name));
	const text = names.map((name) => `globalThis.${name} ??= ${constants[name]};`).join('');
	return {
		name: 'unplugin-wordpress:globals',
		transform: {
			filter: { id: SCRIPT_RE, code: names },
			handler: (code, id) => (code.startsWith('#!') ? null : edited(code, [{ start: 0, end: 0, text }], id, true)),
		},
	};
}
