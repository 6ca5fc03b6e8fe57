import path from 'node:path';
import { isDependency, lazy, SCRIPT_RE } from '@unplugin-wordpress/core';
import { StartupSettings } from '../../shared/settings.ts';
import type { Driver } from '../driver.ts';
import type { FamilyPlugin } from '../plugin-api.ts';
import { sourceFile, sourceFiles } from '../module-graph.ts';

/** Vite's ways to import all files that match a pattern. `webpackCompatPlugin()` reports those of webpack. */
const GLOB_IMPORT_RE = /\bimport\.meta\.glob\b|\b(?:import|URL)\(\s*`/;
/** The folder with which a relative pattern starts. */
const GLOB_BASE_RE = /["'`](\.\.?\/(?:[^"'`*?{[$\n]*\/)?)[^"'`/\n]*(?:\*|\$\{)/g;

/** Rebuilds a module whenever a file comes to a folder or leaves it. */
export function watchGlob({ watcher, traits }: Driver, folder: string, importer: string): void {
	traits.rebuilds?.noteGlobImporter(importer);
	watcher.addFolder(folder);
}

/** Has a watcher rebuild whenever a clean build would differ, or else say that it needs a restart. */
export function watchPlugin(driver: Driver): FamilyPlugin {
	const { watcher, traits, session } = driver;
	const settings = lazy(() => new StartupSettings(session.project.root, traits.configFiles));
	return {
		name: 'unplugin-wordpress:watch',
		buildStart: {
			order: 'post',
			async handler() {
				if (!this.meta.watchMode) return;
				watcher.add(this, settings().files);
				for (const message of settings().warnings()) this.warn({ message });
			},
		},
		transform: {
			order: 'pre',
			filter: { id: SCRIPT_RE, code: GLOB_IMPORT_RE },
			handler(code, id) {
				if (!this.meta.watchMode || isDependency(id)) return null;
				// A pattern that starts with an alias is not followed, and is then matched anew at every save.
				traits.rebuilds?.noteGlobImporter(id);
				const folder = path.dirname(sourceFile(id));
				for (const [, base = ''] of code.matchAll(GLOB_BASE_RE)) watcher.addFolder(path.resolve(folder, base));
				return null;
			},
		},
		// Rollup resolves the imports of a cached module anew only if it transforms the module.
		shouldTransformCachedModule: { order: 'pre', handler: () => watcher.changed.length > 0 || null },
		buildEnd(error) {
			if (!this.meta.watchMode) return;
			if (error) {
				// Putting generated sources back would count as a change.
				driver.rollBack();
				return watcher.addProject();
			}
			const inputs = sourceFiles([...this.getModuleIds(), ...driver.build.inputs]);
			for (const file of inputs) if (!isDependency(file)) watcher.addNamesakes(file);
		},
		watchChange: (file) => traits.rebuilds?.noteChange(file),
		closeWatcher: () => watcher.close(),
	};
}
