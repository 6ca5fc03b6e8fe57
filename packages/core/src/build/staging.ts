import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, unlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { memoised } from '../cache.ts';
import type { FileContent } from '../files/hash.ts';
import { isFolder } from '../files/paths.ts';
import { hasContent, readIfThere, swapFile } from '../files/swap-file.ts';

const FOLDER_RE = /^\.unplugin-wordpress-(\d+)-\d+$/;
const READ_BY_SERVER_RE = /\.(?:php|json)$/;

let count = 0;

/**
 * Holds the files of a build in a hidden folder until all are written, and then renames them into place. A full disk or
 * a kill therefore leaves the earlier build working, and a running site never reads half a file.
 */
export class Staging {
	readonly #outDir: string;
	readonly #folder: string;
	/** The temporary path of each file, by its path in the output folder. */
	readonly #files = new Map<string, string>();

	/** Those that are known to be on disk with the same bytes. */
	readonly #same = new Set<string>();

	constructor(outDir: string) {
		this.#outDir = outDir;
		this.#folder = path.join(outDir, `.unplugin-wordpress-${process.pid}-${count++}`);
	}

	/** The absolute path that a file is to be written to for now. */
	pathFor(file: string): string {
		if (this.#files.size === 0) {
			mkdirSync(this.#folder, { recursive: true });
			process.once('exit', this.discard);
		}
		const temporary = this.#files.get(file) ?? path.join(this.#folder, String(this.#files.size));
		this.#files.set(file, temporary);
		return temporary;
	}

	has(file: string): boolean {
		return this.#files.has(file);
	}

	/** Says that the bundler writes a file with the bytes that it has on disk, which spares comparing the two. */
	keep(file: string): void {
		this.#same.add(file);
	}

	write(file: string, content: FileContent): void {
		this.#same.delete(file);
		writeFileSync(this.pathFor(file), content);
	}

	/** What PHP reads goes last, in the order of `serverOrder`, because it names the other files. */
	commit(serverOrder: Iterable<string>, unchanged: ReadonlySet<string>): void {
		const others = [...this.#files.keys()].filter((file) => !READ_BY_SERVER_RE.test(file));
		const makeFolder = memoised((folder: string) => mkdirSync(folder, { recursive: true }));
		for (const file of new Set([...others, ...serverOrder, ...this.#files.keys()])) {
			const temporary = this.#files.get(file);
			if (temporary === undefined || this.#same.has(file)) continue;
			const target = path.resolve(this.#outDir, file);
			// A rename over a file waits for the disk. Another plugin may have changed a file since it was compared.
			if (unchanged.has(file) && hasContent(readIfThere(target), readFileSync(temporary))) continue;
			makeFolder(path.dirname(target));
			try {
				renameSync(temporary, target);
			} catch {
				// A symlinked folder may lie on another disk, or Windows may have locked the file. Other errors recur here.
				swapFile(target, readFileSync(temporary));
			}
		}
		this.discard();
		this.#removeAbandoned();
	}

	readonly discard = (): void => {
		if (this.#files.size > 0 && isFolder(this.#folder)) {
			// `rmSync()` would ask the disk for the type of each file first.
			for (const entry of readdirSync(this.#folder, { withFileTypes: true }))
				if (entry.isFile()) unlinkSync(path.join(this.#folder, entry.name));
			rmSync(this.#folder, { recursive: true, force: true });
		}
		this.#files.clear();
		this.#same.clear();
		process.off('exit', this.discard);
	};

	/** A build that was killed has left its folder behind. */
	#removeAbandoned(): void {
		for (const name of isFolder(this.#outDir) ? readdirSync(this.#outDir) : []) {
			const [, pid] = FOLDER_RE.exec(name) ?? [];
			if (pid && !isRunning(Number(pid))) rmSync(path.join(this.#outDir, name), { recursive: true, force: true });
		}
	}
}

function isRunning(pid: number): boolean {
	try {
		return process.kill(pid, 0);
	} catch (error) {
		return error instanceof Error && 'code' in error && error.code === 'EPERM';
	}
}
