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
