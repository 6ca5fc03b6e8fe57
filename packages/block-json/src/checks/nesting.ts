import { isAtLeast } from '@unplugin-wordpress/core';
import type { Block } from './block.ts';
import { CONTAINER_FIELDS, type Registry } from './registry.ts';
import { quoteAll } from './shapes.ts';

/** Checks that `parent`, `ancestor` and `allowedBlocks` name blocks, and agree with those blocks. */
export function checkNesting(block: Block, registry: Registry): void {
	for (const field of ['parent', 'ancestor', 'allowedBlocks']) {
		for (const [name, path] of block.strings(field)) {
			const fault = registry.findFault(name);
			// Allowing a block that a later release adds costs nothing today.
			if (!fault || (fault.isNewer && field === 'allowedBlocks')) continue;
			block.report('block/unknown-block', path, `names "${name}", ${fault.reason}.`, fault.hint);
		}
	}
	checkParentField(block);
	checkAllowedChildren(block, registry);
}

function checkParentField(block: Block): void {
	const parents = block.strings('parent');
	const [only] = parents;
	if (parents.length === 1 && only?.[0] === block.name) {
		const effect = isAtLeast(block.wordpress, '6.8') ? 'the editor refuses the block' : 'it can never be inserted';
		block.report('block/own-parent', only[1], `names only the block itself, so ${effect}.`, 'Name another block.');
	}
}

/** The editor accepts a child that either side names, but offers it only below one of its own containers. */
function checkAllowedChildren(block: Block, registry: Registry): void {
	let surroundings: Set<string> | undefined;
	for (const [child, path] of block.strings('allowedBlocks')) {
		for (const field of CONTAINER_FIELDS) {
			const containers = registry.containers(child, field);
			if (containers.length === 0 || containers.includes(block.name)) continue;
			const around = (surroundings ??= findSurroundings(block.name, registry));
			if (containers.some((container) => around.has(container))) continue;
			// Any block but one that is tied to the top level can be put inside the ancestor.
			if (field === 'ancestor' && !registry.isTopLevelOnly(block.name)) continue;
			block.report(
				'block/nesting-conflict',
				path,
				`allows "${child}", whose "${field}" is ${quoteAll(containers)} and leaves this block out.`,
				registry.own.has(child) ? `Add "${block.name}" to its "${field}".` : `Allow "${containers[0]}" instead.`,
			);
		}
	}
}

/** A block and all that its `parent` and `ancestor` put around it, at any distance. */
function findSurroundings(name: string, registry: Registry): Set<string> {
	const found = new Set([name]);
	for (const inner of found) {
		for (const outer of registry.containers(inner, 'parent')) found.add(outer);
		for (const outer of registry.containers(inner, 'ancestor')) found.add(outer);
	}
	return found;
}

/** Only the project's own parents count: naming one of core's is how a plugin adds a child to it. */
export function checkParentsAgree(registry: Registry): void {
	const allowedByParent = new Map<string, Set<string>>();
	for (const [name, block] of registry.own) {
		if (!Array.isArray(block.get('allowedBlocks'))) continue;
		allowedByParent.set(name, new Set(block.strings('allowedBlocks').map(([child]) => child)));
	}
	for (const [name, block] of registry.own) {
		for (const [parent, path] of block.strings('parent')) {
			if (allowedByParent.get(parent)?.has(name) !== false || block.get('supports', 'inserter') === false) continue;
			const message = `names "${parent}", whose "allowedBlocks" leaves this block out. The editor offers it there anyway.`;
			block.report('block/nesting-conflict', path, message, `Add "${name}" to that list, or name another parent.`);
		}
	}
}
