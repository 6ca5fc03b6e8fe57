import { type Entry, isError, toPosix } from '@unplugin-wordpress/core';
import type { Driver } from './driver.ts';
import { externalsPlugin } from './externals.ts';
import type { HostContext, HostPlugin } from './host.ts';
import { linkPlugin } from './linking/plugin.ts';
import { outputPlugins } from './output-plugin.ts';
import { PLACEHOLDER_ENTRY_ID, PLACEHOLDER_ENTRY_NAME } from './placeholder-entry.ts';
import { report, warn } from './report.ts';
import { markerPlugin } from './source-plugins.ts';
import { lazyStylesheetsPlugin } from './styles/keep-importers.ts';
import { svgPlugin } from './svg-plugin.ts';
import { PathWatcher } from './watch-paths.ts';
import { compatFilesPlugin, compatSvgPlugin } from './wp-scripts-names.ts';

/** The plugins that all three bundlers run. Their hooks carry an `order`, so their place in a list matters little. */
export function familyPlugins(driver: Driver): HostPlugin[] {
	const { compat, externalFilter, marker } = driver.session.settings;
	return [
		inputPlugin(driver),
		externalFilter && externalsPlugin(driver, externalFilter),
		marker === undefined ? undefined : markerPlugin(marker, 'pre'),
		marker === undefined ? undefined : markerPlugin(marker, 'post'),
		lazyStylesheetsPlugin(),
		compat && compatFilesPlugin(compat),
		compat && compatSvgPlugin(compat),
		svgPlugin(),
		linkPlugin(driver),
		...outputPlugins(driver),
	].filter((plugin) => plugin !== undefined);
}

export const PLACEHOLDER_ENTRY_RE: RegExp = new RegExp(`${PLACEHOLDER_ENTRY_NAME}$`);

/** Plans each build, and gives the bundler its entries. */
function inputPlugin(driver: Driver): HostPlugin {
	const watcher = new PathWatcher();
	return {
		name: 'unplugin-wordpress',
		buildStart: {
			async handler() {
				const build = await driver.start(this.meta.watchMode);
				watcher.watch(this, [...build.watchedFiles, ...build.watchedFolders]);
				emitEntries(this, driver.rebuilds?.start(build) ?? build.entries);
			},
		},
		watchChange: (file) => driver.rebuilds?.noteChange(file),
		closeWatcher: () => watcher.close(),
		resolveId: { order: 'pre', filter: { id: PLACEHOLDER_ENTRY_RE }, handler: () => PLACEHOLDER_ENTRY_ID },
		load: {
			filter: { id: PLACEHOLDER_ENTRY_RE },
			async handler() {
				// Nothing is loaded before every plugin's `buildStart` has run.
				emitEntries(this, (await driver.rebuilds?.askPlugins()) ?? []);
				const imports = driver.stylesheetEntries().map(({ source }) => `import ${JSON.stringify(toPosix(source))};`);
				// Bundlers warn of an empty chunk, so this statement survives tree shaking. Hook filters recognise the chunk by
				// it.
				return { code: [...imports, `console.log('${PLACEHOLDER_ENTRY_NAME}');`].join('\n') };
			},
		},
		buildEnd(error) {
			const { build } = driver;
			if (error) {
				for (const diagnostic of build.settledDiagnostics()) warn(this, diagnostic, build.project.root);
			} else if (build.settledDiagnostics().some(isError)) {
				// This fails at once, without waiting for later diagnostics, so that no bundler has emptied its output folder
				// yet.
				report(this, build);
			}
		},
	};
}

function emitEntries(context: HostContext, entries: readonly Entry[]): void {
	for (const { name, source, kind, global } of entries) {
		if (kind === 'stylesheet') continue;
		const preserveSignature = kind === 'module' || global ? 'allow-extension' : false;
		context.emitFile({ type: 'chunk', id: toPosix(source), name, fileName: `${name}.js`, preserveSignature });
	}
}
