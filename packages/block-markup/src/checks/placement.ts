import { type BlockType, memoised, relativePath } from '@unplugin-wordpress/core';
import type { MarkupCode } from '../codes.ts';
import type { MarkupFile } from '../project/markup-file.ts';
import type { Project } from '../project/project.ts';
import type { Reference, References } from '../project/references.ts';
import type { BlockUse } from '../syntax/outline.ts';

/** Something that a block requires of the blocks around it. */
interface Requirement {
	code: MarkupCode;
	/** Tests each block around a place, innermost first. `undefined` goes on to the next one out. */
	test(around: BlockUse): boolean | undefined;
	/** The result where no block is left. */
	atTopLevel: boolean;
	message: string;
	hint: string;
}

/** As a parent or ancestor, this block means the top level. */
const POST_CONTENT = 'core/post-content';
/** The children of these blocks need only their context, and published themes often put a group in between. */
const LOOSE_PARENTS = ['core/query', 'core/comments'];
/** WordPress provides these on every page. */
const GLOBAL_CONTEXT = ['postId', 'postType'];

/** Checks `parent`, `ancestor` and context for each use of a block. */
export function checkPlacement(project: Project, references: References): void {
	const contextOf = memoised((name: string) => [...contextRequirements(name, project)]);
	for (const file of project.own) {
		for (const use of file.blocks) {
			const type = project.types.get(use.name);
			if (!type || isPostNavigation(use, file)) continue;
			for (const requirement of [...nestingRequirements(use.name, type, file, project), ...contextOf(use.name)])
				checkRequirement(file, use, requirement, project, references);
		}
	}
}

/** Themes lay out the links to the next and the previous post in a pagination block, which renders them anywhere. */
function isPostNavigation(use: BlockUse, { blocks }: MarkupFile): boolean {
	if (use.name !== 'core/query-pagination') return false;
	return blocks.some(({ parent, name }) => parent === use && name === 'core/post-navigation-link');
}

function* nestingRequirements(
	name: string,
	{ parent, ancestor }: BlockType,
	file: MarkupFile,
	project: Project,
): Generator<Requirement> {
	const isMetByPart = (names: readonly string[]): boolean =>
		file.kind === 'template-part' && names.includes('core/template-part');
	if (parent.length > 0 && !isMetByPart(parent)) {
		const isLoose = name.startsWith('core/') && parent.some((outer) => LOOSE_PARENTS.includes(outer));
		const inside = `${isLoose ? '' : 'directly '}inside ${anyOf(parent)}`;
		const place = parent.every((outer) => outer === POST_CONTENT) ? 'at the top level' : inside;
		yield {
			code: 'markup/outside-parent',
			test: (around) => acceptsChild(around.name, name, parent, project) || (isLoose ? undefined : false),
			atTopLevel: parent.includes(POST_CONTENT),
			message: `"${name}" belongs ${place}, but is not there`,
			hint: `Move it, so that it is ${place}.`,
		};
	}
	if (ancestor.length > 0 && !isMetByPart(ancestor)) {
		yield {
			code: 'markup/outside-ancestor',
			test: (around) => ancestor.includes(around.name) || undefined,
			atTopLevel: ancestor.includes(POST_CONTENT),
			message: `"${name}" belongs somewhere inside ${anyOf(ancestor)}, but is not there`,
			hint: `Move it into ${anyOf(ancestor)}.`,
		};
	}
}

/** The editor accepts a child if its `parent` or the container's `allowedBlocks` allows it. */
function acceptsChild(outer: string, child: string, parents: readonly string[], { types }: Project): boolean {
	// A submenu takes what a menu takes, and says so only in its script.
	const names = outer === 'core/navigation-submenu' ? [outer, 'core/navigation'] : [outer];
	return names.some((name) => parents.includes(name) || types.get(name)?.allowedBlocks.includes(child));
}

/** Only the project's own context counts. Core's is mostly optional, or is provided in PHP. */
function* contextRequirements(name: string, { types }: Project): Generator<Requirement> {
	for (const key of types.own.get(name)?.usesContext ?? []) {
		const provides = (other: string): boolean | undefined => types.get(other)?.providesContext.includes(key);
		const providers = [...types.own.keys()].filter((other) => !other.startsWith('core/') && provides(other));
		// A block that provides what it uses can be the outermost of its kind.
		if (GLOBAL_CONTEXT.includes(key) || providers.length === 0 || providers.includes(name)) continue;
		yield {
			code: 'markup/missing-context',
			test: (around) => provides(around.name) || undefined,
			atTopLevel: false,
			message: `"${name}" uses the context "${key}", which no block around it provides`,
			hint: `Move it into ${anyOf(providers)}.`,
		};
	}
}

function anyOf(names: readonly string[]): string {
	return names.map((name) => `"${name}"`).join(' or ');
}

/**
 * Looks outwards from a block, through every use of the part or pattern that holds it. Where the surroundings are
 * unknown, the requirement counts as met.
 */
function checkRequirement(
	file: MarkupFile,
	use: BlockUse,
	{ code, test, atTopLevel, message, hint }: Requirement,
	project: Project,
	references: References,
): void {
	// A pattern that no file uses can be inserted anywhere, so nothing is known of what is around it.
	const isOutermost = (own: MarkupFile): boolean =>
		own.kind === 'template-part' ? project.isComplete && references.to(own).length === 0 : own.kind === 'template';
	const seen = new Set<MarkupFile>();
	const queue: [MarkupFile, BlockUse | undefined, Reference | undefined][] = [[file, use.parent, undefined]];
	for (const [current, innermost, via] of queue) {
		if (current.masked.isDynamic) continue;
		let result: boolean | undefined;
		// Another plugin's block may accept or provide anything.
		for (let around = innermost; around; around = around.parent)
			result ??= !project.types.get(around.name) || test(around);
		if (isOutermost(current)) result ??= atTopLevel;
		if (result === false) {
			const place = via && `${relativePath(project.root, via.from.file)}:${via.from.locate(via.use.start).line}`;
			return file.report(code, use.start, `${message}${place ? ` when used at ${place}` : ''}.`, hint);
		}
		if (result === true || seen.has(current)) continue;
		seen.add(current);
		for (const reference of references.to(current)) {
			// An overlay is rendered inside the navigation block that names it.
			queue.push([reference.from, reference.kind === 'overlay' ? reference.use : reference.use.parent, reference]);
		}
	}
}

/** Finds a `"multiple": false` block that a file holds twice, itself or through its parts and patterns. */
export function checkRepeats(project: Project, references: References): void {
	const isSingle = (name: string): boolean => project.types.get(name)?.isSingle ?? false;
	// PHP may choose between two uses.
	const isCertain = (file: MarkupFile): boolean => !file.masked.isDynamic;
	const singlesByFile = new Map(
		project.active.filter(isCertain).map((file) => [file, file.blocks.map(({ name }) => name).filter(isSingle)]),
	);

	for (const file of project.own.filter(isCertain)) {
		const firstAt = new Map<string, number>();
		for (const use of file.blocks) {
			const reference = references.of(use);
			const reach = reference?.target ? [...references.reach(reference.target)] : [];
			const brought = reach.includes(file) ? [] : reach.flatMap((inner) => singlesByFile.get(inner) ?? []);
			for (const name of new Set([...[use.name].filter(isSingle), ...brought])) {
				const first = firstAt.get(name);
				if (first === undefined) {
					firstAt.set(name, use.start);
					continue;
				}
				const how = name === use.name ? 'is used again here' : `is included again by "${reference?.slug}"`;
				const message = `"${name}" has "multiple": false, but ${how}, after line ${file.locate(first).line}.`;
				file.report('markup/repeated-block', use.start, message, 'Remove one of the two.');
			}
		}
	}
}
