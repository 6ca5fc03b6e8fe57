import { relativePath, STYLESHEET_RE } from '@unplugin-wordpress/core';
import type { Compilation, Compiler, Module, PathData } from 'webpack';
import { fileOf } from './externals.ts';
import { PLUGIN_NAME, runtimesOf } from './pass.ts';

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
			const modules = [...compilation.chunkGraph.getChunkModulesIterable(chunk)];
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
