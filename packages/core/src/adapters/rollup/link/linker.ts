import type { External, ScriptFormat } from '../../../build/part.ts';
import type { Code } from '../../../code/source-map.ts';
import { type Chunk, relativeUrl } from './chunk.ts';

/** A stylesheet that is loaded with a lazy chunk. */
export interface LazyStylesheet {
	file: string;
	/** The file for right-to-left pages, which may be the same. */
	rtlFile: string;
	version: string;
}

/** What linking needs from the build around it. */
export interface LinkContext {
	external(specifier: string, format: ScriptFormat): External | undefined;
	lazyStylesheet(chunk: Chunk): LazyStylesheet | undefined;
	/** The static imports of a chunk, in the order in which its sources have them run. */
	orderedImports(chunk: Chunk): string[];
	/** The property of `window` that takes the exports of a classic entry. */
	globalName(entry: Chunk): string | undefined;
	/** The last edits to a script. */
	finalise(code: Code): Code;
	write(file: string, code: Code): void;
}

/** Writes the files of entries of one format. */
export interface Linker {
	/** Gives the chunks that the entry loads as files of their own, with those files. */
	link(entry: Chunk): Map<Chunk, string>;
}

export const VERSION_LENGTH = 12;

/** The file of a chunk that is loaded by another. An entry's own file would run the entry a second time. */
export function chunkFile(chunk: Chunk, suffix: string): string {
	return chunk.file.replace(/(?:\.[cm]?js)?$/, `${chunk.output.isEntry ? '.chunk' : ''}${suffix}`);
}

export function versionedUrl(from: string, file: string, version: string): string {
	return `${relativeUrl(from, file)}?ver=${version}`;
}

/** The URLs for left-to-right and for right-to-left pages. */
export function stylesheetUrls(from: string, { file, rtlFile, version }: LazyStylesheet): [string, string] {
	return [versionedUrl(from, file, version), versionedUrl(from, rtlFile, version)];
}

export function memoised<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
	const cache = new Map<Key, { value: Value }>();
	return (key) => {
		const cached = cache.get(key) ?? { value: compute(key) };
		cache.set(key, cached);
		return cached.value;
	};
}
