import { existsSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { FILE_CLOCK_LAG_MS, isFolder, isInside, listFiles, type Project, realPath } from '@unplugin-wordpress/core';
import type { PluginContext } from '../plugin-api.ts';

const POLL_MS = 250;
/** Packages, hidden files, the backups of code editors, and the types that a build generates. */
const IGNORED_RE = /^(?:node_modules|vendor)$|^\.|~$|\.d\.ts$/;
const SOURCE_RE = /\.(?:[cm]?[jt]sx?|json|[sp]?css|sass|less|styl)$/;

interface Listing {
	modified: number | undefined;
	names: string[];
	/** Only a name with one of these stems matters. Without them every name does, at any depth. */
	stems: Set<string> | undefined;
}

/**
 * Starts a rebuild for changes that a bundler's watcher misses. Rolldown ignores a path that does not exist yet and,
 * before 1.2, a new file in a folder. No bundler reports a new file that takes the place of an import. So such paths are
 * polled, and a change is passed on by writing to a temporary file that the bundler does watch.
 */
export class PathWatcher {
	/** The paths that have come or gone between the last build and this one. */
	changed: string[] = [];
	readonly #project: Project;
	#folders = new Map<string, Listing>();
	/** The folders to go back to once the whole project need not be watched any more. */
	#beforeFailure: Map<string, Listing> | undefined;
	/** The time of each polled file's last change. A missing file has none. */
	readonly #files = new Map<string, number | undefined>();
	#startedAt = 0;
	/** The paths that have changed while this build ran, and while the last one did. */
	#late = new Set<string>();
	#lateBefore = new Set<string>();
	#signalFile: string | undefined;
	#deletedFile = '';
	#timer: NodeJS.Timeout | undefined;

	constructor(project: Project) {
		this.#project = project;
	}

	/** To be called before a build reads anything. */
	start(context: PluginContext): void {
		if (!context.meta.watchMode) return;
		const signalFile = (this.#signalFile ??= createSignalFile());
		// Vite 8.0 resolves an import anew only once some watched file has been created or deleted.
		if (!existsSync(this.#deletedFile)) writeFileSync((this.#deletedFile = `${signalFile}-${Date.now()}`), '');
		for (const file of [signalFile, this.#deletedFile]) context.addWatchFile(file);
		this.changed = this.#changes();
		this.#files.clear();
		[this.#startedAt, this.#lateBefore, this.#late] = [Infinity, this.#late, new Set()];
		const now = Date.now();
		[this.#folders, this.#beforeFailure] = [this.#beforeFailure ?? this.#folders, undefined];
		for (const [folder, { modified }] of this.#folders) if (modifiedAt(folder) !== modified) this.#list(folder);
		// The folders above were listed before the bundler looked at them, so nothing in them is late.
		this.#startedAt = now - FILE_CLOCK_LAG_MS;
		// The signal is repeated until a build starts, since the bundler may not be listening yet.
		this.#timer ??= setInterval(() => {
			if (this.#changes().length === 0 || !existsSync(signalFile)) return;
			rmSync(this.#deletedFile, { force: true });
			writeFileSync(signalFile, `${Date.now()}`);
		}, POLL_MS).unref();
	}

	/** Watches files and folders, which need not exist. */
	add(context: PluginContext, paths: Iterable<string>): void {
		for (const file of this.#signalFile ? paths : []) {
			if (existsSync(file)) context.addWatchFile(file);
			else this.#files.set(file, undefined);
		}
	}

	/** Watches for files that come to a folder or leave it, at any depth. */
	addFolder(folder: string): void {
		const listing = this.#folders.get(folder);
		if (!this.#signalFile || (listing && !listing.stems)) return;
		this.#folders.set(folder, { modified: undefined, names: [], stems: undefined });
		this.#list(folder);
	}

	/** Watches for a file that an import would find in place of this one, such as `a.ts` for `a.js` or `a/index.js`. */
	addNamesakes(file: string): void {
		const [folder, stem] = [path.dirname(file), stemOf(path.basename(file))];
		if (!this.#folders.has(folder)) {
			this.#folders.set(folder, { modified: undefined, names: [], stems: new Set() });
			this.#list(folder);
		}
		this.#folders.get(folder)?.stems?.add(stem);
		if (stem === 'index') this.addNamesakes(folder);
	}

	/** A failed build has not named all of its inputs, so any source or newly installed package may mend it. */
	addProject(): void {
		if (!this.#signalFile) return;
		const { root } = this.#project;
		const sources = listFiles(root, SOURCE_RE, IGNORED_RE).filter((file) => !this.#isIgnored(file));
		for (const file of [...sources, path.join(root, 'node_modules')])
			this.#files.set(file, this.#isLate(file) ? undefined : modifiedAt(file));
		this.#beforeFailure ??= new Map(this.#folders);
		this.addFolder(root);
	}

	close(): void {
		clearInterval(this.#timer);
		if (this.#signalFile) rmSync(path.dirname(this.#signalFile), { recursive: true, force: true });
		this.#signalFile = this.#timer = undefined;
	}

	#changes(): string[] {
		const changed = [...this.#files].flatMap(([file, modified]) => (modifiedAt(file) === modified ? [] : file));
		for (const [folder, listing] of this.#folders) {
			const modified = modifiedAt(folder);
			if (modified === listing.modified) continue;
			const [before, now] = [listing.names, this.#namesIn(folder)];
			const names = [...now.filter((name) => !before.includes(name)), ...before.filter((name) => !now.includes(name))];
			const relevant = names.filter((name) => listing.stems?.has(stemOf(name)) ?? true);
			if (relevant.length === 0) Object.assign(listing, { modified, names: now });
			changed.push(...relevant.map((name) => path.join(folder, name)));
		}
		return changed;
	}

	#list(folder: string): void {
		const listing = this.#folders.get(folder);
		if (!listing) return;
		const [modified, names] = [modifiedAt(folder), this.#namesIn(folder)];
		const late = (modified ?? 0) > this.#startedAt ? names.filter((name) => this.#isLate(path.join(folder, name))) : [];
		listing.modified = late.length > 0 ? undefined : modified;
		listing.names = names.filter((name) => !late.includes(name));
		const inner = listing.stems ? [] : listing.names.map((name) => path.join(folder, name));
		// A symlink may lead back to a folder above it.
		for (const other of inner) if (isFolder(other) && !isInside(realPath(other), folder)) this.addFolder(other);
	}

	/**
	 * Whether a path has changed since the build started, so that the bundler may have looked too early. A plugin may write
	 * a file in every build, and such a file counts only once.
	 */
	#isLate(file: string): boolean {
		if ((modifiedAt(file) ?? 0) < this.#startedAt) return false;
		this.#late.add(file);
		return !this.#lateBefore.has(file);
	}

	#namesIn(folder: string): string[] {
		try {
			return readdirSync(folder).filter((name) => !this.#isIgnored(path.join(folder, name)));
		} catch {
			return [];
		}
	}

	#isIgnored(file: string): boolean {
		const { root, outDir } = this.#project;
		const isOutput = !isInside(outDir, root) && (isInside(outDir, file) || isInside(`${outDir}.dev`, file));
		return isOutput || IGNORED_RE.test(path.basename(file));
	}
}

/** A name without what an import may leave out: the extension, and the underscore of a Sass partial. */
function stemOf(name: string): string {
	return name.replace(/^_|\.\w+$/g, '');
}

function modifiedAt(file: string): number | undefined {
	try {
		return statSync(file, { throwIfNoEntry: false })?.mtimeMs;
	} catch {
		// A part of the path has become a file.
		return undefined;
	}
}

function createSignalFile(): string {
	const file = path.join(realPath(mkdtempSync(path.join(tmpdir(), 'unplugin-wordpress-'))), 'new-files');
	writeFileSync(file, '');
	return file;
}
