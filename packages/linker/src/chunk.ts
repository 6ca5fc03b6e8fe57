import path from 'node:path';
import {
	type Code,
	type External,
	type LooseSourceMap,
	type ScriptFormat,
	toSourceMap,
	withoutMapComment,
} from '@unplugin-wordpress/core';
import { analyseModule, type ModuleSyntax } from './analyse.ts';
import { asProgram } from './syntax.ts';

/** Code with none of these words has nothing to link, and needs no parsing. */
const MODULE_SYNTAX_RE = /\b(?:import|export|await)\b/;
const EMPTY_PROGRAM = { type: 'Program', body: [] };

/** What the linker needs of a bundler's chunk. */
export interface EsChunk {
	readonly name: string;
	readonly fileName: string;
	readonly code: string;
	readonly map: LooseSourceMap | null;
	readonly isEntry: boolean;
	readonly facadeModuleId?: string | null | undefined;
	readonly moduleIds: readonly string[];
	readonly modules: Readonly<Record<string, unknown>>;
}

/** One of the bundler's ES chunks, parsed once however many entries take it in. */
export class Chunk {
	readonly output: EsChunk;
	readonly file: string;
	readonly code: Code;
	readonly syntax: ModuleSyntax;
	/** No name in the code starts with it. */
	readonly prefix: string;
	readonly #siblings: ReadonlyMap<string, Chunk>;

	constructor(output: EsChunk, siblings: ReadonlyMap<string, Chunk>, outDir: string, parse: (code: string) => unknown) {
		this.output = output;
		this.file = output.fileName;
		this.#siblings = siblings;

		// A hashbang is valid only at the start of a file, and `//` keeps every offset.
		const text = withoutMapComment(output.code).replace(/^#!/, '//');
		const folder = path.dirname(path.join(outDir, this.file));
		const map = output.map && toSourceMap(output.map, (source) => path.resolve(folder, source));
		this.code = map ? { text, map } : { text };
		let prefix = '$w';
		while (text.includes(prefix)) prefix += '_';
		this.prefix = prefix;
		this.syntax = analyseModule(
			asProgram(MODULE_SYNTAX_RE.test(text) ? parse(text) : EMPTY_PROGRAM),
			`${prefix}default`,
		);
	}

	/** The chunk that an import specifier in this one names. For an external there is none. */
	chunkAt(specifier: string): Chunk | undefined {
		if (!specifier.startsWith('.')) return undefined;
		return this.#siblings.get(path.posix.join(path.posix.dirname(this.file), specifier));
	}

	/** The modules from which the rest of the chunk is reached. */
	get roots(): readonly string[] {
		return this.output.facadeModuleId ? [this.output.facadeModuleId] : this.output.moduleIds;
	}

	get staticImports(): Chunk[] {
		return this.syntax.imports.flatMap(({ source }) => this.chunkAt(source) ?? []);
	}

	get lazyImports(): Chunk[] {
		return this.syntax.dynamicImports.flatMap(({ source }) => this.chunkAt(source) ?? []);
	}

	/** This chunk and all that run before it. */
	withStaticImports(): Set<Chunk> {
		return reach(this, (chunk) => chunk.staticImports);
	}

	/** This chunk and all that it can ever load. */
	withAllImports(): Set<Chunk> {
		return reach(this, (chunk) => [...chunk.staticImports, ...chunk.lazyImports]);
	}
}

function reach(start: Chunk, next: (chunk: Chunk) => Chunk[]): Set<Chunk> {
	const reached = new Set([start]);
	for (const chunk of reached) for (const other of next(chunk)) reached.add(other);
	return reached;
}

/** The URL by which one output file refers to another. */
export function relativeUrl(from: string, to: string): string {
	const relative = path.posix.relative(path.posix.dirname(`/${from}`), `/${to}`);
	const url = relative.replace(/[\s#%?]/g, encodeURIComponent);
	return url.startsWith('../') ? url : `./${url}`;
}

/** The URL of the output folder, as seen from one of its files. */
export function outDirUrl(from: string): string {
	return '../'.repeat(from.split('/').length - 1) || './';
}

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
