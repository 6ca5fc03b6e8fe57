import {
	type Build,
	type BuiltScript,
	type ExternalUse,
	hasComment,
	type ScriptFormat,
	sorted,
	withoutQuery,
} from '@unplugin-wordpress/core';
import type { Chunk, Compilation, Compiler, Module } from 'webpack';
import { fileOf, filesOf, modulesOf, SCRIPT_ASSET_RE, STYLE_ASSET_RE, textOf, usesEval } from './compilation.ts';
import { type ExternalImport, readExternalImports } from './externals.ts';
import { type Pass, PLUGIN_NAME } from './pass.ts';
import { stylesheetLayout } from './stylesheets/layout.ts';

/** What earlier stages of a compilation have recorded. */
interface CompilationState {
	externalImports: ReadonlyMap<string, readonly ExternalImport[]>;
	/** The stylesheets that were laid out for each entry. */
	stylesheets: ReadonlyMap<string, readonly string[]>;
	markedChunks: ReadonlySet<Chunk['id']>;
}

type Described = Pick<BuiltScript, 'format' | 'sources' | 'externals' | 'marked' | 'bundlerIds'>;

interface Contents {
	sources: string[];
	externals: (readonly ExternalImport[])[];
}

/** Lays out the stylesheets, follows the compilation to its end, and hands the description of its scripts to the pass. */
export function describePass(compiler: Compiler, pass: Pass): void {
	const { layout, marker } = pass.session.settings;
	const layOut = layout && stylesheetLayout(layout, pass);
	const { PROCESS_ASSETS_STAGE_PRE_PROCESS, PROCESS_ASSETS_STAGE_ANALYSE } = compiler.webpack.Compilation;
	compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
		const state: CompilationState = { externalImports: new Map(), stylesheets: new Map(), markedChunks: new Set() };
		const { finishModules, processAssets } = compilation.hooks;
		finishModules.tap(PLUGIN_NAME, (modules) => {
			state.externalImports = readExternalImports(compilation, modules);
		});
		processAssets.tapPromise({ name: PLUGIN_NAME, stage: PROCESS_ASSETS_STAGE_PRE_PROCESS }, async () => {
			if (marker !== undefined) state.markedChunks = findMarkedChunks(compilation, marker);
			if (layOut) state.stylesheets = layOut(compilation);
		});
		processAssets.tapPromise({ name: PLUGIN_NAME, stage: PROCESS_ASSETS_STAGE_ANALYSE }, async () =>
			pass.finish(compilation, describeScripts(compilation, pass.format, state, pass.build())),
		);
	});
}

function findMarkedChunks(compilation: Compilation, marker: string): Set<Chunk['id']> {
	// The `eval` devtools turn code into strings, comments included.
	const isQuoted = usesEval(compilation.compiler);
	const isMarked = (file: string): boolean => {
		const code = SCRIPT_ASSET_RE.test(file) ? textOf(compilation, file) : '';
		return isQuoted ? code.includes(marker) : hasComment(code, file, marker);
	};
	return new Set([...compilation.chunks].filter((chunk) => [...chunk.files].some(isMarked)).map(({ id }) => id));
}

/** Describes every script that a page loads by a tag: the entries, and the chunks that they need first. */
function describeScripts(
	compilation: Compilation,
	format: ScriptFormat,
	state: CompilationState,
	build: Build,
): BuiltScript[] {
	const pathsOf = (chunks: Chunk[], kind: RegExp): string[] => filesOf(chunks, kind).map(withoutQuery);
	const cache = new Map<Chunk['id'], Contents>();
	const contentsOf = (chunk: Chunk): Contents => {
		const contents = cache.get(chunk.id) ?? readContents(modulesOf(compilation, chunk), state);
		cache.set(chunk.id, contents);
		return contents;
	};

	const scripts = new Map<string, BuiltScript>();
	for (const [name, entrypoint] of compilation.entrypoints) {
		const entryChunk = entrypoint.getEntrypointChunk();
		const [entryFile] = pathsOf([entryChunk], SCRIPT_ASSET_RE);
		if (entryFile === undefined) continue;
		// `dependOn` makes another entry the parent.
		const initial = [...entrypoint.getParents().flatMap((parent) => parent.chunks), ...entrypoint.chunks];
		const lazy = [...new Set(entrypoint.chunks.flatMap((chunk) => [...chunk.getAllAsyncChunks()]))];
		const chunks = lazy.flatMap((chunk) => [
			...pathsOf([chunk], SCRIPT_ASSET_RE).map((file) => ({ file, sources: contentsOf(chunk).sources })),
			...pathsOf([chunk], STYLE_ASSET_RE).map((file) => ({ file, sources: [] })),
		]);
		chunks.sort((a, b) => (a.file < b.file ? -1 : 1));
		const needs = pathsOf(initial, SCRIPT_ASSET_RE).filter((file) => file !== entryFile);
		const stylesheets = sorted([...(state.stylesheets.get(name) ?? []), ...pathsOf(entrypoint.chunks, STYLE_ASSET_RE)]);

		const describe = (chunk: Chunk, own: Chunk[], loaded: Chunk[]): Described => ({
			format,
			sources: contentsOf(chunk).sources,
			externals: externalUses(own.map(contentsOf), loaded.map(contentsOf), format, build),
			marked: [...own, ...loaded].some(({ id }) => state.markedChunks.has(id)),
			bundlerIds: { id: chunk.id?.toString(), chunkhash: chunk.renderedHash, fullhash: compilation.hash ?? undefined },
		});
		const entry = { name, role: 'entry', file: entryFile, needs: [...new Set(needs)], chunks, stylesheets } as const;
		scripts.set(entryFile, { ...entry, ...describe(entryChunk, initial, lazy) });

		for (const chunk of initial) {
			const [file] = pathsOf([chunk], SCRIPT_ASSET_RE);
			const known = file === undefined ? undefined : scripts.get(file);
			if (file === undefined || known?.role === 'entry') continue;
			// The runtime makes the URLs of lazy chunks, so its version has to follow those of all its entries.
			const loads = chunk.hasRuntime() ? [...(known?.chunks ?? []), ...chunks] : [];
			const shared = { name: chunk.name ?? String(chunk.id), role: 'shared', file, chunks: loads } as const;
			scripts.set(file, { ...shared, needs: [], stylesheets: [], ...describe(chunk, [chunk], []) });
		}
	}
	const all = [...scripts.values()];
	return all.map((script) => (script.file === build.sharedScript?.file ? withOwnExternals(script, all) : script));
}

/** webpack keeps externals in the entries. WordPress loads a script's translations only if it lists `wp-i18n` itself. */
function withOwnExternals(shared: BuiltScript, scripts: readonly BuiltScript[]): BuiltScript {
	const sources = new Set(shared.sources);
	const uses = scripts
		.flatMap(({ needs, externals }) => (needs.includes(shared.file) ? externals : []))
		.map((use) => ({ ...use, importers: use.importers.filter((file) => sources.has(file)) }))
		.filter(({ importers }) => importers.length > 0);
	return { ...shared, externals: [...new Map(uses.map((use) => [use.request, use])).values()] };
}

function readContents(modules: Module[], state: CompilationState): Contents {
	const all = modules.flatMap((module): Module[] =>
		'modules' in module && Array.isArray(module.modules) ? module.modules : [module],
	);
	return {
		sources: [...new Set(all.flatMap((module) => fileOf(module) ?? []))],
		externals: all
			.map((module) => state.externalImports.get(module.identifier()))
			.filter((imports) => imports !== undefined),
	};
}

function externalUses(
	initial: readonly Contents[],
	lazy: readonly Contents[],
	format: ScriptFormat,
	build: Build,
): ExternalUse[] {
	const all = [...initial, ...lazy];
	const sources = new Set(all.flatMap((contents) => contents.sources));
	// A classic script has no static imports at all, whichever chunk they are in.
	const runsAtOnce = format === 'module' ? new Set(initial.flatMap((contents) => contents.sources)) : sources;

	const byRequest = new Map<string, ExternalImport[]>();
	for (const imports of new Set(all.flatMap((contents) => contents.externals))) {
		// The importer may be a file of re-exports that webpack has skipped.
		const own = imports.filter(({ importer }) => sources.has(importer));
		for (const item of own.length > 0 ? own : imports)
			byRequest.set(item.request, [...(byRequest.get(item.request) ?? []), item]);
	}
	return [...byRequest].flatMap(([request, imports]) => {
		const external = build.resolveExternal(request, format);
		const dynamic = imports.every(
			(item) => item.dynamic || (sources.has(item.importer) && !runsAtOnce.has(item.importer)),
		);
		const importers = [...new Set(imports.map(({ importer }) => importer))].filter(Boolean);
		return external ? [{ request, external, dynamic, importers }] : [];
	});
}
