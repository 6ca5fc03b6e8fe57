import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import type { Driver } from '../driver.ts';
import { mapPlugins } from '../../shared/plugin-list.ts';
import type { OutputBundle } from '../plugin-api.ts';

// Rolldown gives each hook a fresh copy of the bundle. It takes back a changed `code`, but not `moduleIds` or `modules`,
// and `emitFile()` cannot name the modules of a prebuilt chunk. Bundle analysers and licence plugins would therefore
// miss the code that linking has moved between files.

const BUNDLE_HOOKS = ['generateBundle', 'writeBundle'] as const;
const NOT_USERS_RE = /^(?:(?:vite|native|builtin):|unplugin-wordpress\b)/;

/** Returns copies of the user's plugins, whose bundle hooks find each chunk described as it ships. */
export function withTrueMetadata<Plugins>(plugins: Plugins, driver: Driver): Plugins {
	/** The hook with another handler, and with its order as it was. */
	function withMetadata(hook: unknown): object | undefined {
		const original = typeof hook === 'object' && hook && 'handler' in hook ? hook.handler : hook;
		if (typeof original !== 'function') return undefined;
		const handler = function (this: object, options: unknown, bundle: OutputBundle, ...rest: unknown[]): unknown {
			describeChunks(bundle, driver);
			return original.call(this, options, bundle, ...rest);
		};
		return { ...(typeof hook === 'object' && hook), handler };
	}
	return mapPlugins(plugins, (plugin: { name?: string; generateBundle?: unknown; writeBundle?: unknown }) => {
		if (NOT_USERS_RE.test(plugin.name ?? '')) return plugin;
		const hooks = BUNDLE_HOOKS.map((name) => [name, withMetadata(plugin[name])]).filter(([, hook]) => hook);
		return hooks.length === 0 ? plugin : Object.assign(Object.create(plugin), Object.fromEntries(hooks));
	});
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
