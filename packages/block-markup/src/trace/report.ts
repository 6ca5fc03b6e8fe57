import { relativePath } from '@unplugin-wordpress/core';
import { POSITIONS } from '../hooks/options.ts';
import type { HookMatch, HookOutcome, HookTrace, TracedHook } from './trace.ts';

const OUTCOMES: Readonly<Record<HookOutcome, readonly [verdict: string, reason: string]>> = {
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
	const [verdict, reason] = OUTCOMES[outcome];
	return `  ${verdict.padEnd(10)}  ${relativePath(root, file)}:${line}${reason && `  (${reason})`}`;
}

function whyUnmatched({ fault }: TracedHook, fileCount: number): string {
	if (fault === 'hooked-to-itself') return 'a block cannot be hooked to itself';
	if (fault === 'unknown-position') return `the position is none of ${POSITIONS.join(', ')}`;
	return fileCount > 0 ? 'no template, part or pattern holds the anchor' : 'there are no templates, parts or patterns';
}
