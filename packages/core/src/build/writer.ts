import { existsSync, rmSync } from 'node:fs';
import path from 'node:path';
import { lazy, memoised } from '../cache.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { FileContent } from '../files/hash.ts';
import { isFolder, isInside, realPath } from '../files/paths.ts';
import { hasContent, readIfThere, removeFile, swapFile } from '../files/swap-file.ts';
import type { Project } from './feature.ts';
import {
	fingerprint,
	HIDDEN_RECORD_FILE,
	isAsWritten,
	OUTPUT_RECORD_FILE,
	type BuildOwner,
	printOutputRecord,
	readOutputRecord,
} from './output-record.ts';
import { checkInputs, checkSharedRegisterFile, type Obstacle, refuseOverwriting, usersFiles } from './overwrites.ts';
import { Staging } from './staging.ts';

/** Longer than a request takes, and as long as PHP trusts its cached copy of the file that named a stale one. */
const REMOVAL_DELAY_MS = 2000;

/** All that a build would write, by path in the output folder. */
export interface Output {
	/** The bundler's files. */
	bundled: ReadonlyMap<string, FileContent>;
	/** The features' files, in the order in which they were emitted. */
	emitted: ReadonlyMap<string, FileContent>;
	/** Returns every file that the build has read. It is called only if a file is to be replaced or removed. */
	inputs(): Iterable<string>;
	/** Without one, no output record is kept and nothing is removed. */
	owner: BuildOwner | undefined;
	isWatching: boolean;
}

/** A write that has been checked, and has not touched the disk yet. */
export interface PendingWrite {
	/** If one is an error, the write must not be committed. */
	diagnostics: Diagnostic[];
	/** The files that are on disk already, with the same bytes. */
	unchanged: ReadonlySet<string>;
	/** The bundler writes its files here. */
	staging: Staging;
	/** Adds the files that the bundler has not written, moves all into place, and removes the stale ones. */
	commit(files: Iterable<readonly [string, FileContent]>): void;
}

/** Writes builds to disk, and never damages a file that is not theirs. It lives as long as the config does. */
export class OutputWriter {
	readonly #project: Project;
	/** What the last commit left on disk, so that a watcher need not read and hash it all on each save. */
	#last = new Map<string, { content: FileContent; print: string }>();
	#lastOutDir = '';
	/** Without this cache, a watcher would look up thousands of inputs on disk at every save. */
	readonly #watchedRealPath = memoised(realPath);
	readonly #pendingRemovals = new Map<string, () => void>();

	constructor(project: Project) {
		this.#project = project;
	}

	prepare({ bundled, emitted, inputs, owner, isWatching }: Output): PendingWrite {
		const project = this.#project;
		const { outDir } = project;
		const records = owner ? readOutputRecord(outDir) : [];
		const isInUse = isFolder(outDir);
		const last = isWatching && this.#lastOutDir === outDir ? this.#last : undefined;

		const written = new Map<string, { content: FileContent; print: string }>();
		const unchanged = new Set<string>();
		const obstacles: Obstacle[] = [];
		for (const [file, content] of new Map([...bundled, ...emitted])) {
			const known = last?.get(file);
			const isKnown = known !== undefined && (known.content === content || known.print === fingerprint(content));
			const print = isKnown ? known.print : fingerprint(content);
			written.set(file, { content, print });
			const listed = records.flatMap(({ files }) => files.get(file) ?? []);
			if (isKnown && listed.every((other) => other === print) && existsSync(`${outDir}/${file}`)) {
				unchanged.add(file);
				continue;
			}
			const bytes = isInUse || file.startsWith('../') ? readIfThere(`${outDir}/${file}`) : undefined;
			const isEqual = hasContent(bytes, content);
			if (isEqual) unchanged.add(file);
			if (bytes && !(isEqual && listed.length > 0)) obstacles.push({ file, bytes, isEqual, written: listed });
		}

		const realInput = isWatching ? this.#watchedRealPath : realPath;
		const inputsByPath = lazy(() => new Map(Array.from(inputs(), (input) => [realInput(input), input])));
		const inputAt = (file: string): string | undefined => inputsByPath().get(realPath(file));
		const diagnostics = checkInputs(
			obstacles.map(({ file }) => file),
			project,
			inputAt,
		);
		// A dev server's folder holds nothing but its own files.
		const isGuarded = owner && !project.devServer && diagnostics.length === 0;
		for (const obstacle of isGuarded ? usersFiles(obstacles, outDir) : []) {
			// An identical file needs no writing. It stays out of the output record, so that it is never removed.
			if (obstacle.isEqual) written.delete(obstacle.file);
			else diagnostics.push(refuseOverwriting(obstacle, project));
		}
		const [earlier, others] = [
			records.filter((record) => owner?.replaces(record)),
			records.filter((record) => !owner?.replaces(record)),
		];
		if (written.has('register.php')) {
			const isOwn = (file: string): boolean => written.has(file) || earlier.some(({ files }) => files.has(file));
			diagnostics.push(...checkSharedRegisterFile(others, isOwn, project));
		}

		const staging = new Staging(outDir);
		const commit: PendingWrite['commit'] = (files) => {
			try {
				for (const [file, content] of files) if (!unchanged.has(file)) staging.write(file, content);
				// Another config that builds at the same time may have taken one for its own stale file.
				for (const [file, { content }] of written)
					if (unchanged.has(file) && (!isWatching || staging.has(file)) && !existsSync(`${outDir}/${file}`))
						staging.write(file, content);
				const stale = owner && isFolder(outDir) ? this.#record(outDir, owner, written) : [];
				staging.commit(emitted.keys(), unchanged);
				for (const file of written.keys()) this.#pendingRemovals.delete(file);
				for (const [file, print] of stale)
					if (!inputAt(path.resolve(outDir, file))) this.#remove(outDir, file, print, isWatching);
				[this.#last, this.#lastOutDir] = [written, outDir];
			} finally {
				staging.discard();
			}
		};
		return { diagnostics, unchanged, staging, commit };
	}

	/**
	 * Writes the output record, and gives the files that no build claims any more. Another config may have built
	 * meanwhile.
	 */
	#record(
		outDir: string,
		owner: BuildOwner,
		written: ReadonlyMap<string, { print: string }>,
	): [file: string, print: string][] {
		const records = readOutputRecord(outDir);
		const files = new Map(Array.from(written, ([file, { print }]) => [file, print]));
		const development = this.#project.mode === 'development' || undefined;
		const kept = [...records.filter((record) => !owner.replaces(record)), { ...owner.identity, development, files }];
		swapFile(path.join(outDir, OUTPUT_RECORD_FILE), printOutputRecord(kept));
		rmSync(path.join(outDir, HIDDEN_RECORD_FILE), { force: true });
		return records
			.flatMap((record) => [...record.files])
			.filter(([file]) => !kept.some((record) => record.files.has(file)));
	}

	/** While watching, a request that began before the rebuild would fail without the file, so it goes a little later. */
	#remove(outDir: string, file: string, print: string, isWatching: boolean): void {
		const target = path.resolve(outDir, file);
		const remove = (): void => {
			const bytes = isInside(outDir, realPath(target)) ? readIfThere(target) : undefined;
			// A file that has changed since is the user's.
			if (bytes && isAsWritten(bytes, print)) removeFile(target, outDir);
		};
		if (!isWatching) return remove();
		if (this.#pendingRemovals.size === 0) process.off('exit', this.#removePending).once('exit', this.#removePending);
		this.#pendingRemovals.set(file, remove);
		setTimeout(() => {
			if (this.#pendingRemovals.get(file) === remove && this.#pendingRemovals.delete(file)) remove();
			if (this.#pendingRemovals.size === 0) process.off('exit', this.#removePending);
		}, REMOVAL_DELAY_MS).unref();
	}

	readonly #removePending = (): void => {
		for (const remove of this.#pendingRemovals.values()) remove();
	};
}
