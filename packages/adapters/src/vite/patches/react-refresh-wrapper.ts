import type { ResolvedConfig } from 'vite';
import { disablePlugin } from './disable-plugin.ts';
import type { Lapses } from './lapses.ts';

/**
 * @vitejs/plugin-react wraps each component in code that needs a preamble in index.html, and a refresh runtime of its
 * own. WordPress's pages have neither, and the plugin has no option that leaves the wrapper out.
 */
export function disableReactRefreshWrapper(config: ResolvedConfig, lapses: Lapses): void {
	const hasReact = config.plugins.some(({ name }) => name === 'vite:react-refresh');
	if (!disablePlugin(config, 'vite:react:refresh-wrapper') && hasReact)
		lapses.add(
			'The editor may fail with an error about a missing preamble.',
			'Remove @vitejs/plugin-react, which is not needed.',
		);
}
