import type { Difference } from './editor/steps.ts';

const [BEFORE, WIDTH] = [60, 180];

/** The saved HTML above what `save()` gives, each cut to where they part, and WordPress's own account of it. */
export function printDifference({ saved, expected, reason }: Difference): string {
	const [old = '', now = ''] = [saved, expected].map((html) => html.replaceAll(/\s+/g, ' ').replaceAll('> <', '><'));
	let same = 0;
	while (same < old.length && old[same] === now[same]) same++;
	const start = Math.max(old.length, now.length) > WIDTH ? Math.max(0, same - BEFORE) : 0;
	const cut = (text: string, from: number): string =>
		`${from > 0 ? '…' : ''}${text.slice(from, from + WIDTH)}${text.length > from + WIDTH ? '…' : ''}` || '(nothing)';
	return `  saved:  ${cut(old, start)}\n  save(): ${cut(now, start)}\n  ${cut(reason, 0)}`;
}
