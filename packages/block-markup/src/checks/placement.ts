import type { BlockType } from '@unplugin-wordpress/core';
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
	const providers = findProviders(project);
	for (const file of project.own) {
		for (const use of file.blocks) {
			const type = project.types.get(use.name);
			if (!type || isPostNavigation(use, file)) continue;
			const requirements = [
				...nestingRequirements(use.name, type, file, project),
				...contextRequirements(use.name, type, providers, project),
			];
			for (const requirement of requirements) {
				const violation = findViolation(file, use, requirement, project, references);
				if (!violation) continue;
				const where = violation.via
					? ` when used at ${project.describe(violation.via.from, violation.via.use.start)}`
					: '';
				file.report(requirement.code, use.start, `${requirement.message}${where}.`, requirement.hint);
			}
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
function findProviders({ types }: Project): Map<string, Set<string>> {
	const providers = new Map<string, Set<string>>();
	for (const [name, { providesContext }] of types.own) {
		for (const key of providesContext) {
			if (!name.startsWith('core/') && !GLOBAL_CONTEXT.includes(key)) {
				providers.set(key, (providers.get(key) ?? new Set<string>()).add(name));
			}
		}
	}
	return providers;
}

function* contextRequirements(
	name: string,
	type: BlockType,
	providers: Map<string, Set<string>>,
	{ types }: Project,
): Generator<Requirement> {
	for (const key of types.own.has(name) ? type.usesContext : []) {
		const names = providers.get(key);
		// A block that provides what it uses can be the outermost of its kind.
		if (!names || names.has(name)) continue;
		yield {
			code: 'markup/missing-context',
			test: (around) => types.get(around.name)?.providesContext.includes(key) || undefined,
			atTopLevel: false,
			message: `"${name}" uses the context "${key}", which no block around it provides`,
			hint: `Move it into ${anyOf([...names])}.`,
		};
	}
}

function anyOf(names: readonly string[]): string {
	return names.map((name) => `"${name}"`).join(' or ');
}

/** A way of using a block that does not meet its requirement. */
interface Violation {
	/** The outermost reference on the way, if the block's own file does not settle it. */
	via: Reference | undefined;
}

/**
 * Looks outwards from a block, through every use of the part or pattern that holds it. Where the surroundings are
 * unknown, the requirement counts as met.
 */
function findViolation(
	file: MarkupFile,
	use: BlockUse,
	{ test, atTopLevel }: Requirement,
	project: Project,
	references: References,
): Violation | undefined {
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
		if (result === false) return { via };
		if (result === true || seen.has(current)) continue;
		seen.add(current);
		for (const reference of references.to(current)) {
			// An overlay is rendered inside the navigation block that names it.
			queue.push([reference.from, reference.kind === 'overlay' ? reference.use : reference.use.parent, reference]);
		}
	}
	return undefined;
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
