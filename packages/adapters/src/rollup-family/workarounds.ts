import type { Driver } from './driver.ts';
import { type Handler, mapPlugins, wrapHook } from './hooks.ts';

const BUNDLE_HOOKS = ['generateBundle', 'writeBundle'] as const;

/**
 * Rolldown gives each hook a fresh copy of the bundle, and does not take back a chunk's `moduleIds` and `modules`. So
 * they are set again for each of the user's plugins, or bundle analysers would miss the code that linking has moved.
 */
export function withTrueMetadata<Plugins>(plugins: Plugins, driver: Driver): Plugins {
	const withMetadata = (handler: Handler): Handler =>
		function (options, bundle, ...rest) {
			for (const [file, metadata] of driver.metadata) Object.assign(Object(bundle)[file] ?? {}, metadata);
			return handler.call(this, options, bundle, ...rest);
		};
	return mapPlugins(plugins, (plugin) => {
		if (/^(?:(?:vite|native|builtin):|unplugin-wordpress\b)/.test(Reflect.get(plugin, 'name'))) return plugin;
		const hooks = BUNDLE_HOOKS.map((name) => [name, wrapHook(plugin, name, withMetadata)]).filter(([, hook]) => hook);
		return hooks.length === 0 ? plugin : Object.assign(Object.create(plugin), Object.fromEntries(hooks));
	});
}
