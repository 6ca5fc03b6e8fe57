import type { Plugin as RolldownPlugin } from 'rolldown';
import { createUnplugin } from 'unplugin';
import { withVersionCheck } from '../shared/bundler-versions.ts';
import { PluginGroup } from '../shared/plugin-group.ts';

// The rest of the adapter is loaded when a build starts, and adds its plugins through the `options` hook.

export function rolldownPlugin(name: string, api: PluginGroup): RolldownPlugin {
	const options: RolldownPlugin['options'] = async function (given) {
		const config = api.lead(given.plugins);
		if (!config) return undefined;
		const checked = withVersionCheck(config, 'rolldown', this.meta.rolldownVersion);
		return (await import('./options.ts')).rolldownOptions(given, checked, this.meta.watchMode);
	};
	return createUnplugin<void, false>(() => ({ name, rolldown: { api, options } })).rolldown();
}
