import type { Chunk } from './chunk.ts';
import type { LinkContext } from './context.ts';

/**
 * The chunks that run with `root`, in the order in which their sources would run as native modules. The imports of the
 * chunks cannot tell: bundlers sort them by one order for the whole build, and skip the modules that only re-export.
 */
export function executionOrder(root: Chunk, context: Pick<LinkContext, 'importsOf'>): Chunk[] {
	const chunks = root.withStaticImports();
	if (chunks.size === 1) return [root];
	const byModule = new Map([...chunks].flatMap((chunk) => chunk.output.moduleIds.map((id) => [id, chunk] as const)));
	const order = new Set<Chunk>();
	const visited = new Set<string>();

	function visit(id: string): void {
		if (visited.has(id)) return;
		visited.add(id);
		const chunk = byModule.get(id);
		const initialisers = chunk?.staticImports.filter(({ initialises }) => initialises) ?? [];
		for (const imported of context.importsOf(id)) {
			visit(imported);
			for (const other of initialisers) if (other.initialises === byModule.get(imported)) order.add(other);
		}
		for (const other of initialisers) order.add(other);
		if (!chunk) return;
		// A chunk of several modules runs where its last one does.
		order.delete(chunk);
		order.add(chunk);
	}
	root.roots.forEach(visit);

	// The bundler's helpers are no module's import, and a facade holds no module.
	const rest = [...chunks].filter((chunk) => !order.has(chunk)).reverse();
	return [...rest.filter(({ isHelper }) => isHelper), ...order, ...rest.filter(({ isHelper }) => !isHelper)];
}

/** For each place in an order, whether it lies after an item that imports it or a later one: that is, within a cycle. */
export function withinCycle<Item>(order: readonly Item[], importsOf: (item: Item) => Iterable<Item>): boolean[] {
	const places = new Map(order.map((item, index) => [item, index]));
	let end = -1;
	return order.map((item, index) => {
		const isWithin = index <= end;
		for (const other of importsOf(item)) end = Math.max(end, places.get(other) ?? -1);
		return isWithin;
	});
}
