import { type Diagnostic, hasTrait, type JsonValue, relativePath, UsageError } from '@unplugin-wordpress/core';
import { CONTAINERS } from './hooks/containers.ts';
import { type HookPosition, POSITIONS } from './hooks/options.ts';
import { rewrite, type Visit } from './hooks/rewrite.ts';
import { HookTable, isPosition } from './hooks/select.ts';
import type { MarkupFile } from './project/markup-file.ts';
import { type MarkupOptions, Project } from './project/project.ts';
import { innerBlocks } from './syntax/tree.ts';

export type HookOutcome =
	| 'inserted'
	/** Inserted into the menu, post or synced pattern that the anchor shows. */
	| 'inserted-in-content'
	/** The anchor lists it in `ignoredHookedBlocks`. */
	| 'ignored'
	/** The block has `"multiple": false`, and the file already holds it. */
	| 'already-present'
	/** The block has `"multiple": false`, and another anchor in the file came first. */
	| 'already-hooked'
	/** The anchor has no inner block for it to stand beside. */
	| 'no-inner-blocks';

/** An anchor block that matches a hook. */
export interface HookMatch {
	/** An absolute path. */
	file: string;
	line: number;
	outcome: HookOutcome;
}

/** One entry of a `blockHooks`. */
export interface TracedHook {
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

interface Encounter {
	name: string;
	anchor: string | null;
	offset: number;
	outcome: HookOutcome;
}

const CHILD_POSITIONS: readonly HookPosition[] = ['firstChild', 'lastChild'];

/** Follows each hook of the given blocks through the markup of a theme or plugin, and of its parent theme. */
export function traceBlockHooks(options: MarkupOptions): HookTrace {
	const project = new Project(options);
	const table = new HookTable(project.types);
	const hooks = new Map<string, TracedHook>();
	for (const [block, { blockHooks }] of project.types.own) {
		for (const [anchor, position] of blockHooks) hooks.set(`${block} ${anchor}`, describeHook(block, anchor, position));
	}
	for (const file of hooks.size > 0 ? project.active : []) {
		for (const { name, anchor, offset, outcome } of traceFile(file, table).sort((a, b) => a.offset - b.offset)) {
			const { line } = file.locate(Math.max(0, offset));
			hooks.get(`${name} ${anchor}`)?.matches.push({ file: file.file, line, outcome });
		}
	}
	return {
		hooks: [...hooks.values()],
		files: project.active.map(({ file }) => file),
		diagnostics: project.diagnostics,
	};
}

function describeHook(block: string, anchor: string, position: JsonValue): TracedHook {
	const hook = { block, anchor, position: typeof position === 'string' ? position : '?', matches: [] };
	if (anchor === block) return { ...hook, fault: 'hooked-to-itself' };
	return isPosition(position) ? hook : { ...hook, fault: 'unknown-position' };
}

function traceFile(file: MarkupFile, table: HookTable): Encounter[] {
	const encounters: Encounter[] = [];
	try {
		rewrite(file.masked.text, table, { context: file.kind }, (visit) => {
			encounters.push(...atSite(visit), ...inEmptyAnchor(visit, table));
			return '';
		});
	} catch (error) {
		// Markup that is nested too deep has a diagnostic of its own.
		if (!(error instanceof UsageError)) throw error;
	}
	return encounters;
}

function atSite({ anchor, offset, position, decisions }: Visit): Encounter[] {
	// Blocks hooked before or after a template part are found where that part is used.
	if (offset < 0 && !CHILD_POSITIONS.includes(position)) return [];
	return decisions.flatMap(({ name, outcome }) =>
		outcome === 'filtered' ? [] : [{ name, anchor: anchor.name, offset, outcome }],
	);
}

/** WordPress never visits the inside of a block without inner blocks, unless these are stored elsewhere. */
function inEmptyAnchor({ anchor, offset, position }: Visit, table: HookTable): Encounter[] {
	if (position !== 'before' || innerBlocks(anchor).length > 0) return [];
	const container = Object.values(CONTAINERS).find(
		({ name, needs }) => name === anchor.name && hasTrait(table.types.wordpress, needs),
	);
	// A part's children are found in its own file.
	if (container && !container.isPost) return [];
	return CHILD_POSITIONS.flatMap((inside) => table.at(anchor.name, inside)).map((name) => ({
		name,
		anchor: anchor.name,
		offset,
		outcome: container ? 'inserted-in-content' : 'no-inner-blocks',
	}));
}

const OUTCOMES: Readonly<Record<HookOutcome, readonly [decision: string, reason: string]>> = {
	inserted: ['inserted', ''],
	'inserted-in-content': ['inserted', 'in the content that the anchor shows, unless an editor has removed it there'],
	ignored: ['suppressed', 'the anchor lists it in "ignoredHookedBlocks"'],
	'already-present': ['suppressed', 'it has "multiple": false, and the file already holds it'],
	'already-hooked': ['suppressed', 'it has "multiple": false, and another anchor in the file came first'],
	'no-inner-blocks': ['suppressed', 'the anchor has no inner blocks'],
};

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
	const [decision, reason] = OUTCOMES[outcome];
	return `  ${decision.padEnd(10)}  ${relativePath(root, file)}:${line}${reason && `  (${reason})`}`;
}

function whyUnmatched({ fault }: TracedHook, fileCount: number): string {
	if (fault === 'hooked-to-itself') return 'a block cannot be hooked to itself';
	if (fault === 'unknown-position') return `the position is none of ${POSITIONS.join(', ')}`;
	return fileCount > 0 ? 'no template, part or pattern holds the anchor' : 'there are no templates, parts or patterns';
}
