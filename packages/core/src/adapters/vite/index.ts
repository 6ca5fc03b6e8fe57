import type { ConfigEnv, Plugin, UserConfig } from 'vite';
import type { Part } from '../../build/part.ts';
import { PartList } from '../siblings.ts';
import { unplugin } from '../unplugin.ts';
import type { ViteSetup } from './setup.ts';

/** The adapter proper is loaded with the config, since its plugins depend on it. */
export function vitePlugin(name: string, parts: readonly Part[]): Plugin {
	const api = new PartList(parts);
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
	return unplugin()
		.createUnplugin<void, false>(() => ({ name, vite }))
		.vite();
}

async function setUp(
	parts: readonly Part[],
	config: UserConfig,
	environment: ConfigEnv,
): Promise<ViteSetup | undefined> {
	const { command, mode, isSsrBuild, isPreview } = environment;
	if (isPreview) return undefined;
	if (parts.every((part) => part.isAddOn))
		return (await import('./add-ons.ts')).setUpAddOns(parts, config, environment);
	if (isSsrBuild) return undefined;
	if (command === 'build') return (await import('./build.ts')).setUpBuild(parts, config, environment);
	// Vitest reads the same config, and there no page provides the externals.
	return mode === 'test' ? undefined : (await import('./dev/index.ts')).setUpServer(parts, config, environment);
}
