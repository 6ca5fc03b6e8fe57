import { type Entry, isError, toPosix } from '@unplugin-wordpress/core';
import type { Driver } from './driver.ts';
import { externalsPlugin } from './externals.ts';
import type { PluginContext, FamilyPlugin } from './plugin-api.ts';
import { linkPlugin } from './linking/plugin.ts';
import { outputPlugins } from './output-plugin.ts';
import { PLACEHOLDER_ENTRY_ID, PLACEHOLDER_ENTRY_NAME } from './placeholder-entry.ts';
import { report, warn } from './report.ts';
import { markerPlugin } from './source-plugins.ts';
import { lazyStylesheetsPlugin } from './styles/keep-importers.ts';
import { svgPlugin } from './svg-plugin.ts';
import { watchPlugin } from './watching/plugin.ts';
import { compatFilesPlugin, compatSvgPlugin } from './wp-scripts-names.ts';

/** The plugins that all three bundlers run. Their hooks carry an `order`, so their place in a list matters little. */
export function familyPlugins(driver: Driver): FamilyPlugin[] {
	const { compat, externalFilter, marker } = driver.session.settings;
	return [
		inputPlugin(driver),
		watchPlugin(driver),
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
function inputPlugin(driver: Driver): FamilyPlugin {
	const { watcher, traits } = driver;
	return {
		name: 'unplugin-wordpress',
		buildStart: {
			async handler() {
				watcher.start(this);
				for (const file of watcher.changed) traits.rebuilds?.noteChange(file);
				const build = await driver.start(this.meta.watchMode);
				watcher.add(this, [...build.watchedFiles, ...build.watchedFolders]);
				for (const folder of build.watchedFolders) watcher.addFolder(folder);
				emitEntries(this, traits.rebuilds?.start(build) ?? build.entries);
			},
		},
		resolveId: { order: 'pre', filter: { id: PLACEHOLDER_ENTRY_RE }, handler: () => PLACEHOLDER_ENTRY_ID },
		load: {
			filter: { id: PLACEHOLDER_ENTRY_RE },
			handler() {
				const imports = driver.stylesheetEntries().map(({ source }) => `import ${JSON.stringify(toPosix(source))};`);
				// Bundlers warn of an empty chunk, so this statement survives tree shaking. Hook filters look for its text.
				return { code: [...imports, `console.log('${PLACEHOLDER_ENTRY_NAME}');`].join('\n') };
			},
		},
		buildEnd(error) {
			const { build } = driver;
			if (error) {
				for (const diagnostic of build.settledDiagnostics()) warn(this, diagnostic, build.project.root);
			} else if (build.settledDiagnostics().some(isError)) {
				// Failing now, without the later diagnostics, keeps the bundler from emptying its output folder.
				report(this, build);
			}
		},
	};
}

function emitEntries(context: PluginContext, entries: readonly Entry[]): void {
	for (const { name, source, kind, global } of entries) {
		if (kind === 'stylesheet') continue;
		const preserveSignature = kind === 'module' || global ? 'allow-extension' : false;
		context.emitFile({ type: 'chunk', id: toPosix(source), name, fileName: `${name}.js`, preserveSignature });
	}
}
