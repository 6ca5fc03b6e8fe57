import { readdirSync, renameSync, statSync } from 'node:fs';
import path from 'node:path';

/**
 * Maps each earlier path below a folder to the present one that names the same file. On Windows and macOS, paths that
 * differ only in case do.
 */
export function findRespelt(
	folder: string,
	earlier: Iterable<string>,
	present: ReadonlySet<string>,
): Map<string, string> {
	const gone = [...earlier].filter((file) => !present.has(file));
	const fold = (file: string): string => file.normalize().toLowerCase();
	const byFolded = new Map(gone.length > 0 ? Array.from(present, (file) => [fold(file), file]) : []);
	const inode = (file: string): bigint | undefined =>
		statSync(path.resolve(folder, file), { bigint: true, throwIfNoEntry: false })?.ino;
	return new Map(
		gone.flatMap((file) => {
			const now = byFolded.get(fold(file));
			return now !== undefined && inode(file) === inode(now) ? [[file, now]] : [];
		}),
	);
}

/** Gives a file and its folders their new case on disk, since the server that they are copied to tells the two apart. */
export function respell(folder: string, from: string, to: string): void {
	const before = from.split('/');
	let parent = folder;
	for (const [index, name] of to.split('/').entries()) {
		const [current, temporary] = [path.join(parent, before[index] ?? name), path.join(parent, `.${name}.tmp`)];
		try {
			if (before[index] !== name && !readdirSync(parent).includes(name)) {
				// Some file systems ignore a rename that changes only case.
				renameSync(current, temporary);
				renameSync(temporary, path.join(parent, name));
			}
		} catch {
			// Windows renames no folder that holds an open file. The file is still found on this disk.
		}
		parent = path.join(parent, name);
	}
}
