import path from 'node:path';
import { relativePath } from '../files/paths.ts';

export interface SourceMap {
	version: 3;
	sources: string[];
	sourcesContent: string[];
	names: string[];
	mappings: string;
}

/** Text with its source map, where maps are wanted. */
export interface Code {
	text: string;
	map?: SourceMap;
}

/** A source map in the form that Vite, Rollup and Rolldown use. */
export type SourceMapMode = boolean | 'inline' | 'hidden';

/** A map as any of the libraries and bundlers gives it. */
export interface LooseSourceMap {
	sources: readonly (string | null)[];
	sourcesContent?: readonly (string | null)[] | null | undefined;
	names?: readonly string[] | undefined;
	mappings: unknown;
}

export function toSourceMap(map: LooseSourceMap, mapSource: (source: string) => string = String): SourceMap {
	return {
		version: 3,
		sources: map.sources.map((source) => mapSource(source ?? '')),
		sourcesContent: map.sources.map((_, index) => map.sourcesContent?.[index] ?? ''),
		names: [...(map.names ?? [])],
		mappings: String(map.mappings),
	};
}

/** A line that is a comment from start to end. In a template literal, a backtick would have to follow. */
const MAP_COMMENT_RE = /^(?:\/\/# sourceMappingURL=[^`*]*|\/\*# sourceMappingURL=[^`*]*\*\/)$/;

/** The code without the last line, if that links its source map. Every bundler gives the comment a line of its own. */
export function withoutMapComment(text: string): string {
	const code = text.trimEnd();
	const start = code.lastIndexOf('\n') + 1;
	return MAP_COMMENT_RE.test(code.slice(start)) ? code.slice(0, start).trimEnd() : code;
}

/** The files for some code whose map has absolute sources: the code itself and, where wanted, the map beside it. */
export function filesWithMap(code: Code, file: string, outDir: string, mode: SourceMapMode): [string, string][] {
	const text = code.text.endsWith('\n') ? code.text : `${code.text}\n`;
	if (!code.map || !mode) return [[file, text]];

	const folder = path.dirname(path.join(outDir, file));
	const map = toSourceMap(code.map, (source) => (path.isAbsolute(source) ? relativePath(folder, source) : source));
	const json = JSON.stringify({ ...map, file: path.basename(file) });
	const link = (url: string): string =>
		file.endsWith('.css') ? `/*# sourceMappingURL=${url} */\n` : `//# sourceMappingURL=${url}\n`;

	if (mode === 'inline') {
		return [[file, text + link(`data:application/json;charset=utf-8;base64,${Buffer.from(json).toString('base64')}`)]];
	}
	return [
		[file, mode === 'hidden' ? text : text + link(`${encodeURIComponent(path.basename(file))}.map`)],
		[`${file}.map`, json],
	];
}
