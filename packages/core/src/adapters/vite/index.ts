import { createUnplugin } from 'unplugin';
import type { Plugin } from 'vite';
import type { Part } from '../../build/part.ts';
import { PartList } from '../siblings.ts';
import type { ViteSetup } from './setup.ts';

/** The adapter proper is loaded with the config, since its plugins depend on it. */
export function vitePlugin(name: string, parts: readonly Part[]): Plugin {
	const api = new PartList(parts);
	let setup: ViteSetup | undefined;
	const vite: Partial<Plugin> = {
		api,
		async config(config, environment) {
			const all = environment.isSsrBuild ? undefined : api.lead(config.plugins);
			setup = all && (await import('./build.ts')).setUpBuild(all, config, environment);
			return setup?.config;
		},
		configResolved: (config) => setup?.configResolved(config),
		applyToEnvironment: ({ config }) => (config.consumer === 'client' && setup?.plugins()) ?? false,
	};
	return createUnplugin<void, false>(() => ({ name, vite })).vite();
}
