import type { ConfigEnv, Plugin, ServerOptions, UserConfig } from 'vite';
import type { Part } from '../../../build/part.ts';
import type { Serving } from '../../../build/serving.ts';
import { isInside } from '../../../files/paths.ts';
import { jsonPlugin, virtualPlugin } from '../../rollup/input-plugin.ts';
import { svgPlugin } from '../../rollup/svg-plugin.ts';
import { commonConfig, createSession, type ViteSetup } from '../setup.ts';
import { clientPlugin } from './client-plugin.ts';
import { externalsPlugins, prebundlePlugin } from './externals.ts';
import { ImportOrder } from './import-order.ts';
import { Planner } from './planner.ts';
import { jsxPlugin, refreshPlugin } from './scripts.ts';
import { ServedStylesheets } from './stylesheets.ts';
import { Updater } from './updater.ts';

/** The origins that Vite allows by default. */
const LOOPBACK_RE = /^https?:\/\/(?:(?:[^:]+\.)?localhost|127\.0\.0\.1|\[::1\])(?::\d+)?$/;

/** The part of Vite's React plugins that needs a preamble in index.html, and a React of its own. */
const REACT_WRAPPER_RE = /^vite:react:refresh-wrapper$/;

export async function setUpServer(
	parts: readonly Part[],
	config: UserConfig,
	environment: ConfigEnv,
): Promise<ViteSetup> {
	const session = createSession(parts, config, environment);
	const { externalFilter, jsonFilter } = session.settings;
	const serving = await session.settings.serve?.();
	const planner = new Planner(session, config);
	await planner.plan();

	const imports = new ImportOrder();
	const stylesheets = new ServedStylesheets();
	const updater = serving && new Updater({ planner, imports, stylesheets }, serving);
	const common = commonConfig(session, config);
	const refreshes = serving && common.oxc && config.server?.hmr !== false;
	const folders = [session.project.outDir, ...(serving ? [serving.outDir] : [])];

	return {
		config: {
			...common,
			...(refreshes && { oxc: { jsx: { development: false, refresh: true } } }),
			...(serving && {
				appType: config.appType ?? 'custom',
				server: {
					...(config.server?.cors === undefined && { cors: corsOptions(serving) }),
					watch: { ignored: [(file) => folders.some((folder) => isOutput(folder, session.project.root, file))] },
				},
			}),
			optimizeDeps: {
				// There is no page to scan. The updater walks every entry before a browser does.
				...(serving && { entries: [] }),
				// Vite cannot tell when another set of packages has become external.
				force: config.optimizeDeps?.force ?? true,
				rolldownOptions: {
					moduleTypes: { '.js': 'jsx' },
					plugins: externalFilter ? [prebundlePlugin(planner, externalFilter)] : [],
				},
			},
		},
		configResolved({ plugins }) {
			const wrappers = refreshes ? plugins.filter(({ name }) => REACT_WRAPPER_RE.test(name)) : [];
			for (const wrapper of wrappers) wrapper.applyToEnvironment = () => false;
		},
		configureServer: (server) => updater?.attach(server),
		plugins: () =>
			[
				virtualPlugin(planner),
				jsonFilter && jsonPlugin(planner, jsonFilter),
				jsxPlugin(),
				beforeImportAnalysis(svgPlugin()),
				serving && [clientPlugin(serving), refreshPlugin(serving), stylesheets.plugin(), imports.plugin()],
				externalFilter && externalsPlugins(planner, externalFilter, serving !== undefined),
				updater?.plugin(),
			]
				.flat()
				.filter((plugin) => plugin !== undefined),
	};
}

function corsOptions(serving: Serving): ServerOptions['cors'] {
	// Vite's type leaves out that `false` is how a function refuses.
	return {
		origin(origin, answer) {
			const isAllowed = origin !== undefined && (LOOPBACK_RE.test(origin) || serving.allowsOrigin(origin));
			Reflect.apply(answer, undefined, [null, isAllowed]);
		},
	};
}

function isOutput(folder: string, root: string, file: string): boolean {
	return isInside(folder, file) && !isInside(folder, root);
}

/** A dev server turns imports into URLs before the transforms that are ordered last. */
function beforeImportAnalysis({ transform, ...plugin }: ReturnType<typeof svgPlugin>): Plugin {
	return { ...plugin, transform: transform && { filter: transform.filter, handler: transform.handler } };
}
