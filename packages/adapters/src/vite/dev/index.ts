import path from 'node:path';
import { type BuildConfig, type DevSite, hashContents, isFile, isInside } from '@unplugin-wordpress/core';
import type { ConfigEnv, Plugin, ServerOptions, UserConfig } from 'vite';
import { svgPlugin } from '../../rollup-family/svg-plugin.ts';
import { compatSvgPlugin } from '../../rollup-family/wp-scripts-names.ts';
import { StartupSettings } from '../../shared/settings.ts';
import { sourceHooks } from '../../shared/source-hooks.ts';
import { loadVite } from '../find-vite.ts';
import { dropPlaceholderOrigin } from '../integrations/laravel.ts';
import { tailwindPlugins } from '../integrations/tailwind.ts';
import { Lapses } from '../patches/lapses.ts';
import { disableReactRefreshWrapper } from '../patches/react-refresh-wrapper.ts';
import { takeOverFromRoots } from '../patches/roots-plugin.ts';
import { commonConfig, createSession, type ViteSetup } from '../setup.ts';
import { ViteStylesheets } from '../stylesheets/index.ts';
import { externalsPlugins } from './externals.ts';
import { ImportOrder } from './graph.ts';
import { Planner } from './planner.ts';
import { prebundlingOptions } from './prebundling.ts';
import { beforeImportAnalysis, clientPlugin, jsxPlugin, refreshPlugin } from './scripts.ts';
import { ServedStylesheets } from './stylesheets.ts';
import { Updater } from './updater.ts';
import { servedCompatPlugin } from './webpack-syntax.ts';

/** The origins that Vite allows by default. */
const LOOPBACK_RE = /^https?:\/\/(?:(?:[^:]+\.)?localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/;

export async function setUpServer(
	buildConfig: BuildConfig,
	config: UserConfig,
	environment: ConfigEnv,
): Promise<ViteSetup> {
	const lapses = new Lapses();
	takeOverFromRoots(config, lapses);
	const session = createSession(buildConfig, config, environment);
	const { externalFilter } = session.settings;
	const site = session.settings.serve?.();
	if (site) dropPlaceholderOrigin(config);
	const planner = new Planner(session, config);
	await planner.plan();
	// @vitejs/plugin-react asks for React to be pre-bundled, and the page provides it.
	const { optimizeDeps } = config;
	if (optimizeDeps?.include) optimizeDeps.include = optimizeDeps.include.filter((name) => !planner.external(name));

	const css = new ViteStylesheets(session, config, await loadVite(config.root ?? ''));
	const imports = new ImportOrder();
	const stylesheets = new ServedStylesheets();
	const updater = site && new Updater({ planner, imports, stylesheets, css, lapses }, site);
	const common = commonConfig(session, config);
	const oxc = common.oxc || {};
	const jsx = typeof oxc.jsx === 'object' ? oxc.jsx : undefined;
	const refreshes = site && jsx && config.server?.hmr !== false;
	const folders = [session.project.outDir, ...(site ? [site.outDir] : [])];

	return {
		config: {
			...common,
			css: await css.options(),
			...(refreshes && { oxc: { ...oxc, jsx: { ...jsx, refresh: true } } }),
			...(site && {
				appType: config.appType ?? 'custom',
				cacheDir: config.cacheDir ?? ownCacheDir(path.resolve(config.root ?? '')),
				server: {
					// The updater compiles every module before a browser asks, and Vite would print each error a second time.
					preTransformRequests: config.server?.preTransformRequests ?? false,
					...(config.server?.cors === undefined && { cors: corsOptions(site) }),
					watch: {
						ignored: [(file) => folders.some((folder) => isOutput(folder, session.project.root, file))],
						// Otherwise the watcher drops a write that closely follows another, such as a formatter's.
						awaitWriteFinish: config.server?.watch?.awaitWriteFinish ?? { stabilityThreshold: 25, pollInterval: 5 },
					},
				},
			}),
			optimizeDeps: {
				// There is no page to scan. The updater walks every entry before a browser does.
				...(site && { entries: [] }),
				...prebundlingOptions(planner, config),
			},
		},
		configResolved(resolved) {
			if (refreshes) disableReactRefreshWrapper(resolved, lapses);
			css.sass.configResolved(resolved, Boolean(resolved.css.devSourcemap));
		},
		configureServer: (server) => updater?.attach(server),
		plugins: (resolved) =>
			[
				servedCompatPlugin(planner, resolved),
				sourceHooks.vite(planner),
				jsxPlugin(),
				css.plugins(),
				tailwindPlugins(resolved, () => session.project.outDir),
				session.settings.compat && compatSvgPlugin(session.settings.compat),
				beforeImportAnalysis(svgPlugin()),
				site && [
					clientPlugin(site),
					refreshPlugin(site),
					stylesheets.plugin(),
					imports.plugin((id) => stylesheets.isInFile(id)),
				],
				externalFilter && externalsPlugins(planner, externalFilter, site !== undefined),
				settingsPlugin(session.project.root),
				updater?.plugin(),
			]
				.flat()
				.filter((plugin) => plugin !== undefined),
	};
}

/** Vite restarts for its own config, and not for that of PostCSS. */
function settingsPlugin(root: string): Plugin {
	const settings = new StartupSettings(root);
	return {
		name: 'unplugin-wordpress:settings',
		hotUpdate({ file }) {
			if (settings.files.includes(path.normalize(file)))
				for (const text of settings.warnings()) this.environment.logger.warn(text);
		},
	};
}

function corsOptions(site: DevSite): ServerOptions['cors'] {
	// Vite's type leaves out that `false` is how a function refuses.
	return {
		origin(origin, answer) {
			const isAllowed = origin !== undefined && (LOOPBACK_RE.test(origin) || site.allowsOrigin(origin));
			Reflect.apply(answer, undefined, [null, isAllowed]);
		},
	};
}

/** Vite keeps its cache beside the nearest package.json. Two servers below one would replace each other's packages. */
function ownCacheDir(root: string, folder: string = root): string | undefined {
	if (!isFile(path.join(folder, 'package.json'))) {
		return path.dirname(folder) === folder ? undefined : ownCacheDir(root, path.dirname(folder));
	}
	return folder === root ? undefined : path.join(folder, 'node_modules/.vite', hashContents([root], 8));
}

function isOutput(folder: string, root: string, file: string): boolean {
	return isInside(folder, file) && !isInside(folder, root);
}
