import type { SourceLocation } from './diagnostic.ts';

const LINE_BREAK_RE = /\r\n|\r|\n/;
const LINES_BEFORE = 2;
const FRAME_WIDTH = 100;

/** The location of a finding about a file or folder as a whole. */
export function wholeFile(file: string): SourceLocation {
	return { file, line: 1, column: 1 };
}

/** The line, column and code frame of an offset into a file's text. */
export function locateOffset(file: string, text: string, offset: number): SourceLocation {
	const before = text.slice(0, offset).split(LINE_BREAK_RE);
	const line = before.length;
	const column = (before.at(-1)?.length ?? 0) + 1;
	return { file, line, column, frame: codeFrame(text, line, column) };
}

function codeFrame(text: string, line: number, column: number): string {
	const first = Math.max(1, line - LINES_BEFORE);
	const lines = text.split(LINE_BREAK_RE, line + 1).slice(first - 1);
	const gutter = String(line + 1).length;
	// A minified file is one long line, so only a window around the column is shown.
	const start = column > FRAME_WIDTH ? column - FRAME_WIDTH / 2 : 0;
	const clip = (source: string, end: number): string => source.slice(start, end).replaceAll('\t', '  ');

	return lines
		.flatMap((source, index) => {
			const number = first + index;
			const row = `${String(number).padStart(gutter)} | ${clip(source, start + FRAME_WIDTH)}`.trimEnd();
			if (number !== line) return [`  ${row}`];
			return [`> ${row}`, `  ${' '.repeat(gutter)} | ${' '.repeat(clip(source, column - 1).length)}^`];
		})
		.join('\n');
}
