import type { Plugin as RolldownPlugin } from 'rolldown';
import type { Plugin as RollupPlugin } from 'rollup';
import { createUnplugin } from 'unplugin';
import { requireSupported } from '../bundler-versions.ts';
import { PluginGroup } from '../plugin-group.ts';

// The rest of the adapter is loaded when a build starts, and adds its plugins through the `options` hook.

export function rollupPlugin(name: string, api: PluginGroup): RollupPlugin {
	const options: RollupPlugin['options'] = async function (given) {
		const config = api.lead(given.plugins);
		requireSupported('rollup', this.meta.rollupVersion);
		return config && (await import('./rollup-options.ts')).rollupOptions(given, config, this.meta.watchMode);
	};
	return createUnplugin<void, false>(() => ({ name, rollup: { api, options } })).rollup();
}

export function rolldownPlugin(name: string, api: PluginGroup): RolldownPlugin {
	const options: RolldownPlugin['options'] = async function (given) {
		const config = api.lead(given.plugins);
		requireSupported('rolldown', this.meta.rolldownVersion);
		return config && (await import('./rolldown-options.ts')).rolldownOptions(given, config, this.meta.watchMode);
	};
	return createUnplugin<void, false>(() => ({ name, rolldown: { api, options } })).rolldown();
}
