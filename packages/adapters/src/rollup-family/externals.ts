import path from 'node:path';
import {
	type Diagnostic,
	type External,
	type ExternalUse,
	findNodeModules,
	type ScriptFormat,
	withoutQuery,
} from '@unplugin-wordpress/core';
import type { Chunk, LinkedScript } from '@unplugin-wordpress/linker';
import { unresolvedImport } from '../shared/unresolved-import.ts';
import type { Driver } from './driver.ts';
import type { FinalOutputOptions, FamilyPlugin } from './plugin-api.ts';
import { type ModuleGraph, sourceFiles } from './module-graph.ts';

/** Marks the external that stands for `require()` of a request: its default export is the whole global. */
const REQUIRED = 'required:';
const REQUIRE_SHIM = '\0require-external:';

/** The request behind an import specifier in the output, and whether it was a `require()`. */
function parseExternalId(id: string): { request: string; isRequired: boolean } {
	const isRequired = id.startsWith(REQUIRED);
	return { request: isRequired ? id.slice(REQUIRED.length) : id, isRequired };
}

/** The id of a CommonJS module that stands for an external, so that code can both `import` and `require()` it. */
export function requireShim(request: string): string {
	return `${REQUIRE_SHIM}${request}.js`;
}

/** The shim exports the default import of the request with this prefix. */
export function loadRequireShim(prefix: string): FamilyPlugin['load'] {
	const source = (id: string): string => JSON.stringify(prefix + id.slice(REQUIRE_SHIM.length, -'.js'.length));
	const handler = (id: string): { code: string } => ({
		code: `import value from ${source(id)};\nmodule.exports = value;`,
	});
	return { filter: { id: /require-external:/ }, handler };
}

/** Keeps externals as bare imports. They become globals when the chunks are linked. */
export function externalsPlugin(driver: Driver, filter: RegExp): FamilyPlugin {
	return {
		name: 'unplugin-wordpress:externals',
		resolveId: {
			order: 'pre',
			filter: { id: [filter, new RegExp(`^${REQUIRED}`)] },
			async handler(request, importer, options) {
				if (request.startsWith(REQUIRED)) return { id: request, external: true };
				if (importer === undefined || request.startsWith('\0')) return null;

				if (driver.anyExternal(request)) {
					// Rolldown would leave the `require()` in place, so a module of ours turns it into an import.
					if (options.kind === 'require-call') return requireShim(request);
					return { id: options.custom?.['node-resolve']?.isRequire ? REQUIRED + request : request, external: true };
				}
				if (/^[./]/.test(request) || path.isAbsolute(request)) return null;

				const file = withoutQuery(importer);
				if (findNodeModules(request, path.dirname(file))) return null;
				const resolved = await this.resolve(request, importer);
				const diagnostic = resolved ? undefined : driver.build.explainUnresolved(request, file);
				if (!diagnostic) return null;
				driver.build.diagnostics.push(diagnostic);
				return { id: request, external: true };
			},
		},
		load: loadRequireShim(REQUIRED),
	};
}

/** Says what the bare imports in the output stand for. */
export class Externals {
	readonly #driver: Driver;
	readonly #graph: ModuleGraph;
	readonly #globals: FinalOutputOptions['globals'];

	constructor(driver: Driver, graph: ModuleGraph, globals: FinalOutputOptions['globals']) {
		this.#driver = driver;
		this.#graph = graph;
		this.#globals = globals;
	}

	/** One of the features' externals, or one of the bundler's own with its `output.globals`. */
	resolve(specifier: string, format: ScriptFormat): External | undefined {
		const { request, isRequired } = parseExternalId(specifier);
		const external = this.#driver.build.resolveExternal(request, format) ?? this.#ownGlobal(request, format);
		if (!isRequired || external?.kind !== 'global') return external;
		return { ...external, expression: `{__esModule:true,default:${external.expression}}` };
	}

	otherGlobals(specifier: string, name: string): string[] {
		const ambiguous = this.#driver.linking.ambiguousExports.filter((item) => item.name === name);
		const others = new Set([specifier]);
		for (const id of others) {
			for (const { externals } of ambiguous) if (externals[0] === id) for (const other of externals) others.add(other);
		}
		return [...others].slice(1).flatMap((id) => {
			const external = this.resolve(id, 'classic');
			return external?.kind === 'global' ? external.expression : [];
		});
	}

	/** The features' externals that a script uses. An import that nothing provides is reported. */
	usedBy({ entry, own, initial, lazy }: LinkedScript, format: ScriptFormat): ExternalUse[] {
		const all = [own, ...initial, ...lazy];
		const isDynamic = new Map<string, boolean>();
		const imported = new Set<string>();
		for (const file of all) {
			for (const { request } of file.dynamicExternals.map(parseExternalId))
				isDynamic.set(request, isDynamic.get(request) ?? true);
			for (const { request } of [...file.externals, ...this.#alternativesTo(file.externals, entry)].map(
				parseExternalId,
			)) {
				imported.add(request);
				// A classic script has no static imports at all, whichever chunk they are in.
				isDynamic.set(request, format === 'module' && lazy.includes(file) && (isDynamic.get(request) ?? true));
			}
		}

		const held = all.flatMap(({ chunks }) => [...chunks.keys()]);
		const modulesOf = (chunks: Iterable<Chunk>): string[] =>
			[...chunks].flatMap((chunk) => [...chunk.roots, ...chunk.output.moduleIds]);
		const modules = modulesOf(entry ? [entry, ...held] : held);
		return [...isDynamic].flatMap(([request, dynamic]) => {
			const external = this.#driver.build.resolveExternal(request, format);
			const found = this.#importersOf(request, modules);
			// A module that only imports an external leaves no code.
			const importers =
				found.length > 0 || !entry ? found : this.#importersOf(request, this.#graph.reachedFrom(entry.roots));
			if (external) return [{ request, external, dynamic, importers }];
			if (imported.has(request) && !this.#isUsersOwn(request, format)) {
				this.#driver.build.diagnostics.push(this.#explain(request, importers[0] ?? own.file, format));
			}
			return [];
		});
	}

	/** The externals that a script may read in place of those that Rollup has it import. */
	#alternativesTo(imported: readonly string[], entry: Chunk | undefined): string[] {
		const found = this.#driver.linking.ambiguousExports.filter(({ externals: [first = ''] }) =>
			imported.includes(first),
		);
		const reached = found.length > 0 && entry ? this.#graph.reachedFrom(entry.roots) : undefined;
		return found.flatMap(({ reexporter, externals }) => (reached?.includes(reexporter) === false ? [] : externals));
	}

	#ownGlobal(request: string, format: ScriptFormat): External | undefined {
		if (format === 'module') return undefined;
		const expression = typeof this.#globals === 'function' ? this.#globals(request) : this.#globals[request];
		return typeof expression === 'string' ? { kind: 'global', expression, handle: request } : undefined;
	}

	#isUsersOwn(request: string, format: ScriptFormat): boolean {
		if (format === 'classic') return this.#ownGlobal(request, format) !== undefined;
		return /^(?:https?:)?\/\//.test(request) || this.#driver.isDeclaredExternal(request);
	}

	#importersOf(request: string, modules: readonly string[]): string[] {
		return sourceFiles(
			modules.filter((id) => {
				const info = this.#graph.info(id);
				return info?.importedIds.includes(request) || info?.dynamicallyImportedIds.includes(request);
			}),
		);
	}

	#explain(request: string, importer: string, format: ScriptFormat): Diagnostic {
		let hint: string | undefined;
		if (this.#driver.anyExternal(request)) {
			hint = `It is external only for the ${format === 'module' ? 'classic scripts' : 'modules'} of this build. Make it external for both formats, or for neither.`;
		} else if (this.#driver.isDeclaredExternal(request)) {
			hint = 'It is in `external`, so name its global in `output.globals`.';
		} else if (findNodeModules(request, path.dirname(importer))) {
			hint = 'It is installed: add @rollup/plugin-node-resolve, so that Rollup finds it.';
		}
		return unresolvedImport(request, importer, hint);
	}
}
