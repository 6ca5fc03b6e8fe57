import type { Compilation, Module } from 'webpack';
import { hashContents } from '../../files/hash.ts';

/**
 * Gives modules ids that are the same in every checkout. webpack's own are hashes of the paths to the module
 * and to all its loaders, so they follow the place of `node_modules`, and the versions would follow them.
 */
export function usePortableModuleIds(compilation: Compilation, root: string): void {
	compilation.hooks.beforeModuleIds.tap('unplugin-wordpress', (modules) => {
		const taken = new Set<string>();
		const keyed = Array.from(modules, (module) => ({ module, key: keyOf(module, root) }));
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

function keyOf(module: Module, root: string): string {
	const request = module.libIdent({ context: root }) ?? '';
	const resource = request.split('!=!')[0]?.split('!').at(-1) ?? '';
	return `${module.type} ${resource.replace(/^.*\/node_modules\//, '')}`;
}
