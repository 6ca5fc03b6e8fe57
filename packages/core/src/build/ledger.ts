import { readFileSync, rmdirSync, rmSync } from 'node:fs';
import path from 'node:path';
import { type FileContent, hashContents } from '../files/hash.ts';
import { isInside, realPath } from '../files/paths.ts';

/** Lists what each build wrote into an output folder. Only what it lists is ever deleted. */
export const LEDGER_FILE = '.unplugin-wordpress.json';

const FORMAT = 1;

/** The fingerprint of each file, by its path in the output folder. */
export type WrittenFiles = ReadonlyMap<string, string>;

export function fingerprint(content: FileContent): string {
	return hashContents([content], 12);
}

/** By owner. A ledger that is missing, damaged or of another format lists nothing, so nothing is deleted. */
export function readLedger(outDir: string): Map<string, WrittenFiles> {
	try {
		const { format, builds } = JSON.parse(readFileSync(path.join(outDir, LEDGER_FILE), 'utf8'));
		if (format !== FORMAT) return new Map();
		const owners = Object.entries<Record<string, string>>(builds);
		return new Map(owners.map(([owner, files]) => [owner, new Map(Object.entries(files))]));
	} catch {
		return new Map();
	}
}

export function printLedger(ledger: ReadonlyMap<string, WrittenFiles>): string {
	const sorted = (files: WrittenFiles): object =>
		Object.fromEntries([...files.keys()].sort().map((file) => [file, files.get(file)]));
	const builds = Object.fromEntries(Array.from(ledger, ([owner, files]) => [owner, sorted(files)]));
	return `${JSON.stringify({ format: FORMAT, builds }, null, '\t')}\n`;
}

/** Deletes a file that we wrote, and the folders that this leaves empty. One that has changed since is the user's. */
export function removeWrittenFile(outDir: string, file: string, writtenFingerprint: string): void {
	const target = path.resolve(outDir, file);
	try {
		if (!isInside(realPath(outDir), realPath(target))) return;
		if (fingerprint(readFileSync(target)) !== writtenFingerprint) return;
		rmSync(target);
		for (let folder = path.dirname(target); folder !== outDir; folder = path.dirname(folder)) rmdirSync(folder);
	} catch {
		// The file is gone already, or a folder still holds something.
	}
}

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
