import type { Part } from '../build/part.ts';

/** Stands in a plugin's `api`, where the others of its config can find it. */
export class PartList {
	readonly parts: readonly Part[];

	constructor(parts: readonly Part[]) {
		this.parts = parts;
	}

	/**
	 * Plugins of ours in one config are one build, which the first of them runs. That one is given the parts of
	 * all, and the others nothing.
	 */
	lead(plugins: unknown): Part[] | undefined {
		const lists = [...new Set([...findLists(plugins), this])];
		return lists[0] === this ? lists.flatMap((list) => list.parts) : undefined;
	}
}

/** Whether a list of plugins, at any depth, holds no one else's. */
export function areAllOurs(plugins: unknown): boolean {
	return Array.isArray(plugins) ? plugins.every(areAllOurs) : !plugins || findLists(plugins).length > 0;
}

function findLists(plugins: unknown): PartList[] {
	if (Array.isArray(plugins)) return plugins.flatMap(findLists);
	const api = typeof plugins === 'object' && plugins !== null && 'api' in plugins ? plugins.api : undefined;
	return api instanceof PartList ? [api] : [];
}
