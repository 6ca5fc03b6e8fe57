import { existsSync } from 'node:fs';
import path from 'node:path';
import type { FileContent } from '../files/hash.ts';
import { swapFile } from '../files/swap-file.ts';
import {
	fingerprint,
	keepFile,
	LEDGER_FILE,
	printLedger,
	readLedger,
	removeLater,
	removeWrittenFile,
	type WrittenFiles,
} from './ledger.ts';

const READ_BY_SERVER_RE = /\.(?:php|json)$/;

/**
 * Gets the features' files onto the disk. The bundler writes what it safely can. It truncates a file before
 * filling it, so files that a running site may be reading are held back and swapped in afterwards.
 */
export class OutputWriter {
	/** The features' files, in the order in which they were emitted. */
	readonly files: Map<string, FileContent>;
	readonly #outDir: string;
	readonly #owner: string | undefined;
	readonly #heldBack = new Map<string, FileContent>();
	#stale: WrittenFiles = new Map();
	#unchanged: string[] = [];

	constructor(outDir: string, files: Map<string, FileContent>, owner: string | undefined) {
		this.files = files;
		this.#outDir = outDir;
		this.#owner = owner;
	}

	/** Adds the ledger to `files`, and notes what the last build wrote and this one does not. */
	record(bundlerFiles: Iterable<readonly [string, FileContent]>): void {
		if (this.#owner === undefined) return;
		const ledger = readLedger(this.#outDir);
		const previous = ledger.get(this.#owner) ?? new Map<string, string>();
		const written = new Map<string, string>();
		for (const [file, content] of [...bundlerFiles, ...this.files]) written.set(file, fingerprint(content));
		for (const file of written.keys()) keepFile(this.#outDir, file);
		ledger.set(this.#owner, written);

		this.#unchanged = [...written.keys()].filter((file) => written.get(file) === previous.get(file));
		const claims = [...ledger.values()];
		this.#stale = new Map([...previous].filter(([file]) => !claims.some((files) => files.has(file))));
		this.files.set(LEDGER_FILE, printLedger(ledger));
	}

	/** Leaves out the files that the last build wrote with the same content, and gives them. */
	skipUnchanged(): string[] {
		const inPlace = this.#unchanged.filter((file) => existsSync(`${this.#outDir}/${file}`));
		for (const file of inPlace) this.files.delete(file);
		return inPlace;
	}

	/** Picks the files that the bundler must not write itself. */
	holdBack(): ReadonlyMap<string, FileContent> {
		// A new file may be named by one that is already in place, so in a folder in use all go in order.
		const serverFiles = [...this.files].filter(([file]) => READ_BY_SERVER_RE.test(file));
		if (serverFiles.some(([file]) => existsSync(path.resolve(this.#outDir, file)))) {
			for (const [file, content] of serverFiles) this.#heldBack.set(file, content);
		}
		// Bundlers refuse to write outside their folder.
		for (const [file, content] of this.files) if (file.startsWith('../')) this.#heldBack.set(file, content);
		return this.#heldBack;
	}

	/** To be called once the bundler has written. Stale files go last, when nothing names them any more. */
	commit(isWatching: boolean): void {
		const remove = isWatching ? removeLater : removeWrittenFile;
		for (const [file, content] of this.#heldBack) swapFile(path.resolve(this.#outDir, file), content);
		for (const [file, print] of this.#stale) remove(this.#outDir, file, print);
	}
}
