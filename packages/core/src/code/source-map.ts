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

/** As the Rollup family spells it. */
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

/** The code without the closing comment that links its map. */
export function withoutMapComment(text: string): string {
	const start = text.lastIndexOf('# sourceMappingURL=') - 2;
	const isLast = start >= 0 && /^\/[/*]#.*\s*$/.test(text.slice(start));
	return (isLast ? text.slice(0, start) : text).trimEnd();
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
