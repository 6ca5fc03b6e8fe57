import type { Plugin, PluginOption, UserConfig } from 'vite';

// What we know of other plugins' internals. `test/vite-plugins.test.ts` in test-projects runs the published ones.

/** The plugins of a config, without those that are still promises. */
export function pluginsIn(option: PluginOption): Plugin[] {
	if (Array.isArray(option)) return option.flatMap(pluginsIn);
	return option && 'name' in option ? [option] : [];
}

export function hasLaravel({ plugins }: UserConfig): boolean {
	return pluginsIn(plugins).some(({ name }) => name === 'laravel');
}

/** laravel-vite-plugin replaces its placeholder only in modules, and the dev server writes the origin into PHP too. */
export function dropPlaceholderOrigin({ server }: UserConfig): void {
	if (server?.origin?.includes('__laravel_vite_placeholder__')) delete server.origin;
}

/**
 * `wordpressPlugin()` of @roots/vite-plugin, which Sage has, turns `@wordpress/*` imports and JSX into globals before we
 * see them, so blocks would lose their dependencies. We do that work, and it keeps its HMR for the editor's stylesheet.
 */
export function replaceRootsPlugin({ plugins, oxc }: UserConfig): void {
	const plugin = pluginsIn(plugins).find(({ name }) => name === 'wordpress-plugin');
	if (!plugin) return;
	if (oxc && typeof oxc.jsx === 'object' && oxc.jsx.pragma === 'wp.element.createElement') delete oxc.jsx;
	// A config may be resolved again with the same plugins.
	const { transform, generateBundle } = plugin;
	if (!generateBundle || typeof transform !== 'function') return;

	delete plugin.options;
	delete plugin.resolveId;
	delete plugin.generateBundle;
	plugin.transform = async function (code, id, ...rest) {
		const added = this.environment.mode === 'dev' ? await transform.call(this, '', id, ...rest) : undefined;
		return typeof added === 'object' && added?.code ? { code: `${code}\n${added.code}`, map: null } : null;
	};
}
