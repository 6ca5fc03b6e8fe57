import type { Report } from '../codes.ts';
import { type BlockComment, readComments, shortName } from './delimiters.ts';
import { type MaskedText, PHP_MARK } from './php.ts';
import { MAX_DEPTH } from './tree.ts';

/** One use of a block in a file. */
export interface BlockUse extends BlockComment {
	parent: BlockUse | undefined;
}

/** The blocks of a file in order, nested as its author meant, so that each mistake is reported only once. */
export function readOutline({ text, isDynamic }: MaskedText, report: Report): BlockUse[] {
	const comments = readComments(text, report);
	const reportPairing: Report = isDynamic ? () => {} : report;
	const isBalanced = pairsUp(comments);
	const uses: BlockUse[] = [];
	const open: BlockUse[] = [];
	for (const comment of comments) {
		if (comment.kind === 'closer') {
			close(open, comment, isBalanced, reportPairing);
			continue;
		}
		const use = { ...comment, parent: open.at(-1) };
		if (comment.kind === 'opener' && open.push(use) > MAX_DEPTH) {
			const message = `The blocks are nested deeper than ${MAX_DEPTH} levels.`;
			report('markup/too-deep', use.start, message, 'Look for missing closing comments, or flatten the markup.');
			return [];
		}
		uses.push(use);
	}
	// WordPress ends a block at the end of the file, so one that nothing follows is as good as closed.
	if (open[0] && text.slice(open[0].end).trim() === '') return uses;
	for (const use of open) reportUnclosed(use, reportPairing);
	return uses;
}

/** A string attribute, unless it holds PHP. */
export function literalAttribute(use: BlockUse, name: string): string | undefined {
	const value = use.attributes?.[name];
	return typeof value === 'string' && !value.includes(PHP_MARK) ? value : undefined;
}

/** WordPress pairs comments by position alone, so it can read these whatever their names. */
function pairsUp(comments: readonly BlockComment[]): boolean {
	let depth = 0;
	for (const { kind } of comments) {
		if (kind !== 'void') depth += kind === 'opener' ? 1 : -1;
		if (depth < 0) return false;
	}
	return depth === 0;
}

function close(open: BlockUse[], { name, start }: BlockComment, isBalanced: boolean, report: Report): void {
	const index = isBalanced ? open.length - 1 : open.findLastIndex((use) => use.name === name);
	const [closed, ...unclosed] = index < 0 ? [] : open.splice(index);
	for (const use of unclosed) reportUnclosed(use, report);
	if (!closed) {
		const message = `No "${name}" is open here. WordPress ends another block early, or reads all that follows as plain HTML.`;
		report(
			'markup/stray-closer',
			start,
			message,
			'Remove it, or check that its opening comment does not end in "/-->".',
		);
	} else if (closed.name !== name) {
		const message = `This comment names "${name}", but the block that it closes is "${closed.name}".`;
		report('markup/mismatched-closer', start, message, `Did you mean <!-- /wp:${shortName(closed.name)} -->?`);
	}
}

function reportUnclosed({ name, start }: BlockUse, report: Report): void {
	const hint = `Add <!-- /wp:${shortName(name)} -->, or end this comment in "/-->" if the block has no content.`;
	report('markup/unclosed-block', start, `"${name}" is never closed, so it swallows what follows.`, hint);
}
