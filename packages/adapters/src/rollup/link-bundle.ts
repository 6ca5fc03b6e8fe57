import {
	type BuiltScript,
	type BuiltStylesheet,
	type Code,
	editCode,
	type FileContent,
	filesWithMap,
	memoised,
	type ScriptFormat,
	sorted,
	stylesheetEntryFile,
	toPosix,
	withoutExtension,
} from '@unplugin-wordpress/core';
import { Chunk, classicLinker, type LinkContext, moduleLinker } from '@unplugin-wordpress/linker';
import { type Driver, PLACEHOLDER_ENTRY_ID } from './driver.ts';
import { Externals } from './externals.ts';
import type { ChunkMetadata, FinalOutputOptions, HostContext, LinkedBundle, OutputBundle } from './host.ts';
import { ModuleGraph, sourceFiles } from './module-graph.ts';
import { StylesheetCollector } from './styles/collect.ts';

/** Turns the chunks of the one ES pass into the scripts and stylesheets that a page loads. */
export async function linkBundle(
	bundle: OutputBundle,
	options: FinalOutputOptions,
	driver: Driver,
	context: HostContext,
): Promise<LinkedBundle> {
	const { project, settings } = driver.session;
	const files = new Map<string, string>();
	const write = (file: string, code: Code): void => {
		for (const [name, text] of filesWithMap(code, file, project.outDir, options.sourcemap)) files.set(name, text);
	};

	const outputs = Object.values(bundle).filter((item) => item.type === 'chunk');
	const chunks = new Map<string, Chunk>();
	for (const output of outputs.filter(({ facadeModuleId }) => facadeModuleId !== PLACEHOLDER_ENTRY_ID)) {
		chunks.set(output.fileName, new Chunk(output, chunks, project.outDir, (code) => context.parse(code)));
	}
	const entries = [...chunks.values()]
		.filter(({ output }) => output.isEntry)
		.sort((a, b) => (a.file < b.file ? -1 : 1));
	const scriptEntries = driver.build.entries.filter(({ kind }) => kind !== 'stylesheet');
	const planned = new Map(scriptEntries.map((entry) => [`${entry.name}.js`, entry]));
	const formatOf = ({ file, output }: Chunk): ScriptFormat =>
		(planned.get(file)?.kind ?? driver.session.formatOf(output.name)) === 'module' ? 'module' : 'classic';

	const graph = new ModuleGraph(context);
	const externals = new Externals(driver, graph, options.globals);
	const styles = new StylesheetCollector(driver, graph, context, write);
	const reachOf = memoised((entry: Chunk) => entry.withAllImports());
	const linkContext: LinkContext = {
		write,
		globalName: ({ file }) => (planned.has(file) ? planned.get(file)?.global : options.name),
		orderedImports: (chunk) => orderedImports(chunk, graph),
		external: (specifier, format) => externals.resolve(specifier, format),
		finalise: (code) => editCode(code, settings.scriptEditor?.editOutput(code.text) ?? []),
		lazyStylesheet: memoised((chunk: Chunk) =>
			styles.writeLazy(
				chunk,
				entries.filter((entry) => reachOf(entry).has(chunk)),
			),
		),
	};
	const modules = entries.filter((entry) => formatOf(entry) === 'module');
	const linkers = { classic: classicLinker(linkContext), module: moduleLinker(linkContext, modules) };

	const metadata: LinkedBundle['metadata'] = new Map();
	const describe = (file: string, held: readonly Chunk[], format: ScriptFormat, loaded: Map<Chunk, string>): void => {
		const filesOf = (some: readonly Chunk[]): string[] => sorted(some.flatMap((chunk) => loaded.get(chunk) ?? []));
		const compute = (): ChunkMetadata => ({
			imports: format === 'module' ? filesOf(held.flatMap((chunk) => chunk.staticImports)) : [],
			dynamicImports: filesOf(held.flatMap((chunk) => chunk.lazyImports)),
			moduleIds: [...new Set(held.flatMap(({ output }) => output.moduleIds))],
			modules: Object.assign({}, ...held.map(({ output }) => output.modules)),
		});
		metadata.set(file, compute);
	};

	const scripts = entries.map((entry): BuiltScript => {
		const format = formatOf(entry);
		const loaded = linkers[format].link(entry);
		const reach = [...reachOf(entry)];
		describe(
			entry.file,
			reach.filter((chunk) => !loaded.has(chunk)),
			format,
			loaded,
		);
		for (const [chunk, file] of loaded) describe(file, [chunk], format, loaded);
		const sourcesOf = (some: readonly Chunk[]): string[] => sourceFiles(some.flatMap(({ output }) => output.moduleIds));
		const lazyTargets = new Set(reach.flatMap((chunk) => chunk.lazyImports));
		const lazyStylesheets = [...lazyTargets].flatMap((chunk) => linkContext.lazyStylesheet(chunk) ?? []);
		return {
			name: planned.has(entry.file) ? withoutExtension(entry.file) : entry.output.name,
			format,
			role: 'entry',
			file: entry.file,
			sources: sourcesOf(reach.filter((chunk) => !loaded.has(chunk))),
			needs: [],
			stylesheets: styles.addEntry(withoutExtension(entry.file), entry),
			chunks: [
				...Array.from(loaded, ([chunk, file]) => ({ file, sources: sourcesOf([chunk]) })),
				...lazyStylesheets.map(({ file }) => ({ file, sources: [] })),
			],
			externals: externals.usedBy(entry, format),
			marked: reach.some(({ output }) => output.moduleIds.some((id) => graph.info(id)?.meta.hasMarker)),
		};
	});

	const roots = new Map(entries.map((entry) => [entry.file, entry.roots]));
	const stylesheets: BuiltStylesheet[] = [];
	for (const entry of driver.stylesheetEntries()) {
		const { name, source } = entry;
		const file = stylesheetEntryFile(entry, settings.layout);
		const id = (await context.resolve(toPosix(source)))?.id ?? source;
		styles.add(file, id);
		roots.set(file, [...(roots.get(file) ?? []), id]);
		stylesheets.push({ name, file });
	}
	styles.writeAll();

	const replaced = new Set([...files.keys(), ...outputs.map(({ fileName }) => `${fileName}.map`)]);
	const assets = new Map<string, FileContent>();
	for (const [file, item] of Object.entries(bundle)) {
		if (item.type === 'asset' && !replaced.has(file)) assets.set(file, item.source);
	}
	return {
		scripts,
		stylesheets,
		files,
		assets,
		metadata,
		modulesOf: (file) => graph.reachedFrom(roots.get(file) ?? []),
	};
}

/** Bundlers sort a chunk's imports by one order for the whole build, which need not be that of its own sources. */
function orderedImports(chunk: Chunk, graph: ModuleGraph): string[] {
	const specifiers = chunk.syntax.imports.map(({ source }) => source);
	if (chunk.staticImports.length < 2) return specifiers;
	const order = graph.executionOrder(chunk.roots, () => true);
	const position = memoised((specifier: string) => {
		const modules = new Set(chunk.chunkAt(specifier)?.output.moduleIds);
		return order.findIndex((id) => modules.has(id));
	});
	return specifiers.sort((a, b) => position(a) - position(b));
}
