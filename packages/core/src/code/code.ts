import { createRequire } from 'node:module';
import type * as Remapping from '@jridgewell/remapping';
import type * as MagicStrings from 'magic-string';
import { type Code, type SourceMap, toSourceMap } from './source-map.ts';

// Most builds make no source maps, and should not wait for these to load.
const require = createRequire(import.meta.url);
const magicStrings = (): typeof MagicStrings => require('magic-string');
const remapping: typeof Remapping.default = (...args) => require('@jridgewell/remapping')(...args);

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

/** The edited text, with a map back to the text as it was. */
export function editWithMap(text: string, edits: readonly TextEdit[], source: string): Required<Code> {
	const { default: MagicString } = magicStrings();
	const edited = new MagicString(text);
	for (const { start, end, text: replacement } of edits) {
		if (start === end) edited.appendLeft(start, replacement);
		else edited.update(start, end, replacement);
	}
	const map = edited.generateMap({ source, hires: 'boundary', includeContent: true });
	return { text: edited.toString(), map: toSourceMap(map) };
}

/** Edits code, keeping its map true if it has one. */
export function editCode(code: Code, edits: readonly TextEdit[]): Code {
	if (edits.length === 0) return code;
	if (!code.map) return { text: applyTextEdits(code.text, edits) };
	const edited = editWithMap(code.text, edits, 'edited');
	return { text: edited.text, map: chainMaps(edited.map, code.map) };
}

/** One map for two steps: `later`, which may be JSON, maps to the code that `earlier` describes. */
export function chainMaps(later: SourceMap | string, earlier: SourceMap): SourceMap {
	return toSourceMap(remapping([later, earlier], () => null));
}

/** Joins code and plain text. The result has a map if any piece has. */
export function joinCode(pieces: readonly (Code | string)[]): Code {
	const codes = pieces.map((piece): Code => (typeof piece === 'string' ? { text: piece } : piece));
	const text = codes.map((code) => code.text).join('');
	if (!codes.some((code) => code.map)) return { text };

	const { default: MagicString, Bundle } = magicStrings();
	const bundle = new Bundle({ separator: '' });
	for (const [index, code] of codes.entries()) {
		if (code.map) bundle.addSource({ filename: String(index), content: new MagicString(code.text) });
		else bundle.append(code.text);
	}
	const joined = toSourceMap(bundle.generateMap({ hires: 'boundary' }));
	const map = remapping(joined, (file, { depth }) => (depth === 1 ? codes[Number(file)]?.map : null));
	return { text, map: toSourceMap(map) };
}

export function inOrder(edits: readonly TextEdit[]): TextEdit[] {
	return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

export function escapeRegExp(text: string): string {
	return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
