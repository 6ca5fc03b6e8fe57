import type { BuiltScript, BuiltStylesheet } from '../../build/output.ts';
import type { ScriptFormat } from '../../build/part.ts';
import { editCode } from '../../code/code.ts';
import { type Code, filesWithMap } from '../../code/source-map.ts';
import type { FileContent } from '../../files/hash.ts';
import { toPosix, withoutExtension } from '../../files/paths.ts';
import { ANCHOR_ID, type Driver } from './driver.ts';
import { Externals } from './external-uses.ts';
import type { FinalOutputOptions, HostContext, OutputBundle } from './host.ts';
import { Chunk } from './link/chunk.ts';
import { classicLinker } from './link/classic.ts';
import { type LinkContext, memoised } from './link/linker.ts';
import { moduleLinker } from './link/module.ts';
import { ModuleGraph, sourceFiles } from './module-graph.ts';
import { StylesheetCollector } from './styles/collect.ts';

export interface LinkedBundle {
	scripts: BuiltScript[];
	stylesheets: BuiltStylesheet[];
	/** These take the place of all of the bundler's chunks. */
	files: Map<string, string>;
	/** The bundler's other files. */
	assets: Map<string, FileContent>;
	/** The ids of the modules behind an entry's file. */
	modulesOf(file: string): string[];
}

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
	for (const output of outputs.filter(({ facadeModuleId }) => facadeModuleId !== ANCHOR_ID)) {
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

	const scripts = entries.map((entry): BuiltScript => {
		const format = formatOf(entry);
		const loaded = linkers[format].link(entry);
		const reach = [...reachOf(entry)];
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
	for (const { name, source } of driver.stylesheetEntries()) {
		const file = `${name}.css`;
		const id = (await context.resolve(toPosix(source)))?.id ?? source;
		styles.add(file, id);
		roots.set(file, [id]);
		stylesheets.push({ name, file });
	}
	styles.writeAll();

	const replaced = new Set([...files.keys(), ...outputs.map(({ fileName }) => `${fileName}.map`)]);
	const assets = new Map<string, FileContent>();
	for (const [file, item] of Object.entries(bundle)) {
		if (item.type === 'asset' && !replaced.has(file)) assets.set(file, item.source);
	}
	return { scripts, stylesheets, files, assets, modulesOf: (file) => graph.reachedFrom(roots.get(file) ?? []) };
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
