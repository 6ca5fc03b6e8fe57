import path from 'node:path';
import { lazy, memoised, readJson, STYLESHEET_RE, valueAt, withoutQuery } from '@unplugin-wordpress/core';
import type { PluginContext, ModuleInfo } from './plugin-api.ts';

const PACKAGE_FOLDER_RE = /^(?!\0).*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/;

/** Whether `sideEffects` in a package's manifest is false, or names only stylesheets. */
function declaresPureScripts(folder: string): boolean {
	const declared = valueAt(readJson(path.join(folder, 'package.json'), [])?.value, ['sideEffects']);
	return declared === false || (Array.isArray(declared) && declared.every((glob) => STYLESHEET_RE.test(String(glob))));
}

/** The bundler's module graph, asked once for each module: in Rolldown each question crosses into native code. */
export class ModuleGraph {
	readonly info: (id: string) => ModuleInfo | undefined;
	readonly ids: () => string[];
	readonly isExternal: (id: string) => boolean;

	constructor(context: Pick<PluginContext, 'getModuleInfo' | 'getModuleIds'>) {
		const hasPureScripts = memoised(declaresPureScripts);
		this.ids = lazy(() => [...context.getModuleIds()]);
		this.isExternal = memoised((id) => typeof context.getModuleInfo(id)?.code !== 'string');
		this.info = memoised((id) => {
			const info = context.getModuleInfo(id);
			if (!info) return undefined;
			const { isEntry, inputFormat, importedIds, dynamicallyImportedIds, meta } = info;
			// Rolldown 1.0 and 1.1 do not tell what a package declares.
			const folder = info.moduleSideEffects === null ? PACKAGE_FOLDER_RE.exec(id)?.[0] : undefined;
			const moduleSideEffects = folder !== undefined && hasPureScripts(folder) ? false : info.moduleSideEffects;
			return { isEntry, inputFormat, importedIds, dynamicallyImportedIds, moduleSideEffects, meta };
		});
	}

	/**
	 * The modules that `roots` import statically, in the order in which they run. Stylesheets leave no code in
	 * a chunk, so what counts is whether their importer runs: it is bundled, or is not declared free of effects.
	 */
	executionOrder(roots: readonly string[], isBundled: (id: string) => boolean): string[] {
		const order = new Set<string>();
		const visited = new Map<string, boolean>();
		const visit = (id: string, importerRuns: boolean): void => {
			const info = this.info(id);
			if (!info) return;
			const mayRun = info.moduleSideEffects !== false || info.meta.compiledStylesheet !== undefined;
			const runs = isBundled(id) || (importerRuns && mayRun);
			if (visited.get(id) === true || visited.get(id) === runs) return;
			visited.set(id, runs);
			for (const imported of info.importedIds) visit(imported, runs);
			if (runs) order.add(id);
		};
		for (const root of roots) visit(root, true);
		return [...order];
	}

	/** All modules that `roots` lead to, whether or not they are bundled. */
	reachedFrom(roots: readonly string[]): string[] {
		const reached = new Set(roots);
		for (const id of reached) {
			const info = this.info(id);
			for (const imported of info ? [...info.importedIds, ...info.dynamicallyImportedIds] : []) reached.add(imported);
		}
		return [...reached];
	}
}

/** Vite picks a compiler by the end of an id, so Sass that is compiled already gets one of these after its path. */
export const COMPILED_SASS_RE: RegExp = /(?<=\.s[ac]ss)\.(?:pcss|compiled)$/;

/** The path in a module's id. */
export function sourceFile(id: string): string {
	return withoutQuery(id).replace(COMPILED_SASS_RE, '');
}

/** The files behind some module ids, without the virtual ones. */
export function sourceFiles(ids: Iterable<string>): string[] {
	const files = Array.from(ids, sourceFile).filter((id) => path.isAbsolute(id));
	return [...new Set(files.map((file) => path.normalize(file)))];
}
