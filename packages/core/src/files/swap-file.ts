import { mkdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { FileContent } from './hash.ts';

/** The bytes of a file, or nothing if there is no file of that name. */
export function readIfThere(file: string): Buffer | undefined {
	try {
		return readFileSync(file);
	} catch {
		return undefined;
	}
}

export function hasContent(bytes: Buffer | undefined, content: FileContent): boolean {
	return bytes !== undefined && bytes.equals(typeof content === 'string' ? Buffer.from(content) : content);
}

/**
 * Writes a file so that a reader sees the old content or the new, never half a file. An identical file is left
 * untouched.
 */
export function swapFile(file: string, content: FileContent): void {
	if (hasContent(readIfThere(file), content)) return;
	const temporary = path.join(path.dirname(file), `.${path.basename(file)}.${process.pid}.tmp`);
	mkdirSync(path.dirname(file), { recursive: true });
	try {
		writeFileSync(temporary, content);
		renameSync(temporary, file);
	} finally {
		rmSync(temporary, { force: true });
	}
}

/** Deletes a file, and the folders below `top` that this leaves empty. */
export function removeFile(file: string, top: string): void {
	rmSync(file, { force: true });
	try {
		for (let folder = path.dirname(file); folder !== top; folder = path.dirname(folder)) rmdirSync(folder);
	} catch {
		// The folder still holds something.
	}
}
