import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { memoised } from '../cache.ts';
import type { Code, SourceMap } from './source-map.ts';

// The linker edits and joins chunks of megabytes several times over. To make a map of each step and compose them would
// take seconds, so these functions move the segments of the map that the code has.

/** Replaces `code.slice(start, end)` with `text`. Edits come in order and do not overlap. */
export interface TextEdit {
	start: number;
	end: number;
	text: string;
}

export function applyTextEdits(text: string, edits: readonly TextEdit[]): string {
	let result = '';
	let position = 0;
	for (const edit of edits) {
		result += text.slice(position, edit.start) + edit.text;
		position = edit.end;
	}
	return result + text.slice(position);
}

/**
 * The mappings of a text after some edits. Only the edited lines are decoded: a segment is relative to the one before
 * it, so the other lines stay right as long as none is dropped.
 */
export function editMappings(mappings: string, text: string, edits: readonly TextEdit[]): string {
	const starts = lineStarts(text);
	const given = mappings.split(';');
	const lines = starts.map((_, line): string | undefined => given[line] ?? '');
	let line = 0;
	const lineOf = (offset: number): number => {
		while ((starts[line + 1] ?? Infinity) <= offset) line++;
		return line;
	};

	const stretches: { first: number; last: number; edits: TextEdit[] }[] = [];
	for (const edit of edits) {
		const [first, last, previous] = [lineOf(edit.start), lineOf(edit.end), stretches.at(-1)];
		if (previous?.last === first) Object.assign(previous, { last }).edits.push(edit);
		else stretches.push({ first, last, edits: [edit] });
	}
	for (const { first, last, edits: own } of stretches) {
		const base = starts[first] ?? 0;
		const old = text.slice(base, (starts[last + 1] ?? Infinity) - 1);
		const local = own.map((edit) => ({ ...edit, start: edit.start - base, end: edit.end - base }));
		lines[first] = moveSegments(lines.slice(first, last + 1).join(';'), old, local);
		lines.fill(undefined, first + 1, last + 1);
	}
	return lines.filter((one) => one !== undefined).join(';');
}

/** A segment within replaced text moves to the start of the replacement. */
function moveSegments(mappings: string, text: string, edits: readonly TextEdit[]): string {
	const [before, after] = [lineStarts(text), lineStarts(applyTextEdits(text, edits))];
	const moved = after.map((): SourceMapSegment[] => []);
	let [next, shift, line] = [0, 0, 0];
	for (const [row, segments] of decode(mappings).entries()) {
		for (const segment of segments) {
			const offset = Math.min((before[row] ?? 0) + segment[0], (before[row + 1] ?? Infinity) - 1);
			for (let edit = edits[next]; edit && edit.end <= offset; edit = edits[++next])
				shift += edit.text.length - (edit.end - edit.start);
			const target = Math.min(offset, edits[next]?.start ?? offset) + shift;
			while ((after[line + 1] ?? Infinity) <= target) line++;
			segment[0] = target - (after[line] ?? 0);
			moved[line]?.push(segment);
		}
	}
	return encode(moved);
}

/** The map of some pieces of code, one after another. */
export function joinMaps(codes: readonly Code[]): SourceMap {
	const joined: SourceMap = { version: 3, sources: [], sourcesContent: [], names: [], mappings: '' };
	const indexOf = memoised((source: string) => joined.sources.push(source) - 1);
	const lines: SourceMapSegment[][] = [[]];
	let column = 0;
	for (const { text, map } of codes) {
		const sources = map?.sources.map((source) => indexOf(source)) ?? [];
		for (const [own, index] of sources.entries()) joined.sourcesContent[index] ||= map?.sourcesContent[own] ?? '';
		const decoded = map ? decode(map.mappings) : [];
		for (const [row, start] of lineStarts(text).entries()) {
			if (row > 0) lines.push([]);
			for (const segment of decoded[row] ?? []) {
				if (row === 0) segment[0] += column;
				if (segment.length !== 1) segment[1] = sources[segment[1]] ?? 0;
				if (segment.length === 5) segment[4] += joined.names.length;
				lines.at(-1)?.push(segment);
			}
			column = (row === 0 ? column : 0) + text.length - start;
		}
		joined.names = joined.names.concat(map?.names ?? []);
	}
	return { ...joined, mappings: encode(lines) };
}

function lineStarts(text: string): number[] {
	const starts = [0];
	for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
	return starts;
}
