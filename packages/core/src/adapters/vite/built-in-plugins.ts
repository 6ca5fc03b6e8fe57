import type { Plugin, ResolvedConfig } from 'vite';

/** It wraps every `import()` to load CSS and chunks, which our own loader does. */
const PRELOAD_PLUGIN = 'native:import-analysis-build';

const STYLESHEETS_PLUGIN = 'vite:css-post';

/** The start of every placeholder that Vite leaves in code. */
export const PLACEHOLDER = '__VITE_';

/** Keeps Vite's own plugins from work that the adapter has taken over. One that is not as expected is left alone. */
export function relieveBuiltInPlugins({ plugins, build }: ResolvedConfig): void {
	const find = (name: string): Plugin | undefined => plugins.find((plugin) => plugin.name === name);
	const preload = find(PRELOAD_PLUGIN);
	if (preload) preload.applyToEnvironment = () => false;
	if (build.manifest || build.ssrManifest) return;

	// No stylesheet is left in any chunk, so beside the manifest these only resolve placeholders. Each call of
	// a hook crosses from native code, and for hundreds of entries that adds up.
	const stylesheets = find(STYLESHEETS_PLUGIN);
	for (const plugin of [stylesheets, find('vite:asset')]) {
		if (typeof plugin?.renderChunk !== 'function') continue;
		plugin.renderChunk = { filter: { code: PLACEHOLDER }, handler: plugin.renderChunk };
	}
	delete stylesheets?.augmentChunkHash;
}

/** Keeps Vite from making a module of each stylesheet that matches. Gives whether that could be done. */
export function withholdStylesheets({ plugins }: ResolvedConfig, pattern: RegExp): boolean {
	const transform = plugins.find(({ name }) => name === STYLESHEETS_PLUGIN)?.transform;
	const filter = typeof transform === 'object' ? transform.filter : undefined;
	const id = filter && 'id' in filter ? filter.id : undefined;
	if (typeof id !== 'object' || !('exclude' in id)) return false;
	id.exclude = [id.exclude ?? [], pattern].flat();
	return true;
}
