import path from 'node:path';
import { removeWrittenFile } from './ledger.ts';

/** Longer than a request takes, and as long as PHP trusts its cached copy of the file that named this one. */
const DELAY_MS = 2000;

/** By absolute path. */
const pending = new Map<string, { remove(): void; timer: NodeJS.Timeout }>();

function removeAll(): void {
	for (const { remove } of pending.values()) remove();
}

/** Removes a stale file a little later. A request that began before the rebuild would die without it. */
export function removeLater(outDir: string, file: string, fingerprint: string): void {
	const remove = (): void => {
		keepFile(outDir, file);
		removeWrittenFile(outDir, file, fingerprint);
	};
	if (pending.size === 0) process.once('exit', removeAll);
	pending.set(path.resolve(outDir, file), { remove, timer: setTimeout(remove, DELAY_MS).unref() });
}

/** Cancels the removal of a file that a build writes again. */
export function keepFile(outDir: string, file: string): void {
	if (pending.size === 0) return;
	const target = path.resolve(outDir, file);
	clearTimeout(pending.get(target)?.timer);
	pending.delete(target);
	if (pending.size === 0) process.off('exit', removeAll);
}
