import type { BuildConfig } from '@unplugin-wordpress/core';
import { createUnplugin } from 'unplugin';
import type { ConfigEnv, Plugin, UserConfig } from 'vite';
import { PluginGroup } from '../plugin-group.ts';
import type { ViteSetup } from './setup.ts';

/** The adapter proper is loaded with the config, since its plugins depend on it. */
export function vitePlugin(name: string, api: PluginGroup): Plugin {
	let setup: ViteSetup | undefined;
	const vite: Partial<Plugin> = {
		api,
		async config(config, environment) {
			const all = api.lead(config.plugins);
			setup = all && (await setUp(all, config, environment));
			return setup?.config;
		},
		configResolved: (config) => setup?.configResolved(config),
		configureServer: (server) => setup?.configureServer?.(server),
		applyToEnvironment: ({ config }) =>
			setup && (config.consumer === 'client' || setup.includesServer) ? setup.plugins() : false,
	};
	return createUnplugin<void, false>(() => ({ name, vite })).vite();
}

async function setUp(ours: BuildConfig, config: UserConfig, environment: ConfigEnv): Promise<ViteSetup | undefined> {
	const { command, mode, isSsrBuild, isPreview } = environment;
	if (isPreview) return undefined;
	if (!ours.buildsScripts) return (await import('./app.ts')).setUpApp(ours, config, environment);
	if (isSsrBuild) return undefined;
	if (command === 'build') return (await import('./build.ts')).setUpBuild(ours, config, environment);
	// Vitest reads the same config, and there no page provides the externals.
	return mode === 'test' ? undefined : (await import('./dev/index.ts')).setUpServer(ours, config, environment);
}
