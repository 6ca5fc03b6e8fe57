import path from 'node:path';
import type { ExternalUse } from '../../build/output.ts';
import type { External, ScriptFormat } from '../../build/part.ts';
import { diagnose } from '../../diagnostics/codes.ts';
import type { Diagnostic } from '../../diagnostics/diagnostic.ts';
import { locateImport } from '../../diagnostics/locate-import.ts';
import { findNodeModules } from '../../files/find-package.ts';
import type { Driver } from './driver.ts';
import { parseExternalId } from './externals-plugin.ts';
import type { FinalOutputOptions } from './host.ts';
import type { Chunk } from './link/chunk.ts';
import { type ModuleGraph, sourceFiles } from './module-graph.ts';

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

	/** One of the parts' externals, or one of the bundler's own with its `output.globals`. */
	resolve(specifier: string, format: ScriptFormat): External | undefined {
		const { request, isRequired } = parseExternalId(specifier);
		const external = this.#driver.build.resolveExternal(request, format) ?? this.#ownGlobal(request, format);
		if (!isRequired || external?.kind !== 'global') return external;
		return { ...external, expression: `{__esModule:true,default:${external.expression}}` };
	}

	/** The parts' externals that an entry uses. An import that nothing provides is reported. */
	usedBy(entry: Chunk, format: ScriptFormat): ExternalUse[] {
		const initial = entry.withStaticImports();
		const all = entry.withAllImports();
		const isDynamic = new Map<string, boolean>();
		const imported = new Set<string>();
		for (const chunk of all) {
			const requests = (imports: readonly { source: string }[]): string[] =>
				imports.filter(({ source }) => !chunk.chunkAt(source)).map(({ source }) => parseExternalId(source).request);
			for (const request of requests(chunk.syntax.dynamicImports))
				isDynamic.set(request, isDynamic.get(request) ?? true);
			for (const request of requests(chunk.syntax.imports)) {
				imported.add(request);
				// A classic script has no static imports at all, whichever chunk they are in.
				isDynamic.set(request, format === 'module' && !initial.has(chunk) && (isDynamic.get(request) ?? true));
			}
		}

		const modules = [...all].flatMap(({ output }) => [output.facadeModuleId ?? [], output.moduleIds].flat());
		return [...isDynamic].flatMap(([request, dynamic]) => {
			const external = this.#driver.build.resolveExternal(request, format);
			const importers = this.#importersOf(request, modules);
			if (external) return [{ request, external, dynamic, importers }];
			if (imported.has(request) && !this.#isUsersOwn(request, format)) {
				this.#driver.build.diagnostics.push(this.#explain(request, importers[0] ?? entry.file, format));
			}
			return [];
		});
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
		const message = `"${request}" is neither bundled nor provided by the page, so the script could not run.`;
		let hint = 'Install the package, or correct its name. If the page provides it, use dependencyExtraction().';
		if (this.#driver.anyExternal(request)) {
			hint = `It is external only for the ${format === 'module' ? 'classic scripts' : 'modules'} of this build. Make it external for both formats, or for neither.`;
		} else if (this.#driver.isDeclaredExternal(request)) {
			hint = 'It is in `external`, so name its global in `output.globals`.';
		} else if (findNodeModules(request, path.dirname(importer))) {
			hint = 'It is installed: add @rollup/plugin-node-resolve, so that Rollup finds it.';
		}
		return diagnose('build/unresolved-import', locateImport(importer, request), message, hint);
	}
}
