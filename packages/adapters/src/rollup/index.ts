import type { Plugin as RollupPlugin } from 'rollup';
import { createUnplugin } from 'unplugin';
import { withVersionCheck } from '../shared/bundler-versions.ts';
import { PluginGroup } from '../shared/plugin-group.ts';

// The rest of the adapter is loaded when a build starts, and adds its plugins through the `options` hook.

export function rollupPlugin(name: string, api: PluginGroup): RollupPlugin {
	const options: RollupPlugin['options'] = async function (given) {
		const config = api.lead(given.plugins);
		if (!config) return undefined;
		const checked = withVersionCheck(config, 'rollup', this.meta.rollupVersion);
		return (await import('./options.ts')).rollupOptions(given, checked, this.meta.watchMode);
	};
	return createUnplugin<void, false>(() => ({ name, rollup: { api, options } })).rollup();
}
