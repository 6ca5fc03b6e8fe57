import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import type { Driver } from '../driver.ts';
import { type Handler, wrapHook } from '../hooks.ts';
import { mapPlugins } from '../../shared/plugin-list.ts';
import type { OutputBundle } from '../plugin-api.ts';

// Rolldown gives each hook a fresh copy of the bundle. It takes back a changed `code`, but not `moduleIds` or `modules`,
// and `emitFile()` cannot name the modules of a prebuilt chunk. Bundle analysers and licence plugins would therefore
// miss the code that linking has moved between files.

const BUNDLE_HOOKS = ['generateBundle', 'writeBundle'] as const;
const NOT_USERS_RE = /^(?:(?:vite|native|builtin):|unplugin-wordpress\b)/;

/** Returns copies of the user's plugins, whose bundle hooks find each chunk described as it ships. */
export function withTrueMetadata<Plugins>(plugins: Plugins, driver: Driver): Plugins {
	const withMetadata = (handler: Handler): Handler =>
		function (options, bundle, ...rest) {
			if (isBundle(bundle)) describeChunks(bundle, driver);
			return handler.call(this, options, bundle, ...rest);
		};
	return mapPlugins(plugins, (plugin) => {
		if ('name' in plugin && NOT_USERS_RE.test(String(plugin.name))) return plugin;
		const hooks = BUNDLE_HOOKS.map((name) => [name, wrapHook(plugin, name, withMetadata)]).filter(([, hook]) => hook);
		return hooks.length === 0 ? plugin : Object.assign(Object.create(plugin), Object.fromEntries(hooks));
	});
}

function isBundle(value: unknown): value is OutputBundle {
	return typeof value === 'object' && value !== null;
}

function describeChunks(bundle: OutputBundle, { metadata, build }: Driver): void {
	for (const [file, described] of metadata) {
		const chunk = bundle[file];
		if (chunk?.type !== 'chunk') continue;
		// Unlike an assignment, `Reflect.set()` does not throw if Rolldown has made a property read-only.
		for (const [key, value] of Object.entries(described)) Reflect.set(chunk, key, value);
		if (String(chunk.moduleIds) === String(described.moduleIds)) continue;
		const effect = 'Plugins that read `moduleIds`, such as bundle analysers, may miss modules that a script holds.';
		return reportLapsedPatch(build, effect);
	}
}
