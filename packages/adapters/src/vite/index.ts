import type { BuildConfig } from '@unplugin-wordpress/core';
import { createUnplugin } from 'unplugin';
import type { ConfigEnv, Plugin, UserConfig } from 'vite';
import { isSupported, withVersionCheck } from '../shared/bundler-versions.ts';
import { PluginGroup } from '../shared/plugin-group.ts';
import { listPlugins } from '../shared/plugin-list.ts';
import type { ViteSetup } from './setup.ts';

/** The rest of the adapter is loaded with the config, since its plugins depend on it. */
export function vitePlugin(name: string, api: PluginGroup): Plugin {
	let setup: ViteSetup | undefined;
	const vite: Partial<Plugin> = {
		api,
		config: {
			// Other plugins name inputs and folders, and leave alone what they take for the user's own settings.
			order: 'post',
			async handler(config, environment) {
				const all = api.lead(config.plugins);
				// Before Vite 7, this hook has no context.
				setup = all && (await setUp(all, config, environment, this?.meta.viteVersion));
				return setup?.config;
			},
		},
		configResolved: (config) => setup?.configResolved(config),
		buildApp: { order: 'post', handler: async (builder) => setup?.buildApp?.(builder) },
		configureServer: (server) => setup?.configureServer?.(server),
		applyToEnvironment: (environment) =>
			setup && (environment.config.consumer === 'client' || setup.includesServer)
				? setup.plugins(environment.getTopLevelConfig())
				: false,
	};
	return createUnplugin<void, false>(() => ({ name, vite })).vite();
}

async function setUp(
	ours: BuildConfig,
	config: UserConfig,
	environment: ConfigEnv,
	version: string | undefined,
): Promise<ViteSetup | undefined> {
	const { command, mode, isSsrBuild, isPreview } = environment;
	if (isPreview) return undefined;
	if (!ours.buildsScripts) return (await import('./app.ts')).setUpApp(ours, config, environment);
	if (isSsrBuild) return undefined;
	// Vitest may bring an older Vite of its own, and writes no output.
	if (command === 'serve' && (mode === 'test' || startedByVitest(config)))
		return isSupported('vite', version)
			? (await import('./integrations/vitest.ts')).setUpTests(ours, config)
			: undefined;

	const checked = withVersionCheck(ours, 'vite', version);
	if (command === 'build') return (await import('./build/index.ts')).setUpBuild(checked, config, environment, version);
	return (await import('./dev/index.ts')).setUpServer(checked, config, environment);
}

/** Vitest's environment variable cannot be used here, since a test may start a dev server of its own. */
function startedByVitest({ plugins }: UserConfig): boolean {
	return listPlugins(plugins).some(({ name }) => /^vitest(?::|$)/.test(name));
}
