import type { Block } from './block.ts';
import { CONTAINER_FIELDS, type ContainerField, type Registry, TOP_LEVEL } from './registry.ts';
import { quoteAll } from './shapes.ts';

/** Finds the blocks that the editor can offer nowhere. */
export function checkInsertable(registry: Registry): void {
	for (const [block, [field]] of findStranded(registry)) {
		const containers = field ? registry.containers(block.name, field) : [];
		// A block that is its own only parent has been reported as such.
		if (!field || (field === 'parent' && containers.length === 1 && containers[0] === block.name)) continue;
		const cause =
			containers.length === 0 ? 'is empty' : `names only ${quoteAll(containers)}, which cannot be inserted first`;
		const hint = `Name a block that can be inserted, or remove "${field}".`;
		block.report('block/not-insertable', [field], `${cause}, so the editor offers this block nowhere.`, hint);
	}
	for (const [name, block] of registry.own) {
		const ancestors = registry.containers(name, 'ancestor');
		if (!registry.isTopLevelOnly(name) || ancestors.length === 0 || ancestors.includes(TOP_LEVEL)) continue;
		const message = `can never be met: the parent "${TOP_LEVEL}" keeps the block at the top level.`;
		block.report('block/not-insertable', ['ancestor'], message, 'Remove "parent" or "ancestor".');
	}
}

/** Frees blocks from the outside in, and gives those that remain, with the fields that hold them back. */
function findStranded(registry: Registry): Map<Block, Set<ContainerField>> {
	const stranded = new Map<Block, Set<ContainerField>>();
	const waitingFor = new Map<string, [Block, ContainerField][]>();
	const free: string[] = [];
	for (const [name, block] of registry.own) {
		// A block that is kept out of the inserter is placed by code, and may hold others.
		const fields = block.get('supports', 'inserter') === false ? [] : CONTAINER_FIELDS;
		const unmet = fields.filter(
			(field) =>
				Array.isArray(block.get(field)) &&
				registry.containers(name, field).every((container) => registry.own.has(container)),
		);
		if (unmet.length === 0) free.push(name);
		else stranded.set(block, new Set(unmet));
		for (const field of unmet) {
			for (const container of registry.containers(name, field)) {
				const waiting = waitingFor.get(container) ?? [];
				waiting.push([block, field]);
				waitingFor.set(container, waiting);
			}
		}
	}
	for (const name of free) {
		for (const [block, field] of waitingFor.get(name) ?? []) {
			const unmet = stranded.get(block);
			if (!unmet?.delete(field) || unmet.size > 0) continue;
			stranded.delete(block);
			free.push(block.name);
		}
	}
	return stranded;
}
