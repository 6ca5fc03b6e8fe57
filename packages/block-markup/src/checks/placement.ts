import type { BlockType } from '../block-types.ts';
import type { MarkupCode } from '../codes.ts';
import type { MarkupFile } from '../project/markup-file.ts';
import type { Project } from '../project/project.ts';
import type { References } from '../project/references.ts';
import { type Judge, Surroundings } from './surroundings.ts';

/** Something that a block needs of the blocks around it. */
interface Need {
	code: MarkupCode;
	judge: Judge;
	atTopLevel: boolean;
	message: string;
	hint: string;
}

/** As a container it stands for the top level. */
const POST_CONTENT = 'core/post-content';
/** Their children need only their context, and published themes often put a group in between. */
const LOOSE_PARENTS = ['core/query', 'core/comments'];
/** WordPress provides these on every page. */
const GLOBAL_CONTEXT = ['postId', 'postType'];

/** Checks `parent`, `ancestor` and context for each use of a block. */
export function checkPlacement(project: Project, references: References): void {
	const surroundings = new Surroundings(project, references);
	const providers = findProviders(project);
	for (const file of project.own) {
		for (const use of file.blocks) {
			const type = project.types.get(use.name);
			if (!type) continue;
			const needs = [
				...nestingNeeds(use.name, type, file, project),
				...contextNeeds(use.name, type, providers, project),
			];
			for (const { code, judge, atTopLevel, message, hint } of needs) {
				const breach = surroundings.findBreach(file, use, judge, atTopLevel);
				if (!breach) continue;
				const where = breach.via ? ` when used at ${project.describe(breach.via.from, breach.via.use.start)}` : '';
				file.report(code, use.start, `${message}${where}.`, hint);
			}
		}
	}
}

function* nestingNeeds(
	name: string,
	{ parent, ancestor }: BlockType,
	file: MarkupFile,
	project: Project,
): Generator<Need> {
	const isMetByPart = (names: readonly string[]): boolean =>
		file.kind === 'template-part' && names.includes('core/template-part');
	if (parent.length > 0 && !isMetByPart(parent)) {
		const isLoose = name.startsWith('core/') && parent.some((outer) => LOOSE_PARENTS.includes(outer));
		const inside = `${isLoose ? '' : 'directly '}inside ${anyOf(parent)}`;
		const place = parent.every((outer) => outer === POST_CONTENT) ? 'at the top level' : inside;
		yield {
			code: 'markup/outside-parent',
			judge: (around) => acceptsChild(around.name, name, parent, project) || (isLoose ? undefined : false),
			atTopLevel: parent.includes(POST_CONTENT),
			message: `"${name}" belongs ${place}, but is not there`,
			hint: `Move it, so that it is ${place}.`,
		};
	}
	if (ancestor.length > 0 && !isMetByPart(ancestor)) {
		yield {
			code: 'markup/outside-ancestor',
			judge: (around) => ancestor.includes(around.name) || undefined,
			atTopLevel: ancestor.includes(POST_CONTENT),
			message: `"${name}" belongs somewhere inside ${anyOf(ancestor)}, but is not there`,
			hint: `Move it into ${anyOf(ancestor)}.`,
		};
	}
}

/** The editor accepts a child that either side names. */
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

function* contextNeeds(
	name: string,
	type: BlockType,
	providers: Map<string, Set<string>>,
	{ types }: Project,
): Generator<Need> {
	for (const key of types.own.has(name) ? type.usesContext : []) {
		const names = providers.get(key);
		// A block that provides what it uses can be the outermost of its kind.
		if (!names || names.has(name)) continue;
		yield {
			code: 'markup/missing-context',
			judge: (around) => types.get(around.name)?.providesContext.includes(key) || undefined,
			atTopLevel: false,
			message: `"${name}" uses the context "${key}", which no block around it provides`,
			hint: `Move it into ${anyOf([...names])}.`,
		};
	}
}

function anyOf(names: readonly string[]): string {
	return names.map((name) => `"${name}"`).join(' or ');
}
