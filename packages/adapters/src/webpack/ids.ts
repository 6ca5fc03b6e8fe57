import { hashContents } from '@unplugin-wordpress/core';
import type { Compilation, Compiler, Module } from 'webpack';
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

export function unescapePath(file: string): string {
	return file.replaceAll('\0#', '#').replaceAll('\u200b#', '#');
}
