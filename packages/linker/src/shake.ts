import {
	type Code,
	editCode,
	hashContents,
	inOrder,
	isDependency,
	memoised,
	sorted,
	type TextEdit,
} from '@unplugin-wordpress/core';
import { exportedName } from './bindings.ts';
import type { Chunk } from './chunk.ts';
import type { LinkContext, ShakeRequest, ShakeResult } from './context.ts';
import { EsModule } from './es-module.ts';
import { mask } from './masks.ts';
import { withinCycle } from './order.ts';
import type { Segment, Shaken } from './segments.ts';
import { classicUrlEdits } from './urls.ts';

// The bundler does the tree shaking. It is given each chunk of a segment as a module, and the other chunks as
// externals.

const quote = JSON.stringify;
const CHUNK = 'chunk:';
/** Starts the specifier by which shaken code imports a chunk of another segment. */
export const LINKED = 'linked:';
/** Starts the specifier that shaken code gives to `import()`. */
export const LAZY = 'lazy:';

/** How the code of one script format differs. */
export interface Dialect {
	edits(chunk: Chunk): TextEdit[];
	/** Whether the script keeps no `import` statement, so that imports may be masked. */
	bindsAllImports?: boolean;
	/** Whether other segments import a chunk's exports by their own names. */
	keepsNames?(chunk: Chunk): boolean;
}

export const CLASSIC: Dialect = { edits: classicUrlEdits, bindsAllImports: true };

export class Shaker {
	readonly #context: LinkContext;
	readonly #dialect: Dialect;
	readonly #chunks = new Map<string, Chunk>();
	readonly #keys = new Set<string>();
	readonly #masksImports: boolean;

	constructor(context: LinkContext, dialect: Dialect) {
		this.#context = context;
		this.#dialect = dialect;
		// The user's plugins are to see the true names.
		this.#masksImports = Boolean(dialect.bindsAllImports && context.define && !context.rendersScripts);
	}

	/** A short name for something of a chunk. No other has it, and changes to other chunks leave it as it is. */
	key(chunk: Chunk, name: string): string {
		return name !== '*' && this.#dialect.keepsNames?.(chunk) ? name : this.#keysOf(chunk)(name);
	}

	/**
	 * An id that changes with the names that a shaken segment imports and exports. A page from before a deploy therefore
	 * runs a new lazy chunk only if the two still fit together.
	 */
	readonly contractOf: (segment: Segment) => string = memoised((segment) => {
		const imported = shakenOf(segment).imports.map(({ chunk, name }) => this.key(chunk, name));
		return this.#keysOf(segment.last)(`\0${sorted([...imported, ...segment.exports.keys()]).join()}`);
	});

	/** The chunk that a specifier of shaken code stands for. */
	chunkAt(specifier: string): Chunk | undefined {
		const prefix = [LINKED, LAZY].find((start) => specifier.startsWith(start));
		return prefix === undefined ? undefined : this.#chunks.get(specifier.slice(prefix.length));
	}

	/**
	 * Repeats tree shaking until no segment needs more of another's exports. `ask` passes on what they import, and gives
	 * all that are in use.
	 */
	async settle(ask: () => Iterable<Segment>): Promise<void> {
		for (let count = 0; ;) {
			const segments = new Set(ask());
			const outdated = [...segments].filter(({ isOutdated }) => isOutdated);
			if (outdated.length === 0 && segments.size === count) return;
			count = segments.size;
			await Promise.all(importersFirst(outdated).map((segment) => this.shake(segment)));
		}
	}

	async shake(segment: Segment): Promise<Shaken> {
		segment.isOutdated = false;
		return (segment.shaken = this.#read(segment, await this.#context.shake(this.#request(segment))));
	}

	/** What a segment uses of others. Until it is shaken, that is known only of an entry's or a lazy chunk's own code. */
	usedBy({ shaken, last, chunks, kept }: Segment): Pick<Shaken, 'imports' | 'lazyImports'> {
		if (shaken) return shaken;
		const isOwn = kept.has(last) && last.output.facadeModuleId && !this.#context.importedStatically.has(last);
		if (!isOwn) return { imports: [], lazyImports: [] };
		return {
			imports: last.importedValues.filter(({ chunk }) => !chunks.includes(chunk)),
			lazyImports: last.lazyImports,
		};
	}

	#request({ chunks, kept, exports, stars }: Segment): ShakeRequest {
		const modules = new Map<string, { code: Code; hasSideEffects: boolean }>();
		const addPure = (id: string, text: string): unknown => modules.set(id, { code: { text }, hasSideEffects: false });
		const members = new Set(chunks);
		for (const other of new Set(chunks.flatMap((chunk) => chunk.staticImports))) {
			if (!members.has(other)) addPure(idOf(other), this.#proxy(other));
		}

		// Bundlers run modules in the order of a search from the entry, which also passes through the unused ones. So an
		// unused module can set the order. It enters a cycle at its last chunk, from which each leads to the one before.
		const inCycle = withinCycle(chunks, (chunk) => chunk.staticImports);
		for (const [index, chunk] of chunks.entries()) {
			const previous = inCycle[index] ? chunks[index - 1] : undefined;
			if (previous) addPure(`after:${previous.file}`, importOf(previous));
			const { text, map } = this.#prepare(chunk, members);
			const first = previous ? `import${quote(`after:${previous.file}`)};\n` : '\n';
			modules.set(idOf(chunk), {
				code: { text: first + text, ...(map && { map: { ...map, mappings: `;${map.mappings}` } }) },
				hasSideEffects: chunk.hasSideEffects || kept.has(chunk),
			});
		}
		addPure('order', chunks.flatMap((chunk, index) => (inCycle[index + 1] ? [] : importOf(chunk))).join(''));

		const statements = Array.from(exports, ([as, { chunk, name }]) =>
			name === '*'
				? exportGetters(chunk, as)
				: `export{${exportedName(name)} as ${exportedName(as)}}from${quote(idOf(chunk))};`,
		);
		if (stars) statements.push(`export*from${quote(idOf(stars))};`);
		const text = `import"order";${Array.from(kept, importOf).join('')}${statements.join('')}`;
		modules.set('entry', { code: { text }, hasSideEffects: true });
		return { entry: 'entry', modules, isPureExternal: (id) => id.startsWith(LINKED) };
	}

	#read({ chunks }: Segment, { code, lengths }: ShakeResult): Shaken {
		const module = new EsModule(code, this.#context.parse);
		const { imports, dynamicImports } = module.syntax;
		const externals = (some: readonly { source: string }[]): string[] =>
			some.flatMap(({ source }) => (source.startsWith(LINKED) || source.startsWith(LAZY) ? [] : source));
		return {
			module,
			chunks: new Map(
				chunks.map((chunk) => [chunk, lengths.get(idOf(chunk)) ?? 0] as const).filter(([, size]) => size > 0),
			),
			externals: externals(imports),
			dynamicExternals: externals(dynamicImports),
			lazyImports: dynamicImports.flatMap(({ source }) => this.chunkAt(source) ?? []),
			imports: imports.flatMap(({ source, bindings }) => {
				const chunk = this.chunkAt(source);
				return chunk ? bindings.map(({ name }) => ({ chunk, name: this.#namesOf(chunk).get(name) ?? name })) : [];
			}),
		};
	}

	readonly #keysOf = memoised((chunk: Chunk) => {
		// Exports go by the names of their variables, which the next release of a minified package may swap.
		const release = chunk.output.moduleIds.some(isDependency) ? hashContents([chunk.code.text], 8) : '';
		return memoised((name: string): string => {
			for (let attempt = 0; ; attempt++) {
				const hash = hashContents(
					[chunk.file, name, chunk.syntax.exports.has(name) ? release : '', String(attempt)],
					6,
				);
				const key = `_${Number.parseInt(hash, 16).toString(36)}`;
				if (this.#keys.has(key)) continue;
				this.#keys.add(key);
				return key;
			}
		});
	});

	/** The names of a chunk's exports, by their keys. */
	readonly #namesOf = memoised(
		(chunk: Chunk) => new Map(Array.from(chunk.syntax.exports.keys(), (name) => [this.key(chunk, name), name])),
	);

	/** Stands for a chunk of another segment. */
	readonly #proxy = memoised((chunk: Chunk): string => {
		this.#chunks.set(chunk.file, chunk);
		const names = Array.from(this.#namesOf(chunk), ([key, name]) => `${exportedName(key)} as ${exportedName(name)}`);
		return names.length > 0 ? `export{${names.join(',')}}from${quote(LINKED + chunk.file)};` : 'export{};';
	});

	/** The code of a chunk among the `members` of a segment, with specifiers that do not depend on its folder. */
	#prepare(chunk: Chunk, members: ReadonlySet<Chunk>): Code {
		const { imports, dynamicImports } = chunk.syntax;
		const edits = this.#dialect.edits(chunk);
		for (const { source, specifier, bindings, start, end } of imports) {
			const other = chunk.chunkAt(source);
			if (this.#masksImports && !(other && members.has(other)) && bindings.some(({ local }) => local)) {
				const from = other ? LINKED + other.file : source;
				const names = bindings.map(
					({ name, local }) => `${mask(from, other ? this.key(other, name) : name)} as ${local}`,
				);
				edits.push({ start, end, text: `import{${names.join(',')}}from${quote(from)};` });
			} else if (other) edits.push({ ...specifier, text: quote(idOf(other)) });
		}
		for (const { source, start, end } of dynamicImports) {
			const other = chunk.chunkAt(source);
			if (!other) continue;
			this.#chunks.set(other.file, other);
			edits.push({ start, end, text: `import(${quote(LAZY + other.file)})` });
		}
		const { text, map } = editCode(chunk.code, inOrder(edits));
		const initialisers = chunk.staticImports.filter(({ initialises }) => initialises);
		// Without an import or export, code that names `module` or `exports` would be taken for CommonJS.
		return { text: `${text}\n;${initialisers.map(importOf).join('')}export{};`, ...(map && { map }) };
	}
}

/** The segments that none of the others leads to. The rest wait, as they may be asked for more, unless all are in cycles. */
function importersFirst(segments: readonly Segment[]): readonly Segment[] {
	const imported = new Set<Chunk>();
	for (const { chunks } of segments) {
		const reached = new Set(chunks);
		for (const chunk of reached) for (const other of chunk.staticImports) reached.add(other);
		for (const chunk of [...reached].slice(chunks.length)) imported.add(chunk);
	}
	const first = segments.filter(({ chunks }) => !chunks.some((chunk) => imported.has(chunk)));
	return first.length > 0 ? first : segments;
}

/**
 * Exports an object with a getter function for each export of a chunk, of which the runtime makes its namespace. In
 * Rollup's own namespace objects, a binding that is passed on from an external is not live.
 */
function exportGetters(chunk: Chunk, as: string): string {
	const getters = sorted(chunk.syntax.exports.keys()).map((name) => `${exportedName(name)}:()=>${as}_[${quote(name)}]`);
	if (chunk.syntax.starExports.length > 0)
		getters.unshift(`...Object.fromEntries(Object.keys(${as}_).map(name=>[name,()=>${as}_[name]]))`);
	return `import*as ${as}_ from${quote(idOf(chunk))};export var ${as}={${getters.join(',')}};`;
}

/** An entry that shares nothing, so that the first pass has shaken it as far as it goes. */
export function asShaken(chunk: Chunk): Shaken {
	const sources = (some: readonly { source: string }[]): string[] => some.map(({ source }) => source);
	return {
		module: chunk,
		chunks: new Map([[chunk, chunk.code.text.length]]),
		externals: sources(chunk.syntax.imports),
		dynamicExternals: sources(chunk.syntax.dynamicImports),
		lazyImports: [],
		imports: [],
	};
}

export function standsAlone(entry: Chunk, { imported }: LinkContext): boolean {
	return !imported.has(entry) && entry.staticImports.length + entry.lazyImports.length === 0;
}

/** The shaken code, as the user's plugins leave it. */
export async function rendered(shaken: Shaken, file: string, context: LinkContext): Promise<EsModule> {
	const code = await context.render(shaken.module.code, file, shaken);
	return code === shaken.module.code ? shaken.module : new EsModule(code, context.parse);
}

export function shakenOf({ shaken, last }: Segment): Shaken {
	if (!shaken) throw new Error(`${last.file} has not been shaken.`);
	return shaken;
}

function idOf(chunk: Chunk): string {
	return CHUNK + chunk.file;
}

function importOf(chunk: Chunk): string {
	return `import${quote(idOf(chunk))};`;
}
