import path from 'node:path';
import { CSS_MODULE_RE, type Entry, memoised, toPosix, withoutExtension, withoutQuery } from '@unplugin-wordpress/core';
import type { ModuleGraph } from '../module-graph.ts';

/** Ends the name of a chunk with modules of one entry, which lies beside that entry. */
export const ENTRY_PIECE_RE: RegExp = /~\d+$/;

/**
 * Tells the first pass how to cut the modules into chunks, so that the linker can give each entry just its own, in its
 * own order. A module that several entries or lazy chunks import gets a chunk to itself. The other modules stay
 * together as far as they run together. Returns the chunk name of each module that does not stay in its root's own
 * chunk.
 */
export function splitModules(graph: ModuleGraph, entries: readonly Entry[]): Map<string, string> {
	const ids = graph.ids();
	const lazyImports = new Set(ids.flatMap((id) => graph.info(id)?.dynamicallyImportedIds ?? []));
	const roots = ids.filter((id) => graph.info(id)?.isEntry || lazyImports.has(id)).sort();
	const orders = new Map(roots.map((root) => [root, graph.executionOrder([root], () => true)]));
	const users = new Map<string, number>();
	for (const id of [...orders.values()].flat()) users.set(id, (users.get(id) ?? 0) + 1);
	const isShared = memoised((id: string) => users.get(id) !== 1 && hasCode(id, graph));

	// Rolldown runs a CommonJS module from its importer's code, which the linker can move only between chunks.
	const wrapped = new Set(ids.filter((id) => graph.info(id)?.inputFormat === 'cjs'));
	for (const id of wrapped) for (const imported of graph.info(id)?.importedIds ?? []) wrapped.add(imported);
	const withWrappedImports = (id: string): string[] => {
		const imports = wrapped.has(id) ? [] : (graph.info(id)?.importedIds ?? []);
		const found = imports.filter((imported) => wrapped.has(imported) && hasCode(imported, graph));
		return found.length > 0 ? [id, ...found] : [];
	};

	const names = new Map<string, string>();
	const uniqueName = nameCounter();
	const entryNames = new Map(entries.map(({ name, source }) => [toPosix(source), name]));
	for (const [root, order] of orders) {
		if (!order.some(isShared)) continue;
		const apart = new Set([...order.filter(isShared), ...order.flatMap(withWrappedImports)]);
		const entryName = entryNames.get(toPosix(root));
		let count = 0;
		const nameAfter = (id: string): string =>
			isShared(id) || entryName === undefined || entryName.startsWith('.') ? uniqueName(id) : `${entryName}~${++count}`;

		// This goes backwards, since the last run of modules stays in the root's chunk.
		let name: string | undefined;
		let endsStretch = false;
		for (const id of order.toReversed()) {
			if (users.get(id) !== 1 && !isShared(id)) continue;
			if (isShared(id) || (id !== root && (apart.has(id) || endsStretch))) name = names.get(id) ?? nameAfter(id);
			if (name !== undefined) names.set(id, name);
			endsStretch = apart.has(id);
		}
	}
	return names;
}

/** An external leaves no code in a script, and neither does a stylesheet that exports no classes. */
function hasCode(id: string, graph: ModuleGraph): boolean {
	if (graph.info(id)?.meta.compiledStylesheet) return CSS_MODULE_RE.test(withoutQuery(id));
	return !graph.isExternal(id);
}

/** Names chunks after their modules. Two modules must never get one name, as they would get one chunk. */
function nameCounter(): (id: string) => string {
	const taken = new Set<string>();
	return (id) => {
		const base = withoutExtension(path.basename(withoutQuery(id))).replace(/[^\w-]/g, '_') || 'chunk';
		let name = base;
		for (let count = 2; taken.has(name); count++) name = `${base}-${count}`;
		taken.add(name);
		return name;
	};
}
