import { mkdirSync, readFileSync, renameSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { FileContent } from './hash.ts';

const LONGEST_DELAY_MS = 320;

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
		moveOver(temporary, file);
	} finally {
		rmSync(temporary, { force: true });
	}
}

/**
 * Renames a file over another. Windows refuses that while a program has the target open, which a server does only for a
 * moment. If the target stays open, its content is replaced in place.
 */
function moveOver(source: string, target: string): void {
	for (let delay = 10; ; delay *= 2) {
		try {
			return renameSync(source, target);
		} catch (error) {
			if (!isLocked(error)) throw error;
			if (delay > LONGEST_DELAY_MS) return writeFileSync(target, readFileSync(source));
			Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delay);
		}
	}
}

/** Deletes a file, and the folders below `top` that this leaves empty. Returns false if Windows has locked the file. */
export function removeFile(file: string, top: string): boolean {
	try {
		rmSync(file, { force: true });
	} catch (error) {
		if (isLocked(error)) return false;
		throw error;
	}
	try {
		for (let folder = path.dirname(file); folder !== top; folder = path.dirname(folder)) rmdirSync(folder);
	} catch {
		// The folder still holds something.
	}
	return true;
}

function isLocked(error: unknown): boolean {
	const code = error instanceof Error && 'code' in error ? error.code : undefined;
	return process.platform === 'win32' && (code === 'EPERM' || code === 'EBUSY' || code === 'EACCES');
}
