import { type Code, editCode, type TextEdit } from '@unplugin-wordpress/core';
import { findComments, leadingImportsLength, parseStylesheet } from '@unplugin-wordpress/stylesheets';

// Each CSS pipeline of webpack and Rspack joins an entry's stylesheets into one file. A comment at the end of each
// source, of the kind that Sass and PostCSS keep, lets us take that file apart again.

/** A comment that a source has left open ends with the mark, and goes with it. */
const MARK_RE = /\/\*! unplugin-wordpress:end (\S+) \*\/$/;

/**
 * Compressed Sass keeps only comments that start with `!`. A source cannot be tokenized before it is compiled, so this
 * goes wherever an RTL directive seems to start, and is taken out again wherever it is found, strings included.
 */
const KEEP = '!unplugin-wordpress:keep';

export interface Segment {
	/** It is absent for text that no mark follows. */
	source: string | undefined;
	code: Code;
}

export function markStylesheet(text: string, source: string): string {
	const name = encodeURIComponent(source).replaceAll('*', '%2A');
	return `${text.replace(/\/\*(?=\s*rtl:)/g, `/*${KEEP}`)}\n/*! unplugin-wordpress:end ${name} */\n`;
}

function findMarks(css: string): { start: number; end: number; source: string }[] {
	return findComments(css).flatMap(({ start, end, text }) => {
		const [, name] = MARK_RE.exec(text) ?? [];
		return name ? [{ start, end: css[end] === '\n' ? end + 1 : end, source: decodeURIComponent(name) }] : [];
	});
}

/** The edits that remove `KEEP` from a range. */
function keepEdits(css: string, start: number, end: number): TextEdit[] {
	const edits: TextEdit[] = [];
	for (let at = css.indexOf(KEEP, start); at >= 0 && at < end; at = css.indexOf(KEEP, at + 1)) {
		edits.push({ start: at, end: at + KEEP.length, text: '' });
	}
	return edits;
}

export function withoutMarks(code: Code): Code {
	const marks = findMarks(code.text).map(({ start, end }) => ({ start, end, text: '' }));
	const edits = [...marks, ...keepEdits(code.text, 0, code.text.length)];
	return editCode(
		code,
		edits.sort((a, b) => a.start - b.start),
	);
}

/** The stylesheets in a joined file, and the rules that the pipeline moved to its top. */
export function splitAtMarks(code: Code): { hoisted: string; segments: Segment[] } {
	const { text } = code;
	const slice = (start: number, end: number): Code => {
		const edits = [
			{ start: 0, end: start, text: '' },
			...keepEdits(text, start, end),
			{ start: end, end: text.length, text: '' },
		];
		return editCode(
			code,
			edits.filter((edit) => edit.start < edit.end),
		);
	};
	const hoisted = text.slice(0, leadingImportsLength(text));
	const segments: Segment[] = [];
	let start = hoisted.length;
	for (const mark of findMarks(text)) {
		segments.push({ source: mark.source, code: slice(start, mark.start) });
		start = mark.end;
	}
	if (text.slice(start).trim() !== '') segments.push({ source: undefined, code: slice(start, text.length) });
	return { hoisted, segments };
}

/**
 * The rules that were moved to the top, each with the sources whose modules hold it. Where that is not certain it has
 * none, and has to go into every file.
 */
export function hoistedRules(hoisted: string, modules: readonly string[]): { text: string; sources?: string[] }[] {
	return parseStylesheet(hoisted).nodes.map((node) => {
		const text = `${node.toString()};`;
		const [, url] = /^@import\s*(?:url\()?\s*["']?([^"'()\s]+)/i.exec(text) ?? [];
		const marks = modules.filter((css) => url && css.includes(url)).map((css) => findMarks(css).at(-1)?.source);
		const sources = marks.filter((source) => source !== undefined);
		return sources.length > 0 && sources.length === marks.length ? { text, sources } : { text };
	});
}
