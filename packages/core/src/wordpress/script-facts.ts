import { loadData } from './data.ts';
import type { WordPressVersion } from './versions.ts';

/** What a release registers for scripts and stylesheets to depend on. */
export interface ScriptFacts {
	/** The `@wordpress/*` packages, without that scope, that it ships as classic scripts with a `wp.*` global. */
	packages: readonly string[];
	scriptModules: readonly string[];
	scriptHandles: readonly string[];
	styleHandles: readonly string[];
}

/** What the global of one package holds in a browser. */
export interface PackageExports {
	type: string;
	esModule: boolean;
	names: readonly string[];
}

export function scriptFacts(version: WordPressVersion): ScriptFacts {
	return loadData(`${version}/scripts.json`);
}

/** By package name, without the scope. A package whose script defines no global is left out. */
export function packageExports(version: WordPressVersion): Readonly<Record<string, PackageExports>> {
	return loadData(`${version}/exports.json`);
}
