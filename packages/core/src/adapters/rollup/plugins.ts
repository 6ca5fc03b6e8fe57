import type { Driver } from './driver.ts';
import { externalsPlugin } from './externals-plugin.ts';
import type { HostPlugin } from './host.ts';
import { inputPlugin, jsonPlugin, virtualPlugin } from './input-plugin.ts';
import { outputPlugin } from './output-plugin.ts';
import { editorPlugin, markerPlugin } from './source-plugins.ts';
import { lazyStylesheetsPlugin } from './styles/lazy-plugin.ts';
import { svgPlugin } from './svg-plugin.ts';

/** The plugins that all three bundlers run. Their hooks carry an `order`, so their place in a list matters little. */
export function familyPlugins(driver: Driver): HostPlugin[] {
	const { externalFilter, jsonFilter, marker, scriptEditor } = driver.session.settings;
	return [
		inputPlugin(driver),
		virtualPlugin(driver),
		jsonFilter && jsonPlugin(driver, jsonFilter),
		externalFilter && externalsPlugin(driver, externalFilter),
		scriptEditor && editorPlugin(driver, scriptEditor),
		marker === undefined ? undefined : markerPlugin(marker, 'pre'),
		marker === undefined ? undefined : markerPlugin(marker, 'post'),
		lazyStylesheetsPlugin(),
		svgPlugin(),
		outputPlugin(driver),
	].filter((plugin) => plugin !== undefined);
}
