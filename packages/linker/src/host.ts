import type { Chunk } from './chunk.ts';
import type { LinkContext } from './context.ts';
import { keepEffects, Segment, type Segmentation } from './segments.ts';
import { LINKED, type Shaker } from './shake.ts';

/** A classic script with one link, and so with one instance of each module: its own, and those that it loads lazily. */
export interface Host {
	/** Each entry that uses the link, with the segment in its own file. */
	entries: ReadonlyMap<Chunk, Segment>;
	/** The segments in the script of shared code. An entry that is its own host has none. */
	shared: ReadonlySet<Segment>;
	holderOf(chunk: Chunk): Segment;
}

/** An entry that holds all that it imports statically. */
export function entryHost(entry: Chunk, segments: Segmentation): Host {
	const own = new Segment(segments.chunksOf(entry));
	const held = new Set(own.chunks);
	return {
		entries: new Map([[entry, own]]),
		shared: new Set(),
		holderOf: (chunk) => (held.has(chunk) ? own : segments.of(chunk)),
	};
}

/** The entries that may share code, and do. */
export function sharingEntries(entries: readonly Chunk[], { sharing }: LinkContext): Chunk[] {
	const candidates = entries.filter((entry) => sharing?.entries.has(entry));
	const reaches = candidates.map((entry) => [...entry.withAllImports()].filter((chunk) => !chunk.isHelper));
	const counts = new Map<Chunk, number>();
	for (const chunk of reaches.flat()) counts.set(chunk, (counts.get(chunk) ?? 0) + 1);
	return candidates.filter((_, index) => reaches[index]?.some((chunk) => counts.get(chunk) !== 1));
}

/**
 * The script of shared code, with the entries that use it. It also takes what an entry has in common with a lazy chunk,
 * since any of the entries may load that chunk first.
 */
export function sharedHost(
	entries: readonly Chunk[],
	segments: Segmentation,
	idOf: (segment: Segment) => string,
): Host {
	const lazyImports = entries.flatMap((entry) => [...entry.withAllImports()].flatMap((chunk) => chunk.lazyImports));
	const [members, targets] = [new Set(entries), new Set(lazyImports)];
	const isShared = ({ last }: Segment): boolean => {
		const users = segments.usersOf(last);
		return users.filter((user) => members.has(user)).length > 1 || users.some((user) => targets.has(user));
	};
	const shared = new Set(entries.flatMap((entry) => segments.segmentsOf(entry).filter(isShared)));

	const holders = new Map<Chunk, Segment>();
	const ownSegment = (entry: Chunk): Segment => {
		// The shared segments run in their turn among the entry's own chunks, each stretch of them by one call.
		const stretches: Segment[][] = [];
		for (const segment of segments.segmentsOf(entry)) {
			const previous = stretches.at(-1);
			if (previous?.[0] && shared.has(previous[0]) && shared.has(segment)) previous.push(segment);
			else stretches.push([segment]);
		}
		const own = new Segment([]);
		for (const [index, stretch] of stretches.entries()) {
			const chunks = stretch.flatMap((segment) => segment.chunks);
			if (stretch.some((segment) => shared.has(segment))) {
				const wait = chunks.some((chunk) => chunk.hasTopLevelAwait()) ? 'await ' : '';
				const code = `import{run}from"${LINKED}";${wait}run(${JSON.stringify(stretch.map(idOf))});`;
				const call = entry.sibling(`~run${index}`, code);
				own.chunks.push(call);
				own.keep(call);
			} else {
				own.chunks.push(...chunks);
				for (const chunk of chunks) holders.set(chunk, own);
			}
		}
		return own;
	};
	return {
		entries: new Map(entries.map((entry) => [entry, ownSegment(entry)])),
		shared,
		holderOf: (chunk) => holders.get(chunk) ?? segments.of(chunk),
	};
}

/** All that is in use from a host. */
export interface Reached {
	segments: Set<Segment>;
	/** The chunks that are given to `import()`. */
	targets: Set<Chunk>;
}

/** Asks each segment of a host for what the others use of it. `onTarget` asks for what an `import()` gives. */
export function askSegments(
	host: Pick<Host, 'entries' | 'holderOf'>,
	{ segments, shaker }: { segments: Segmentation; shaker: Shaker },
	onTarget: (target: Chunk, holder: Segment) => void,
): Reached {
	const reached: Reached = { segments: new Set(host.entries.values()), targets: new Set() };
	const addRoot = (root: Chunk): void => {
		keepEffects(root, host.holderOf);
		for (const holder of segments.chunksOf(root).map(host.holderOf)) if (holder.isUsed) reached.segments.add(holder);
	};
	for (const entry of host.entries.keys()) addRoot(entry);
	for (const segment of reached.segments) {
		const { imports, lazyImports } = shaker.usedBy(segment);
		for (const value of imports) {
			host.holderOf(value.chunk).export(shaker.key(value.chunk, value.name), value);
			reached.segments.add(host.holderOf(value.chunk));
		}
		for (const target of lazyImports.filter((chunk) => !reached.targets.has(chunk))) {
			reached.targets.add(target);
			onTarget(target, host.holderOf(target));
			addRoot(target);
		}
	}
	return reached;
}
