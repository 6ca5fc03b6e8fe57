import { editCode } from '../../code/code.ts';
import type { Code } from '../../code/source-map.ts';

// Each CSS pipeline of the family joins an entry's stylesheets into one file. A comment at the end of each
// source, of the kind that Sass and PostCSS keep, lets us take that file apart again.

const MARK_RE = /\/\*! stylesheet-end (\S+) \*\/\n?/g;
const HOISTED_RE = /^(?:\s*@(?:charset|import)\b(?:"[^"]*"|'[^']*'|\([^)]*\)|[^;"'(])*;)+\n?/;

export interface Segment {
	/** Nothing for text that no mark follows. */
	source: string | undefined;
	code: Code;
}

export function markStylesheet(text: string, source: string): string {
	// sass-loader compresses in production, and would drop the plain form of these comments.
	return `${text.replace(/\/\*(?=\s*rtl:)/g, '/*!')}\n/*! stylesheet-end ${encodeURIComponent(source)} */\n`;
}

export function withoutMarks(code: Code): Code {
	const marks = code.text.matchAll(new RegExp(String.raw`${MARK_RE.source}|(?<=/\*)!(?=\s*rtl:)`, 'g'));
	return editCode(
		code,
		Array.from(marks, ({ 0: mark, index }) => ({ start: index, end: index + mark.length, text: '' })),
	);
}

/** The stylesheets in a joined file, and the rules that the pipeline moved to its top. */
export function splitAtMarks(code: Code): { hoisted: string; segments: Segment[] } {
	const { text } = code;
	const slice = (start: number, end: number): Code => {
		const cuts = [
			{ start: 0, end: start, text: '' },
			{ start: end, end: text.length, text: '' },
		];
		return withoutMarks(
			editCode(
				code,
				cuts.filter((cut) => cut.start < cut.end),
			),
		);
	};
	const hoisted = HOISTED_RE.exec(text)?.[0] ?? '';
	const segments: Segment[] = [];
	let start = hoisted.length;
	for (const { 0: mark, 1: source = '', index } of text.matchAll(MARK_RE)) {
		segments.push({ source: decodeURIComponent(source), code: slice(start, index) });
		start = index + mark.length;
	}
	if (text.slice(start).trim() !== '') segments.push({ source: undefined, code: slice(start, text.length) });
	return { hoisted, segments };
}
