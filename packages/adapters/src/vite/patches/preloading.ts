import type { ResolvedConfig } from 'vite';
import { disablePlugin } from './disable-plugin.ts';
import type { Lapses } from './lapses.ts';

/**
 * Vite wraps every `import()` in a helper that preloads chunks and their CSS, even with `modulePreload: false`. The
 * helper is given the chunks from before linking, and our own runtime does its work.
 * https://github.com/vitejs/vite/issues/18551
 */
export function disablePreloading(config: ResolvedConfig, lapses: Lapses): void {
	if (!disablePlugin(config, 'native:import-analysis-build'))
		lapses.add("Scripts with import() hold Vite's preload helper, and are larger than they need to be.");
}
