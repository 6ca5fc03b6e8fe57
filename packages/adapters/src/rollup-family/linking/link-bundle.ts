import path from 'node:path';
import {
	type BuiltScript,
	type BuiltStylesheet,
	type Code,
	editCode,
	filesWithMap,
	joinCode,
	lazy,
	memoised,
	type ScriptFormat,
	stylesheetEntryFile,
	toPosix,
	withoutExtension,
} from '@unplugin-wordpress/core';
import {
	type Chunk,
	type Contents,
	linkClassicScripts,
	type LinkContext,
	type LinkedFile,
	type LinkedScript,
	linkScriptModules,
	readChunks,
} from '@unplugin-wordpress/linker';
import type { Driver } from '../driver.ts';
import { Externals } from '../externals.ts';
import { sourceFiles } from '../module-graph.ts';
import { runRenderHooks } from '../patches/render-hooks.ts';
import { PLACEHOLDER_ENTRY_ID } from '../placeholder-entry.ts';
import type {
	ChunkMetadata,
	FinalOutputOptions,
	LinkedBundle,
	OutputBundle,
	OutputChunk,
	PluginContext,
} from '../plugin-api.ts';
import { StylesheetCollector } from '../styles/collect.ts';
import type { Addons } from './linking.ts';
import { createQueue, remembering } from './second-pass.ts';

/** Turns the chunks of the first pass into the scripts and stylesheets that a page loads. */
export async function linkBundle(
	bundle: OutputBundle,
	options: FinalOutputOptions,
	driver: Driver,
	context: PluginContext,
): Promise<LinkedBundle> {
	const { project, settings } = driver.session;
	const { graph } = driver.linking;
	const files = new Map<string, string>();
	const write = (file: string, code: Code): void => {
		for (const [name, text] of filesWithMap(code, file, project.namedOutDir, options.sourcemap)) files.set(name, text);
	};

	const parse = (code: string): unknown => context.parse(code);
	const outputs = Object.values(bundle)
		.filter((item) => item.type === 'chunk')
		.filter(({ facadeModuleId }) => facadeModuleId !== PLACEHOLDER_ENTRY_ID);
	const chunks = readChunks(outputs, {
		folder: path.resolve(driver.cwd, options.dir ?? project.outDir),
		parse,
		hasSideEffects: (id) => graph.info(id)?.moduleSideEffects !== false,
	});
	const entries = chunks.filter(({ output }) => output.isEntry).sort((a, b) => (a.file < b.file ? -1 : 1));
	const scriptEntries = driver.build.entries.filter(({ kind }) => kind !== 'stylesheet');
	const planned = new Map(scriptEntries.map((entry) => [`${entry.name}.js`, entry]));
	const isModule = ({ file, output }: Chunk): boolean =>
		(planned.get(file)?.kind ?? driver.session.formatOf(output.name)) === 'module';

	const externals = new Externals(driver, graph, options.globals);
	const styles = new StylesheetCollector(driver, graph, context, write);
	const reachOf = memoised((entry: Chunk) => entry.withAllImports());
	const { sharedScript } = driver.build;
	const linkContext: LinkContext = {
		...finishingSteps(outputs, options, driver, context),
		imported: new Set(chunks.flatMap((chunk) => [...chunk.staticImports, ...chunk.lazyImports])),
		importedStatically: new Set(chunks.flatMap((chunk) => chunk.staticImports)),
		parse,
		importsOf: (id) => graph.info(id)?.importedIds ?? [],
		external: (specifier, format) => externals.resolve(specifier, format),
		otherGlobals: (specifier, name) => externals.otherGlobals(specifier, name),
		lazyStylesheet: memoised((chunk: Chunk) =>
			styles.writeLazy(
				chunk,
				entries.filter((entry) => reachOf(entry).has(chunk)),
			),
		),
		globalName: ({ file }) => (planned.has(file) ? planned.get(file)?.global : options.name),
		base: driver.traits.base,
		urlGlobal: driver.build.outputUrlGlobal,
		sharing: sharedScript && {
			...sharedScript,
			entries: new Set(entries.filter(({ file }) => sharedScript.entries.has(file))),
			name: `wpSharedChunks_${sharedScript.id}`,
		},
	};
	const [classic, modules] = await Promise.all([
		linkClassicScripts(
			entries.filter((entry) => !isModule(entry)),
			linkContext,
		),
		linkScriptModules(entries.filter(isModule), linkContext),
	]);

	const metadata: LinkedBundle['metadata'] = new Map();
	const sourcesOf = (file: LinkedFile): string[] => sourceFiles(modulesIn(file));
	const describe = (script: LinkedScript, format: ScriptFormat): BuiltScript => {
		const { entry, own, initial, lazy, needs } = script;
		const all = [own, ...initial, ...lazy];
		for (const linked of all.filter(({ file }) => !metadata.has(file))) {
			const { file, code, imports, dynamicImports } = linked;
			write(file, code);
			const links = { imports: [...imports], dynamicImports: [...new Set(dynamicImports)].sort() };
			metadata.set(file, { ...links, ...describeContents(linked) });
		}
		const targets = new Set(all.flatMap(({ lazyImports }) => lazyImports));
		const lazyStylesheets = [...targets].flatMap((target) => linkContext.lazyStylesheet(target) ?? []);
		const name = withoutExtension(own.file);
		return {
			name: !entry || planned.has(own.file) ? name : entry.output.name,
			format,
			role: entry ? 'entry' : 'shared',
			file: own.file,
			sources: sourcesOf(own),
			needs,
			stylesheets: entry ? styles.addEntry(name, entry) : [],
			chunks: [
				...[...initial, ...lazy].map((other) => ({ file: other.file, sources: sourcesOf(other) })),
				...lazyStylesheets.map(({ file }) => ({ file, sources: [] })),
			],
			externals: externals.usedBy(script, format),
			marked: all.flatMap(modulesIn).some((id) => graph.info(id)?.meta.hasMarker),
		};
	};
	const scripts = [
		...classic.map((script) => describe(script, 'classic')),
		...modules.map((script) => describe(script, 'module')),
	].sort((a, b) => (a.file < b.file ? -1 : 1));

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

	const modulesOf = (file: string): string[] => graph.reachedFrom(roots.get(file) ?? []);
	return { scripts, stylesheets, files, assets: new Map(), metadata, modulesOf };
}

type Steps = Pick<LinkContext, 'shake' | 'define' | 'rendersScripts' | 'render' | 'finalise'>;

/** What the bundler, and the user's options and plugins, do to code after the first pass. */
function finishingSteps(
	outputs: readonly OutputChunk[],
	options: FinalOutputOptions,
	driver: Driver,
	context: PluginContext,
): Steps {
	const { pass: given, hooks, addons } = driver.linking.outputTo(options);
	const pass = context.meta.watchMode ? remembering(given, String(options.dir), driver.linking.recent) : given;
	const { scriptEditor } = driver.session.settings;
	const queue = createQueue();
	const chunks = lazy(() => Object.fromEntries(outputs.map((output) => [output.fileName, output])));
	const infoOf = (fileName: string, contents?: Contents): OutputChunk => {
		const [last] = [...(contents?.chunks.keys() ?? [])].slice(-1);
		const chunk = chunks()[fileName] ?? chunks()[last?.file ?? ''] ?? outputs[0];
		const links = { fileName, imports: [...(contents?.externals ?? [])], dynamicImports: [] };
		return Object.assign({}, chunk, contents && { ...links, ...describeContents(contents) });
	};

	async function surround(
		code: Code,
		before: (keyof Addons)[],
		after: (keyof Addons)[],
		info: () => OutputChunk,
	): Promise<Code> {
		const textOf = async (name: keyof Addons): Promise<string> => {
			const addon = addons[name];
			const text = typeof addon === 'function' ? await addon(info()) : addon;
			return text ? `${text}\n` : '';
		};
		const [head, tail] = await Promise.all(
			[before, after].map(async (names) => (await Promise.all(names.map(textOf))).join('')),
		);
		return head || tail ? joinCode([head ?? '', code, tail ? `\n${tail}` : '']) : code;
	}

	return {
		shake: (request) => queue(() => pass.shake(request, Boolean(options.sourcemap))),
		define: pass.define,
		rendersScripts: hooks.length + Object.keys(addons).length > 0,
		async render(code, file, contents) {
			const info = lazy(() => infoOf(file, contents));
			const surrounded = await surround(code, ['banner', 'intro'], ['outro', 'footer'], info);
			// The hooks have seen the code of an entry that needed no second pass.
			const isRendered = hooks.length === 0 || [...contents.chunks.keys()].some((chunk) => chunk.code === code);
			return isRendered
				? surrounded
				: runRenderHooks(hooks, context, surrounded, info(), options, { chunks: chunks() });
		},
		async finalise(code, file, format) {
			const minified = (await pass.minify?.(code, file, format)) ?? code;
			const edited = editCode(minified, scriptEditor?.editOutput(minified.text) ?? []);
			return surround(edited, ['postBanner'], ['postFooter'], () => infoOf(file));
		},
	};
}

function modulesIn({ chunks }: Contents): string[] {
	return [...chunks.keys()].flatMap(({ output }) => output.moduleIds);
}

/** The modules in a file, as the bundler would list them. */
function describeContents(contents: Contents): Pick<ChunkMetadata, 'moduleIds' | 'modules'> {
	const modules = [...contents.chunks].flatMap(([chunk, renderedLength]) => {
		const own = Object.entries(chunk.output.modules);
		// Only a module that has a chunk to itself can have lost code in the second pass.
		const isShaken = own.length === 1 && renderedLength !== chunk.code.text.length;
		return own.map(([id, module]) => [
			id,
			isShaken ? Object.create(module, { renderedLength: { value: renderedLength, enumerable: true } }) : module,
		]);
	});
	return { moduleIds: modulesIn(contents), modules: Object.fromEntries(modules) };
}
