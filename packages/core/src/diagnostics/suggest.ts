import { readdirSync } from 'node:fs';
import path from 'node:path';
import { memoised } from '../cache.ts';
import { isFolder } from '../files/paths.ts';

/** The candidate that `word` most likely is a misspelling of, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
	const typed = word.toLowerCase();
	let best: string | undefined;
	let bestDistance = Math.min(3, Math.max(1, Math.floor(typed.length / 3))) + 1;
	for (const candidate of candidates) {
		if (candidate === word || Math.abs(candidate.length - typed.length) >= bestDistance) continue;
		const distance = editDistance(typed, candidate.toLowerCase());
		if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
	}
	return best;
}

/** Each search goes through all candidates, and nobody reads this many hints. */
const MOST_SEARCHES = 50;

/** Runs a search once for each word, and only for the first words, so that many diagnostics cost linear time. */
export function limitedSearch(search: (word: string) => string | undefined): (word: string) => string | undefined {
	let count = 0;
	return memoised((word) => (++count <= MOST_SEARCHES ? search(word) : undefined));
}

/** A hint that suggests the nearest candidate, or else the `fallback` hint. */
export function didYouMean(word: string, candidates: Iterable<string>, fallback: string): string {
	const suggestion = nearest(word, candidates);
	return suggestion === undefined ? fallback : `Did you mean "${suggestion}"?`;
}

/** As `didYouMean`, for a file that is missing: the candidates are the files beside it. */
export function didYouMeanFile(file: string, fallback: string): string {
	const folder = path.dirname(file);
	return didYouMean(path.basename(file), isFolder(folder) ? readdirSync(folder) : [], fallback);
}

/** Insertions, deletions, substitutions and swaps of neighbours each count as one edit. */
export function editDistance(a: string, b: string): number {
	let beforePrevious: number[] = [];
	let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
	for (let i = 1; i <= a.length; i++) {
		const current = [i];
		for (let j = 1; j <= b.length; j++) {
			const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
			current[j] = Math.min(
				(previous[j] ?? Infinity) + 1,
				(current[j - 1] ?? Infinity) + 1,
				(previous[j - 1] ?? Infinity) + Number(a[i - 1] !== b[j - 1]),
				isSwap ? (beforePrevious[j - 2] ?? Infinity) + 1 : Infinity,
			);
		}
		[beforePrevious, previous] = [previous, current];
	}
	return previous[b.length] ?? 0;
}
