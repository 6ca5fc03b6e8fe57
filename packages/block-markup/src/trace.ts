import { type BlockRegistry, type Diagnostic, hasTrait, relativePath, UsageError } from '@unplugin-wordpress/core';
import { type HookPosition, POSITIONS } from './hooks/options.ts';
import { CONTAINERS, rewrite, type Visit } from './hooks/rewrite.ts';
import { hookedBlocks } from './hooks/select.ts';
import { type MarkupOptions, Project } from './project/project.ts';
import { innerBlocks } from './syntax/tree.ts';

/** What may become of a hooked block at an anchor, with the reason that a report gives. */
const OUTCOMES = {
	inserted: '',
	'inserted-in-content': 'in the content that the anchor shows, unless an editor has removed it there',
	ignored: 'the anchor lists it in "ignoredHookedBlocks"',
	'already-present': 'it has "multiple": false, and the file already holds it',
	'already-hooked': 'it has "multiple": false, and another anchor in the file came first',
	'no-inner-blocks': 'the anchor has no inner blocks',
} as const;

/** An anchor block that matches a hook. */
interface HookMatch {
	/** An absolute path. */
	file: string;
	line: number;
	outcome: keyof typeof OUTCOMES;
}

/** One entry of a `blockHooks`. */
interface TracedHook {
	block: string;
	anchor: string;
	/** As written. */
	position: string;
	/** Why WordPress does not register it. */
	fault?: 'unknown-position' | 'hooked-to-itself';
	matches: HookMatch[];
}

export interface HookTrace {
	hooks: TracedHook[];
	/** The templates, parts and patterns that were searched. */
	files: string[];
	/** Faults in reading them, which may hide an anchor. */
	diagnostics: Diagnostic[];
}

type Outcome = [block: string, outcome: HookMatch['outcome']];

const CHILD_POSITIONS: readonly HookPosition[] = ['firstChild', 'lastChild'];

/** Follows each hook of the given blocks through the markup of a theme or plugin, and of its parent theme. */
export function traceBlockHooks(options: MarkupOptions): HookTrace {
	const { types, active, diagnostics } = new Project(options);
	const hooks = new Map<string, TracedHook>();
	for (const [block, { blockHooks }] of types.own) {
		for (const [anchor, written] of blockHooks) {
			const hook: TracedHook = { block, anchor, position: typeof written === 'string' ? written : '?', matches: [] };
			if (anchor === block) hook.fault = 'hooked-to-itself';
			else if (!POSITIONS.some((position) => position === written)) hook.fault = 'unknown-position';
			hooks.set(`${block} ${anchor}`, hook);
		}
	}
	for (const file of hooks.size > 0 ? active : []) {
		const visits: Visit[] = [];
		try {
			rewrite(file.masked.text, types, { context: file.kind }, (visit) => {
				visits.push(visit);
				return '';
			});
		} catch (error) {
			// Markup that is nested too deep has a diagnostic of its own.
			if (!(error instanceof UsageError)) throw error;
		}
		for (const visit of visits.sort((a, b) => a.offset - b.offset)) {
			for (const [block, outcome] of [...atSite(visit), ...inEmptyAnchor(visit, types)]) {
				const { line } = file.locate(Math.max(0, visit.offset));
				hooks.get(`${block} ${visit.anchor.name}`)?.matches.push({ file: file.file, line, outcome });
			}
		}
	}
	return { hooks: [...hooks.values()], files: active.map(({ file }) => file), diagnostics };
}

function atSite({ offset, position, decisions }: Visit): Outcome[] {
	// Blocks hooked before or after a template part are found where that part is used.
	if (offset < 0 && !CHILD_POSITIONS.includes(position)) return [];
	return decisions.flatMap(({ name, outcome }): Outcome[] => (outcome === 'filtered' ? [] : [[name, outcome]]));
}

/** WordPress never visits the inside of a block without inner blocks, unless these are stored elsewhere. */
function inEmptyAnchor({ anchor, position }: Visit, types: BlockRegistry): Outcome[] {
	if (position !== 'before' || innerBlocks(anchor).length > 0) return [];
	const container = Object.values(CONTAINERS).find(
		({ name, needs }) => name === anchor.name && hasTrait(types.wordpress, needs),
	);
	// A part's children are found in its own file.
	if (container && !container.isPost) return [];
	const names = CHILD_POSITIONS.flatMap((inside) => hookedBlocks(types, anchor.name, inside));
	return names.map((name) => [name, container ? 'inserted-in-content' : 'no-inner-blocks']);
}

/** A trace as a person reads it, with paths relative to `root`. It has no final line break. */
export function formatHookReport({ hooks, files }: HookTrace, root: string): string {
	if (hooks.length === 0) return 'No block declares "blockHooks".';
	const sections = hooks
		.filter(({ matches }) => matches.length > 0)
		.map((hook) => [title(hook), ...hook.matches.map((match) => formatMatch(match, root))]);
	const unmatched = hooks.filter(({ matches }) => matches.length === 0);
	if (unmatched.length > 0) {
		const lines = unmatched.map((hook) => `  ${title(hook)} (${whyUnmatched(hook, files.length)})`);
		sections.push(['Hooks that match nothing:', ...lines]);
	}
	return sections.map((lines) => lines.join('\n')).join('\n\n');
}

function title({ block, position, anchor }: TracedHook): string {
	return `${block}: ${position}${position.endsWith('Child') ? ' of' : ''} ${anchor}`;
}

function formatMatch({ file, line, outcome }: HookMatch, root: string): string {
	const [decision, reason] = [outcome.startsWith('inserted') ? 'inserted' : 'suppressed', OUTCOMES[outcome]];
	return `  ${decision.padEnd(10)}  ${relativePath(root, file)}:${line}${reason && `  (${reason})`}`;
}

function whyUnmatched({ fault }: TracedHook, fileCount: number): string {
	if (fault === 'hooked-to-itself') return 'a block cannot be hooked to itself';
	if (fault === 'unknown-position') return `the position is none of ${POSITIONS.join(', ')}`;
	return fileCount > 0 ? 'no template, part or pattern holds the anchor' : 'there are no templates, parts or patterns';
}
