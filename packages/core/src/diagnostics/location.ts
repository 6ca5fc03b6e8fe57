import type { SourceLocation } from './diagnostic.ts';

const LINE_BREAK_RE = /\r\n|\r|\n/g;
const LINES_BEFORE = 2;
const FRAME_WIDTH = 100;

let indexed = { text: '', starts: [0] };

/** The location of a diagnostic about a file or folder as a whole. */
export function wholeFile(file: string): SourceLocation {
	return { file, line: 1, column: 1 };
}

/** The line, column and code frame of an offset into a file's text. */
export function locateOffset(file: string, text: string, offset: number): SourceLocation {
	const starts = lineStarts(text);
	const line = lineAt(starts, offset);
	const column = Math.min(Math.max(offset, 0), text.length) - (starts[line - 1] ?? 0) + 1;
	return { file, line, column, frame: codeFrame(text, starts, line, column) };
}

/** Diagnostics come file by file, and one file may have thousands, so the last text's lines are kept. */
function lineStarts(text: string): readonly number[] {
	if (indexed.text !== text) {
		const afterBreaks = Array.from(text.matchAll(LINE_BREAK_RE), (match) => match.index + match[0].length);
		indexed = { text, starts: [0, ...afterBreaks] };
	}
	return indexed.starts;
}

function lineAt(starts: readonly number[], offset: number): number {
	let [low, high] = [1, starts.length];
	while (low < high) {
		const middle = (low + high) >> 1;
		if ((starts[middle] ?? Infinity) <= offset) low = middle + 1;
		else high = middle;
	}
	return low;
}

function codeFrame(text: string, starts: readonly number[], line: number, column: number): string {
	const first = Math.max(1, line - LINES_BEFORE);
	const lines = starts.slice(first - 1, line + 1).map((offset, index) => text.slice(offset, starts[first + index]));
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
