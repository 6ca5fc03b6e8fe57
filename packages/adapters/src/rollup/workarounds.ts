import type { RolldownPluginOption } from 'rolldown';
import type { Driver } from './driver.ts';
import type { OutputBundle } from './host.ts';

const BUNDLE_HOOKS = ['generateBundle', 'writeBundle'] as const;

/**
 * Rolldown gives each hook a fresh copy of the bundle, and does not take back a chunk's `moduleIds` and `modules`. So
 * they are set again for each of the user's plugins, or bundle analysers would miss the code that linking has moved.
 */
export function withTrueMetadata(plugins: RolldownPluginOption, driver: Driver): RolldownPluginOption {
	if (Array.isArray(plugins)) return plugins.map((plugin) => withTrueMetadata(plugin, driver));
	if (!plugins || !('name' in plugins) || /^(?:vite|native|builtin|unplugin-wordpress)\b/.test(plugins.name))
		return plugins;
	const hooks = BUNDLE_HOOKS.flatMap((name) => {
		const hook: unknown = Reflect.get(plugins, name);
		const original = typeof hook === 'object' && hook && 'handler' in hook ? hook.handler : hook;
		if (typeof original !== 'function') return [];
		function handler(this: unknown, options: unknown, bundle: OutputBundle, ...rest: unknown[]): unknown {
			for (const [file, metadata] of driver.metadata) Object.assign(bundle[file] ?? {}, metadata);
			return typeof original === 'function' && original.call(this, options, bundle, ...rest);
		}
		return [[name, { ...(typeof hook === 'object' && hook), handler }]];
	});
	return hooks.length === 0 ? plugins : Object.assign(Object.create(plugins), Object.fromEntries(hooks));
}
