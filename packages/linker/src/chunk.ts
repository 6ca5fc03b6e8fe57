import path from 'node:path';
import { lazy, type LooseSourceMap, memoised, toSourceMap, withoutMapComment } from '@unplugin-wordpress/core';
import { EsModule, type Parse } from './es-module.ts';
import { findLeadingCalls, isInitialiser } from './initialisers.ts';

/** What the linker needs of a bundler's chunk. */
export interface EsChunk {
	readonly name: string;
	readonly fileName: string;
	readonly code: string;
	readonly map: LooseSourceMap | null;
	readonly isEntry: boolean;
	readonly facadeModuleId?: string | null | undefined;
	readonly moduleIds: readonly string[];
	readonly modules: Readonly<Record<string, object>>;
	readonly imports: readonly string[];
	readonly dynamicImports: readonly string[];
}

/** What the chunks of one build have in common. */
interface Bundle {
	chunks: Map<string, Chunk>;
	/** The absolute path that the names of the chunks start from. */
	folder: string;
	parse: Parse;
	/** False for a module that is declared free of side effects, as by `sideEffects` in a package.json. */
	hasSideEffects(moduleId: string): boolean;
}

export function readChunks(outputs: readonly EsChunk[], build: Omit<Bundle, 'chunks'>): Chunk[] {
	const bundle: Bundle = { ...build, chunks: new Map() };
	for (const output of outputs) bundle.chunks.set(output.fileName, new Chunk(output, bundle));
	return [...bundle.chunks.values()];
}

/** One of the ES chunks of the bundler's first pass. */
export class Chunk extends EsModule {
	readonly output: EsChunk;
	readonly file: string;
	readonly #bundle: Bundle;
	/** For a chunk that only runs a wrapped module, the chunk with that module. */
	initialises: Chunk | undefined;

	constructor(output: EsChunk, bundle: Bundle) {
		// A hashbang is valid only at the start of a file, and `//` keeps every offset.
		const text = withoutMapComment(output.code).replace(/^#!/, '//');
		const folder = path.dirname(path.join(bundle.folder, output.fileName));
		const map = output.map && toSourceMap(output.map, (source) => path.resolve(folder, source));
		super(map ? { text, map } : { text }, bundle.parse);
		this.output = output;
		this.file = output.fileName;
		this.#bundle = bundle;
	}

	/** A chunk of the linker's own making, beside this one. */
	sibling(suffix: string, code: string, imports: readonly string[] = []): Chunk {
		const names = { name: this.output.name, fileName: this.file + suffix };
		const empty = { map: null, isEntry: false, moduleIds: [], modules: {}, dynamicImports: [] };
		return new Chunk({ ...names, ...empty, code, imports }, this.#bundle);
	}

	/** The chunk that an import specifier in this one names. For an external there is none. */
	chunkAt(specifier: string): Chunk | undefined {
		if (!specifier.startsWith('.')) return undefined;
		return this.#bundle.chunks.get(path.posix.join(path.posix.dirname(this.file), specifier));
	}

	/** The modules from which the rest of the chunk is reached. */
	get roots(): readonly string[] {
		return this.output.facadeModuleId ? [this.output.facadeModuleId] : this.output.moduleIds;
	}

	/** Whether it holds only the bundler's own helpers. */
	get isHelper(): boolean {
		const { moduleIds } = this.output;
		return moduleIds.length > 0 && moduleIds.every((id) => /^\0(?:rolldown[/:]runtime|commonjsHelpers)/.test(id));
	}

	/** Whether it has to run even where none of its exports is used. */
	get hasSideEffects(): boolean {
		const { isEntry, moduleIds } = this.output;
		return (
			this.initialises?.hasSideEffects ?? (isEntry || (!this.isHelper && moduleIds.some(this.#bundle.hasSideEffects)))
		);
	}

	get staticImports(): readonly Chunk[] {
		return this.#staticImports();
	}

	/** The exports of other chunks that it imports. */
	get importedValues(): { chunk: Chunk; name: string }[] {
		return this.syntax.imports.flatMap(({ source, bindings }) => {
			const chunk = this.chunkAt(source);
			return chunk ? bindings.map(({ name }) => ({ chunk, name })) : [];
		});
	}

	get lazyImports(): Chunk[] {
		if (this.#named(this.output.dynamicImports).length === 0) return [];
		// Rolldown 1.0 and 1.1 list another chunk than the code names, where `import()` leads to an entry.
		return [...new Set(this.syntax.dynamicImports.flatMap(({ source }) => this.chunkAt(source) ?? []))];
	}

	/** This chunk and all that run before it. */
	withStaticImports(): Set<Chunk> {
		return reach<Chunk>(this, (chunk) => chunk.staticImports);
	}

	/** This chunk and all that it can ever load. */
	withAllImports(): Set<Chunk> {
		return reach<Chunk>(this, (chunk) => [...chunk.staticImports, ...chunk.lazyImports]);
	}

	#named(files: readonly string[]): Chunk[] {
		return files.flatMap((file) => this.#bundle.chunks.get(file) ?? []);
	}

	/** Each wrapped module that the chunk imports is also run by a chunk of its own, which can run in its turn. */
	readonly #staticImports = lazy((): Chunk[] => {
		const chunks = this.#named(this.output.imports);
		if (chunks.length === 0 || this.initialises) return chunks;
		const initialisers = findLeadingCalls(this).flatMap(({ source, name }) => {
			const other = this.chunkAt(source);
			const local = other?.syntax.exports.get(name);
			return other && typeof local === 'string' && isInitialiser(other, local) ? other.#initialiser(name) : [];
		});
		return [...chunks, ...initialisers];
	});

	readonly #initialiser = memoised((name: string): Chunk => {
		const specifier = JSON.stringify(`./${path.posix.basename(this.file)}`);
		const chunk = this.sibling(`~${name}`, `import{${name} as run}from${specifier};run();`, [this.file]);
		chunk.initialises = this;
		return chunk;
	});
}

export function reach<Item>(start: Item, next: (item: Item) => Iterable<Item>): Set<Item> {
	const reached = new Set([start]);
	for (const item of reached) for (const other of next(item)) reached.add(other);
	return reached;
}
