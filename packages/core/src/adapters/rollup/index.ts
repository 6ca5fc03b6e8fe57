import type { Plugin as RolldownPlugin } from 'rolldown';
import type { Plugin as RollupPlugin } from 'rollup';
import type { Part } from '../../build/part.ts';
import { PartList } from '../siblings.ts';
import { unplugin } from '../unplugin.ts';

// The adapter proper is loaded when a build starts, and adds its plugins through the `options` hook.

export function rollupPlugin(name: string, parts: readonly Part[]): RollupPlugin {
	const api = new PartList(parts);
	const rollup: Partial<RollupPlugin> = {
		api,
		async options(options) {
			const all = api.lead(options.plugins);
			return all && (await import('./rollup-options.ts')).rollupOptions(options, all, this.meta.watchMode);
		},
	};
	return unplugin()
		.createUnplugin<void, false>(() => ({ name, rollup }))
		.rollup();
}

export function rolldownPlugin(name: string, parts: readonly Part[]): RolldownPlugin {
	const api = new PartList(parts);
	const rolldown: Partial<RolldownPlugin> = {
		api,
		async options(options) {
			const all = api.lead(options.plugins);
			return all && (await import('./rolldown-options.ts')).rolldownOptions(options, all, this.meta.watchMode);
		},
	};
	return unplugin()
		.createUnplugin<void, false>(() => ({ name, rolldown }))
		.rolldown();
}
