import { hasTrait } from '@unplugin-wordpress/core';
import type { Block } from './block.ts';
import { CONTAINER_FIELDS, type ContainerField, type ProjectBlocks, TOP_LEVEL } from './project-blocks.ts';
import { quoteAll } from './shapes.ts';

/** Checks that `parent`, `ancestor` and `allowedBlocks` name blocks, and agree with those blocks. */
export function checkNesting(block: Block, project: ProjectBlocks): void {
	for (const field of ['parent', 'ancestor', 'allowedBlocks']) {
		for (const [name, path] of block.strings(field)) {
			const fault = project.findFault(name);
			// Allowing a block that a later version adds costs nothing today.
			if (!fault || (fault.isNewer && field === 'allowedBlocks')) continue;
			block.report('block/unknown-block', path, `names "${name}", ${fault.reason}.`, fault.hint);
		}
	}
	checkParents(block, project);
	checkAllowedChildren(block, project);
}

function checkParents(block: Block, project: ProjectBlocks): void {
	const parents = block.strings('parent');
	for (const [name, path] of parents) {
		if (parents.length === 1 && name === block.name) {
			const isRefused = hasTrait(block.wordpress, 'refusesOwnParent');
			const effect = isRefused ? 'the editor refuses the block' : 'it can never be inserted';
			block.report('block/own-parent', path, `names only the block itself, so ${effect}.`, 'Name another block.');
		}
		// Only the project's own parents count: naming one of core's is how a plugin adds a child to it.
		const allowed = project.own.get(name)?.get('allowedBlocks');
		if (!Array.isArray(allowed) || allowed.includes(block.name) || block.get('supports', 'inserter') === false)
			continue;
		const message = `names "${name}", whose "allowedBlocks" leaves this block out. The editor offers it there anyway.`;
		block.report('block/nesting-conflict', path, message, `Add "${block.name}" to that list, or name another parent.`);
	}
}

/**
 * The editor accepts a child if its `parent` or the container's `allowedBlocks` allows it, but offers it only below one
 * of its own containers.
 */
function checkAllowedChildren(block: Block, project: ProjectBlocks): void {
	let surroundings: Set<string> | undefined;
	for (const [child, path] of block.strings('allowedBlocks')) {
		for (const field of CONTAINER_FIELDS) {
			const containers = project.containers(child, field);
			if (containers.length === 0 || containers.includes(block.name)) continue;
			const around = (surroundings ??= findSurroundings(block.name, project));
			if (containers.some((container) => around.has(container))) continue;
			// The block can still be put inside the child's ancestor, unless its `parent` ties it to the top level.
			if (field === 'ancestor' && !project.isTopLevelOnly(block.name)) continue;
			const message = `allows "${child}", whose "${field}" is ${quoteAll(containers)} and leaves this block out.`;
			const hint = project.own.has(child)
				? `Add "${block.name}" to its "${field}".`
				: `Allow "${containers[0]}" instead.`;
			block.report('block/nesting-conflict', path, message, hint);
		}
	}
}

/** A block and all that its `parent` and `ancestor` put around it, at any distance. */
function findSurroundings(name: string, project: ProjectBlocks): Set<string> {
	const found = new Set([name]);
	for (const inner of found)
		for (const field of CONTAINER_FIELDS) for (const outer of project.containers(inner, field)) found.add(outer);
	return found;
}

/** Finds the blocks that the editor can offer nowhere. */
export function checkInsertable(project: ProjectBlocks): void {
	for (const [block, [field]] of findStranded(project)) {
		const containers = field ? project.containers(block.name, field) : [];
		// A block that is its own only parent has been reported as such.
		if (!field || (field === 'parent' && containers.length === 1 && containers[0] === block.name)) continue;
		const cause =
			containers.length === 0 ? 'is empty' : `names only ${quoteAll(containers)}, which cannot be inserted first`;
		const hint = `Name a block that can be inserted, or remove "${field}".`;
		block.report('block/not-insertable', [field], `${cause}, so the editor offers this block nowhere.`, hint);
	}
	for (const [name, block] of project.own) {
		const ancestors = project.containers(name, 'ancestor');
		if (!project.isTopLevelOnly(name) || ancestors.length === 0 || ancestors.includes(TOP_LEVEL)) continue;
		const message = `can never be met: the parent "${TOP_LEVEL}" keeps the block at the top level.`;
		block.report('block/not-insertable', ['ancestor'], message, 'Remove "parent" or "ancestor".');
	}
}

/** The blocks that can be inserted nowhere, each with the fields that prevent it. */
function findStranded(project: ProjectBlocks): Map<Block, ContainerField[]> {
	// A block that is kept out of the inserter is placed by code, and may hold others.
	const offered = [...project.own.values()].filter((block) => block.get('supports', 'inserter') !== false);
	const stranded = new Set(offered.map(({ name }) => name));
	const unmetFields = (block: Block): ContainerField[] =>
		CONTAINER_FIELDS.filter(
			(field) =>
				Array.isArray(block.get(field)) && project.containers(block.name, field).every((name) => stranded.has(name)),
		);
	// Each round frees the blocks that can stand in those of the round before.
	for (let before = Infinity; stranded.size < before;) {
		before = stranded.size;
		for (const block of offered)
			if (stranded.has(block.name) && unmetFields(block).length === 0) stranded.delete(block.name);
	}
	return new Map(offered.filter(({ name }) => stranded.has(name)).map((block) => [block, unmetFields(block)]));
}
