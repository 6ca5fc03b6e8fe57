import { type Dirent, readdirSync } from 'node:fs';
import path from 'node:path';
import { memoised } from '../cache.ts';
import { isFile, isInside, realPath } from './paths.ts';

/**
 * Answers questions about files from one listing of each folder, since finding a block's sources asks dozens. Where a
 * listing leaves a doubt, the disk is asked. It does not notice later changes, so it is made anew for each build.
 */
export class FolderCache {
	readonly #realPaths = new Map<string, string>();
	readonly #entries = memoised((folder: string) => readdirSync(folder, { withFileTypes: true }));

	/** By their folded names. There are none for a folder that cannot be listed. */
	readonly #byName = memoised((folder: string) => {
		try {
			return new Map(this.#entries(folder).map((entry) => [folded(entry.name), entry]));
		} catch {
			return undefined;
		}
	});

	/** It throws for a folder that cannot be listed. */
	entries(folder: string): Dirent[] {
		return [...this.#entries(folder)];
	}

	readonly isFile = (file: string): boolean => {
		const entry = this.#entryOf(file);
		return entry !== 'missing' && (entry?.isFile() ?? isFile(file));
	};

	/** Whether a file exists under exactly this path from a folder, as a server on Linux demands. */
	isFileAsSpelt(file: string, from: string): boolean {
		if (!this.isFile(file)) return false;
		for (let step = file; !isInside(step, from) && step !== path.dirname(step); step = path.dirname(step)) {
			const name = path.basename(step).normalize();
			if (!this.#entries(path.dirname(step)).some((entry) => entry.name.normalize() === name)) return false;
		}
		return true;
	}

	realPath(file: string): string {
		const [entry, folder] = [this.#entryOf(file), path.dirname(file)];
		if (typeof entry !== 'object') return realPath(file);
		const realFolder = this.#realPaths.get(folder) ?? realPath(folder);
		const real = path.join(realFolder, entry.name);
		this.#realPaths.set(folder, realFolder).set(file, real);
		return real;
	}

	/** Gives nothing for a symlink, or for a name that only some file systems take for that of an entry. */
	#entryOf(file: string): Dirent | 'missing' | undefined {
		const name = path.basename(file);
		const entries = file.endsWith(path.sep + name) ? this.#byName(path.dirname(file)) : undefined;
		const entry = entries?.get(folded(name));
		if (!entry) return entries && 'missing';
		return entry.name === name && (entry.isFile() || entry.isDirectory()) ? entry : undefined;
	}
}

/** macOS and Windows ignore case, and macOS also how an accent is encoded. */
function folded(name: string): string {
	return name.normalize().toLowerCase();
}
