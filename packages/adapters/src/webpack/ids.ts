import { hashContents, relativePath, STYLESHEET_RE } from '@unplugin-wordpress/core';
import type { Compilation, Compiler, Module, PathData } from 'webpack';
import { fileOf, modulesOf, runtimesOf } from './compilation.ts';
import { type Pass, PLUGIN_NAME } from './pass.ts';

/** Gives modules and chunks ids that are the same in every checkout, unless the config chooses its own. */
export function useStableIds(compiler: Compiler, { session }: Pass): void {
	const { optimization } = compiler.options;
	const { root, mode } = session.project;
	if (mode === 'production' && optimization.moduleIds === undefined)
		compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => assignModuleIds(compilation, root));
	if (!session.settings.layout || optimization.chunkIds !== undefined) return;

	// Chunks are named by paths from the context, which webpack forgets to escape. Rspack has no way to correct that.
	const needsEscape = compiler.context.includes('#') && !('rspack' in compiler);
	optimization.chunkIds = needsEscape ? false : 'named';
	if (needsEscape)
		new compiler.webpack.ids.NamedChunkIdsPlugin({ context: escapePath(compiler.context, compiler) }).apply(compiler);
}

/**
 * webpack's own module ids are hashes of the paths to a module and to all its loaders. So they follow the place of
 * `node_modules`, and the versions of scripts would follow them.
 */
function assignModuleIds(compilation: Compilation, root: string): void {
	const context = escapePath(root, compilation.compiler);
	compilation.hooks.beforeModuleIds.tap(PLUGIN_NAME, (modules) => {
		const taken = new Set<string>();
		const keyed = Array.from(modules, (module) => ({ module, key: keyOf(module, context) }));
		for (const { module, key } of keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))) {
			let id = hashContents([key], 5);
			while (taken.has(id)) id = hashContents([key, id], 5);
			taken.add(id);
			// Rspack takes the id as a property.
			if ('setModuleId' in compilation.chunkGraph) compilation.chunkGraph.setModuleId(module, id);
			else module.id = id;
		}
	});
}

function keyOf(module: Module, context: string): string {
	const request = module.libIdent({ context }) ?? '';
	const resource = request.split('!=!')[0]?.split('!').at(-1) ?? '';
	return `${module.type} ${resource.replace(/^.*\/node_modules\//, '')}`;
}

/** In a module's identifier, webpack puts a NUL before each `#` of the path, and Rspack a zero-width space. */
function escapePath(file: string, compiler: Compiler): string {
	return file.replaceAll('#', 'rspack' in compiler ? '\u200b#' : '\0#');
}

/** Beyond this length webpack shortens a name, and adds a hash. */
const MAX_NAME_LENGTH = 100;

/**
 * Translations are looked up by a script's path, and webpack's own name for a lazy chunk changes with the files that
 * the chunk holds. So a chunk is named after the file of its `import()` alone, in webpack's spelling: `src_panel_js`.
 * Returns the function for `chunkFilename` that puts the name into a template.
 */
export function lazyChunkFilenames(compiler: Compiler, root: string): (template: string) => (data: PathData) => string {
	let names = (): ReadonlyMap<string, string> => new Map();
	compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
		let known: Map<string, string> | undefined;
		names = () => (known ??= nameLazyChunks(compilation, root));
	});
	return (template) =>
		({ chunk }) => {
			const name = chunk?.name ? undefined : names().get(String(chunk?.id));
			return name === undefined ? template : template.replace('[name]', name);
		};
}

/** By chunk id. A chunk that was split off others has no `import()` of its own, and keeps webpack's name. */
function nameLazyChunks(compilation: Compilation, root: string): Map<string, string> {
	const isImported = (module: Module): boolean =>
		[...compilation.moduleGraph.getIncomingConnections(module)].some(({ dependency }) =>
			/^import\(\)|^new Worker/.test(dependency?.type ?? ''),
		);
	const candidates = [...compilation.chunks]
		.filter((chunk) => !chunk.name && !chunk.canBeInitial())
		.flatMap((chunk) => {
			const modules = modulesOf(compilation, chunk);
			const files = modules.filter(isImported).flatMap((module) => fileOf(module) ?? []);
			const scripts = files.filter((file) => !STYLESHEET_RE.test(file));
			// A chunk may also hold a file that is imported lazily elsewhere, and then webpack's id starts with its own.
			const all = (scripts.length > 0 ? scripts : files).map((file) => nameOf(file, root)).sort();
			const name = all.find((one) => String(chunk.id).includes(one)) ?? all[0];
			return name === undefined || name.length > MAX_NAME_LENGTH
				? []
				: [{ chunk, name, order: [...runtimesOf(chunk), chunk.id].join() }];
		});

	// One file can lead to several chunks, where its importers have loaded different parts of it.
	const counts = new Map<string, number>();
	const sorted = candidates.sort((a, b) => Number(a.order > b.order) - Number(a.order < b.order));
	return new Map(
		sorted.map(({ chunk, name }) => {
			const count = (counts.get(name.toLowerCase()) ?? 0) + 1;
			counts.set(name.toLowerCase(), count);
			return [String(chunk.id), count === 1 ? name : `${name}.${count}`];
		}),
	);
}

function nameOf(file: string, root: string): string {
	// A package has the same name wherever it is installed, and in whichever version.
	const request = relativePath(root, file).replace(/^.*\/(?=node_modules\/)/, '');
	return request.replace(/^(?:\.\.\/)+/, '').replace(/^[.-]|[^\w-]+/g, '_');
}
