import { existsSync } from 'node:fs';
import path from 'node:path';
import { lazy, memoised } from '../cache.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { FileContent } from '../files/hash.ts';
import { findRespelt, respell } from '../files/letter-case.ts';
import { isFolder, isInside, realPath } from '../files/paths.ts';
import { hasContent, readIfThere, removeFile } from '../files/swap-file.ts';
import { replacedBuilds } from './earlier-builds.ts';
import type { Project } from './feature.ts';
import {
	type BuildIdentity,
	fingerprint,
	isAsWritten,
	type ListedFile,
	type NewBuild,
	type OutputRecord,
	readOutputRecord,
	writeOutputRecord,
} from './output-record.ts';
import { checkInputs, checkSharedRegisterFile, type Obstacle, refuseOverwriting, usersFiles } from './overwrites.ts';
import { fingerprintInputs } from './recorded-inputs.ts';
import { Staging } from './staging.ts';

/** Longer than a request takes, and as long as PHP trusts its cached copy of the file that named a stale one. */
const REMOVAL_DELAY_MS = 2000;

/** All that a build would write, by path in the output folder. */
export interface Output {
	/** The bundler's files. */
	bundled: ReadonlyMap<string, FileContent>;
	/** The features' files, in the order in which they were emitted. */
	emitted: ReadonlyMap<string, FileContent>;
	/** Returns every file that the build has read. A development build calls it only to replace or remove a file. */
	inputs(): Iterable<string>;
	/** The folders that the features have searched. */
	folders: Iterable<string>;
	/** Without one, no output record is kept and nothing is removed. */
	identity: BuildIdentity | undefined;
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
	#lastIdentity: BuildIdentity | undefined;
	/** Without this cache, a watcher would look up thousands of inputs on disk at every save. */
	readonly #watchedRealPath = memoised(realPath);
	#removalTimer: NodeJS.Timeout | undefined;

	constructor(project: Project) {
		this.#project = project;
	}

	prepare({ bundled, emitted, inputs, folders, identity, isWatching }: Output): PendingWrite {
		const project = this.#project;
		const { outDir } = project;
		const all = new Map([...bundled, ...emitted]);
		const record = identity ? readOutputRecord(outDir) : { builds: [], stale: [] };
		const listedFiles = [...record.stale, ...record.builds.flatMap(({ files }) => [...files])];
		const respelt = findRespelt(outDir, new Set(listedFiles.map(([file]) => file)), new Set(all.keys()));
		const prints = new Map<string, string[]>();
		for (const [name, print] of listedFiles) {
			const file = respelt.get(name) ?? name;
			prints.set(file, [...(prints.get(file) ?? []), print]);
		}
		const isInUse = isFolder(outDir);
		const last = isWatching && this.#lastOutDir === outDir ? this.#last : undefined;

		const written = new Map<string, { content: FileContent; print: string }>();
		const unchanged = new Set<string>();
		const obstacles: Obstacle[] = [];
		for (const [file, content] of all) {
			const known = last?.get(file);
			const isKnown = known !== undefined && (known.content === content || known.print === fingerprint(content));
			const print = isKnown ? known.print : fingerprint(content);
			written.set(file, { content, print });
			const listed = prints.get(file) ?? [];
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
		const isGuarded = identity && !project.devServer && diagnostics.length === 0;
		for (const obstacle of isGuarded ? usersFiles(obstacles, outDir) : []) {
			// An identical file needs no writing. It stays out of the output record, so that it is never removed.
			if (obstacle.isEqual) written.delete(obstacle.file);
			else diagnostics.push(refuseOverwriting(obstacle, project));
		}
		const files = new Map(Array.from(written, ([file, { print }]) => [file, print]));
		const own = identity && {
			identity,
			development: project.mode === 'development' || undefined,
			inputs:
				project.mode === 'production' ? fingerprintInputs({ files: inputs(), folders }, files, project) : undefined,
			files,
		};
		if (own && written.has('register.php')) {
			const earlier = replacedBuilds(record.builds, own, outDir, this.#lastIdentity);
			const others = record.builds.filter((build) => !earlier.includes(build));
			const isOwn = (file: string): boolean => written.has(file) || earlier.some((build) => build.files.has(file));
			diagnostics.push(...checkSharedRegisterFile(others, isOwn, project));
		}

		const staging = new Staging(outDir);
		const commit: PendingWrite['commit'] = (unwritten) => {
			try {
				for (const [file, content] of unwritten) if (!unchanged.has(file)) staging.write(file, content);
				// Another config that builds at the same time may have taken one for its own stale file.
				for (const [file, { content }] of written)
					if (unchanged.has(file) && (!isWatching || staging.has(file)) && !existsSync(`${outDir}/${file}`))
						staging.write(file, content);
				for (const [from, to] of respelt) respell(outDir, from, to);
				const mayGo = (file: string): boolean => !respelt.has(file) && !inputAt(path.resolve(outDir, file));
				const recorded = own && isFolder(outDir) ? recordBuild(outDir, own, this.#lastIdentity, mayGo) : undefined;
				staging.commit(emitted.keys(), unchanged);
				if (recorded?.stale.length) this.#removeStaleFiles(recorded, isWatching);
				[this.#last, this.#lastOutDir, this.#lastIdentity] = [written, outDir, identity];
			} finally {
				staging.discard();
			}
		};
		return { diagnostics, unchanged, staging, commit };
	}

	/** While watching, a request that began before the rebuild would fail without its file, so files go a little later. */
	#removeStaleFiles(record: OutputRecord, isWatching: boolean): void {
		clearTimeout(this.#removalTimer);
		process.off('exit', this.#removeNow);
		if (!isWatching || unclaimed(record).length === 0) return this.#removeNow();
		process.once('exit', this.#removeNow);
		this.#removalTimer = setTimeout(this.#removeNow, REMOVAL_DELAY_MS).unref();
	}

	/** A file leaves the record only once it has left the disk. */
	readonly #removeNow = (): void => {
		process.off('exit', this.#removeNow);
		const { outDir } = this.#project;
		const record = readOutputRecord(outDir);
		if (record.stale.length === 0) return;
		const stale = unclaimed(record).filter(([file, print]) => {
			const target = path.resolve(outDir, file);
			const bytes = isInside(outDir, realPath(target)) ? readIfThere(target) : undefined;
			// A file that has changed since is the user's.
			return bytes && isAsWritten(bytes, print) && !removeFile(target, outDir);
		});
		writeOutputRecord(outDir, { builds: record.builds, stale });
	};
}

/** Records a build before its files are in place. The record is read anew, as another config may have built meanwhile. */
function recordBuild(
	outDir: string,
	own: NewBuild,
	last: BuildIdentity | undefined,
	mayGo: (file: string) => boolean,
): OutputRecord {
	const { builds, stale } = readOutputRecord(outDir);
	const replaced = replacedBuilds(builds, own, outDir, last);
	const record = {
		builds: [...builds.filter((build) => !replaced.includes(build)), own],
		stale: [...stale, ...replaced.flatMap(({ files }) => [...files])].filter(([file, print]) =>
			own.files.has(file) ? own.files.get(file) !== print : mayGo(file),
		),
	};
	writeOutputRecord(outDir, record);
	return record;
}

function unclaimed({ builds, stale }: OutputRecord): ListedFile[] {
	return stale.filter(([file]) => !builds.some(({ files }) => files.has(file)));
}
