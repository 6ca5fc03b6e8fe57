import { memoised } from '@unplugin-wordpress/core';
import { type Chunk, reach } from './chunk.ts';
import type { Contents, LinkContext } from './context.ts';
import type { EsModule } from './es-module.ts';
import { executionOrder, withinCycle } from './order.ts';

/** An export of a chunk. `*` stands for its namespace. */
export interface Export {
	chunk: Chunk;
	name: string;
}

/** A segment as one ES module. */
export interface Shaken extends Contents {
	module: EsModule;
	/** What it uses of other segments. */
	imports: readonly Export[];
}

/**
 * Chunks that always run one after another, so that they can become one module. It holds only the exports that are in
 * use.
 */
export class Segment {
	/** In the order in which they run. */
	readonly chunks: Chunk[];
	/** By the name under which the segment exports them. */
	readonly exports: Map<string, Export> = new Map();
	/** The chunks that run even if none of their exports is used. */
	readonly kept: Set<Chunk> = new Set();
	/** The chunk whose `export *` from externals the segment passes on. */
	stars: Chunk | undefined;
	shaken: Shaken | undefined;
	/** More of its exports are in use than when it was last tree-shaken. */
	isOutdated = false;

	constructor(chunks: Chunk[]) {
		this.chunks = chunks;
	}

	get last(): Chunk {
		const last = this.chunks.at(-1);
		if (!last) throw new Error('The segment is empty.');
		return last;
	}

	get isUsed(): boolean {
		return this.exports.size + this.kept.size > 0;
	}

	export(as: string, value: Export): void {
		this.isOutdated ||= !this.exports.has(as);
		this.exports.set(as, value);
	}

	/** Makes the exports of a chunk the segment's own. */
	exportAll(chunk: Chunk): void {
		for (const name of chunk.syntax.exports.keys()) this.export(name, { chunk, name });
		if (chunk.syntax.starExports.length > 0) this.stars = chunk;
	}

	keep(chunk: Chunk): void {
		if (this.kept.has(chunk)) return;
		// The bundler keeps the side effects of a chunk that it has used, and of the chunks which that one imports.
		const used = [...(this.shaken?.chunks.keys() ?? [])];
		this.isOutdated ||=
			!chunk.hasSideEffects || !used.some((one) => one === chunk || one.staticImports.includes(chunk));
		this.kept.add(chunk);
	}
}

/** Divides all that some entries can load into segments, such that each entry and `import()` runs whole segments. */
export class Segmentation {
	/** The entries, and the chunks that they give to `import()`. */
	readonly roots: ReadonlySet<Chunk>;
	/** The chunks that run with a root, in their order. */
	readonly chunksOf: (root: Chunk) => Chunk[];
	readonly #users = new Map<Chunk, Chunk[]>();
	readonly #orders = new Map<Chunk, Chunk[]>();
	readonly #segments = new Map<Chunk, Segment>();

	/** With `isolatesRoots`, a root that another root also runs gets a segment of its own. */
	constructor(entries: readonly Chunk[], context: LinkContext, isolatesRoots: boolean) {
		const all = new Set(entries.flatMap((entry) => [...entry.withAllImports()]));
		this.roots = new Set([...entries, ...[...all].flatMap((chunk) => chunk.lazyImports)]);
		this.chunksOf = memoised((root) => executionOrder(root, context));
		for (const root of this.roots) {
			for (const chunk of this.chunksOf(root)) {
				if (!this.#users.has(chunk)) this.#users.set(chunk, []);
				this.#users.get(chunk)?.push(root);
			}
		}
		this.#gatherMovable();
		this.#join((chunk) => isolatesRoots && this.roots.has(chunk) && this.usersOf(chunk).length > 1);
	}

	of(chunk: Chunk): Segment {
		const segment = this.#segments.get(chunk);
		if (!segment) throw new Error(`${chunk.file} belongs to no entry.`);
		return segment;
	}

	/** The segments that run with a root, in their order. */
	readonly segmentsOf: (root: Chunk) => Segment[] = memoised((root) => [
		...new Set(this.#orders.get(root)?.map((chunk) => this.of(chunk))),
	]);

	/** The roots that a chunk runs with. */
	usersOf(chunk: Chunk): readonly Chunk[] {
		return this.#users.get(chunk) ?? [];
	}

	/** This key is equal for chunks that run with the same roots. */
	readonly signature: (chunk: Chunk) => string = memoised((chunk) =>
		this.usersOf(chunk)
			.map(({ file }) => file)
			.join('\0'),
	);

	/**
	 * The order does not matter among neighbours that have no side effects, as long as each follows its imports. So those
	 * with the same users are brought together, or two users of one library would cut it into dozens of segments.
	 */
	#gatherMovable(): void {
		const ranks = new Map([...this.#users.keys()].map((chunk, index) => [chunk, index]));
		const depths = new Map<Chunk, number>();
		const stretches = Array.from(this.roots, (root) => {
			const order = this.chunksOf(root);
			const inCycle = withinCycle(order, (chunk) => chunk.staticImports);
			const isMovable = order.map(
				(chunk, index) =>
					chunk !== root && !inCycle[index] && !inCycle[index + 1] && (!chunk.hasSideEffects || chunk.isInert()),
			);
			const found: Chunk[][] = [];
			for (const [index, chunk] of order.entries()) {
				if (!isMovable[index] || !isMovable[index - 1]) found.push([]);
				found.at(-1)?.push(chunk);
				depths.set(chunk, (depths.get(chunk) ?? 0) + found.length);
			}
			return [root, found] as const;
		});

		// A chunk sorts before its importer: it has more users, or else the same users and a smaller depth or rank.
		const compare = (a: Chunk, b: Chunk): number =>
			this.usersOf(b).length - this.usersOf(a).length ||
			(this.signature(a) < this.signature(b) ? -1 : Number(this.signature(a) > this.signature(b))) ||
			(depths.get(a) ?? 0) - (depths.get(b) ?? 0) ||
			(ranks.get(a) ?? 0) - (ranks.get(b) ?? 0);
		for (const [root, found] of stretches) {
			this.#orders.set(
				root,
				found.flatMap((stretch) => stretch.sort(compare)),
			);
		}
	}

	#join(isIsolated: (chunk: Chunk) => boolean): void {
		// The chunk that comes before each for all of its users, if there is such a one.
		const before = new Map<Chunk, Chunk | undefined>();
		for (const order of this.#orders.values()) {
			for (const [index, chunk] of order.entries()) {
				const previous = order[index - 1];
				before.set(chunk, before.has(chunk) && before.get(chunk) !== previous ? undefined : previous);
			}
		}
		for (const [chunk, previous] of before) {
			const joins =
				previous && this.signature(previous) === this.signature(chunk) && !isIsolated(chunk) && !isIsolated(previous);
			const segment = joins ? this.of(previous) : new Segment([]);
			segment.chunks.push(chunk);
			this.#segments.set(chunk, segment);
		}
	}
}

/** Keeps the chunks that run for their side effects when `root` does. `holderOf` gives the segment with a chunk. */
export function keepEffects(root: Chunk, holderOf: (chunk: Chunk) => Segment): void {
	// A module that is declared free of side effects runs its imports only where something of it is used.
	const runs = (chunk: Chunk): boolean => chunk.hasSideEffects || holderOf(chunk).shaken?.chunks.has(chunk) === true;
	const isRootModule = (chunk: Chunk): boolean => root.roots.some((id) => chunk.output.moduleIds.includes(id));
	const facaded = root.output.moduleIds.length === 0 ? root.staticImports.filter(isRootModule) : [];
	for (const start of [root, ...facaded]) {
		for (const chunk of reach(start, (importer) => importer.staticImports.filter(runs))) {
			if (chunk === start || chunk.hasSideEffects) holderOf(chunk).keep(chunk);
		}
	}
}
