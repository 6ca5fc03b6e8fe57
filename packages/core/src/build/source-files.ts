import { mkdirSync, statSync, utimesSync } from 'node:fs';
import path from 'node:path';
import { realPath } from '../files/paths.ts';
import { hasContent, readIfThere, removeFile, swapFile } from '../files/swap-file.ts';

/** The generated files that a build has written among the sources, until it is known whether the build succeeds. */
export class SourceFiles {
	readonly #undo: (() => void)[] = [];

	/** An identical file is left untouched, so that a watcher does not rebuild endlessly. */
	write(name: string, content: string): void {
		// Renaming a file over a symlink would put it in the link's place.
		const file = realPath(name);
		const before = readIfThere(file);
		if (hasContent(before, content)) return;
		const times = before && statSync(file);
		const newFolder = mkdirSync(path.dirname(file), { recursive: true });
		swapFile(file, content);
		// A bundler may end the process without telling its plugins of a failure.
		if (this.#undo.length === 0) process.once('exit', this.rollBack);
		this.#undo.unshift(() => {
			if (!before || !times) return removeFile(file, path.dirname(newFolder ?? file));
			swapFile(file, before);
			utimesSync(file, times.atime, times.mtime);
		});
	}

	readonly rollBack = (): void => {
		for (const undo of this.#undo) undo();
		this.keep();
	};

	keep(): void {
		this.#undo.length = 0;
		process.off('exit', this.rollBack);
	}
}
