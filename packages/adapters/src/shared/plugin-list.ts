// A config's `plugins` is a tree of arrays, which may hold falsy values and promises.

/** Gives the same tree with each plugin replaced. */
export function mapPlugins<Plugins>(plugins: Plugins, change: (plugin: object) => object): Plugins;
export function mapPlugins(plugins: unknown, change: (plugin: object) => object): unknown {
	if (Array.isArray(plugins)) return plugins.map((plugin) => mapPlugins(plugin, change));
	if (plugins instanceof Promise) return plugins.then((settled) => mapPlugins(settled, change));
	return typeof plugins === 'object' && plugins !== null ? change(plugins) : plugins;
}

export interface NamedPlugin {
	name: string;
	api?: unknown;
}

/** The plugins in the tree, without those that are still promises. */
export function listPlugins(plugins: unknown): NamedPlugin[] {
	return leavesOf(plugins).filter((leaf): leaf is NamedPlugin => Boolean(leaf) && !(leaf instanceof Promise));
}

/** All plugins in the tree, once its promises are settled. */
export async function awaitPlugins(plugins: unknown): Promise<NamedPlugin[]> {
	const settled = await Promise.all(leavesOf(plugins));
	return leavesOf(settled).some((leaf) => leaf instanceof Promise) ? awaitPlugins(settled) : listPlugins(settled);
}

export function leavesOf<Plugins>(plugins: Plugins): Plugins[] {
	return Array.isArray(plugins) ? plugins.flatMap(leavesOf) : [plugins];
}
