import type { Plugin as RolldownPlugin } from 'rolldown';
import { createUnplugin } from 'unplugin';
import { requireSupported } from '../shared/bundler-versions.ts';
import { PluginGroup } from '../shared/plugin-group.ts';

// The rest of the adapter is loaded when a build starts, and adds its plugins through the `options` hook.

export function rolldownPlugin(name: string, api: PluginGroup): RolldownPlugin {
	const options: RolldownPlugin['options'] = async function (given) {
		const config = api.lead(given.plugins);
		requireSupported('rolldown', this.meta.rolldownVersion);
		return config && (await import('./options.ts')).rolldownOptions(given, config, this.meta.watchMode);
	};
	return createUnplugin<void, false>(() => ({ name, rolldown: { api, options } })).rolldown();
}
