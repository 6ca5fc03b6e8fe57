import type { Cost } from './measure.ts';

export const HEAD: readonly string[] = ['Work', 'Ours', 'Against', 'Theirs', 'Ratio'];

export function showTime(milliseconds: number): string {
	if (milliseconds >= 1000) return `${(milliseconds / 1000).toFixed(2)} s`;
	return `${milliseconds.toFixed(milliseconds < 20 ? 1 : 0)} ms`;
}

function show(cost: Cost | number): string {
	return typeof cost === 'number' ? showTime(cost) : `${showTime(cost.milliseconds)}, ${cost.megabytes.toFixed(0)} MB`;
}

function timeOf(cost: Cost | number): number {
	return typeof cost === 'number' ? cost : cost.milliseconds;
}

/** Ours against a peer. */
export function speedUp(work: string, ours: Cost | number, peer: string, theirs: Cost | number): string[] {
	return [work, show(ours), peer, show(theirs), `${(timeOf(theirs) / timeOf(ours)).toFixed(2)}x as fast`];
}

/** Compares our result with that of a tool that does less. */
export function overhead(work: string, ours: Cost | number, baseline: string, theirs: Cost | number): string[] {
	const time = `${(timeOf(ours) / timeOf(theirs)).toFixed(2)}x the time`;
	const hasMemory = typeof ours !== 'number' && typeof theirs !== 'number';
	const memory = hasMemory ? `, ${(ours.megabytes / theirs.megabytes).toFixed(2)}x the memory` : '';
	return [work, show(ours), baseline, show(theirs), time + memory];
}

/** Compares our output with that of wp-scripts. */
export function bytes(work: string, ours: number, theirs: number): string[] {
	const showSize = (size: number): string =>
		size < 10_000 ? `${size} bytes` : `${(size / 1000).toFixed(size < 100_000 ? 1 : 0)} KB`;
	return [work, showSize(ours), 'wp-scripts', showSize(theirs), `${(ours / theirs).toPrecision(3)}x the bytes`];
}
