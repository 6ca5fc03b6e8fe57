import { createRequire } from 'node:module';
import type * as Remapping from '@jridgewell/remapping';
import type * as MagicStrings from 'magic-string';
import { applyTextEdits, editMappings, joinMaps, type TextEdit } from './mappings.ts';
import { type Code, type SourceMap, toSourceMap } from './source-map.ts';

export { applyTextEdits, type TextEdit };

// Most builds make no source maps, and should not wait for these to load.
const require = createRequire(import.meta.url);
const magicStrings = (): typeof MagicStrings => require('magic-string');
const remapping: typeof Remapping.default = (...args) => require('@jridgewell/remapping')(...args);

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
	const { text, map } = code;
	const edited = applyTextEdits(text, edits);
	return map ? { text: edited, map: { ...map, mappings: editMappings(map.mappings, text, edits) } } : { text: edited };
}

/** One map for two steps: `later`, which may be JSON, maps to the code that `earlier` describes. */
export function chainMaps(later: SourceMap | string, earlier: SourceMap): SourceMap {
	return toSourceMap(remapping([later, earlier], () => null));
}

/** Joins code and plain text. The result has a map if any piece has. */
export function joinCode(pieces: readonly (Code | string)[]): Code {
	const codes = pieces.map((piece): Code => (typeof piece === 'string' ? { text: piece } : piece));
	const textOf = (some: readonly Code[]): string => some.map((code) => code.text).join('');
	const [only, ...others] = codes.filter((code) => code.map);
	if (!only) return { text: textOf(codes) };
	if (others.length > 0) return { text: textOf(codes), map: joinMaps(codes) };

	const [index, end] = [codes.indexOf(only), only.text.length];
	const head = { start: 0, end: 0, text: textOf(codes.slice(0, index)) };
	return editCode(only, [head, { start: end, end, text: textOf(codes.slice(index + 1)) }]);
}

export function inOrder(edits: readonly TextEdit[]): TextEdit[] {
	return edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
}

export function escapeRegExp(text: string): string {
	return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
