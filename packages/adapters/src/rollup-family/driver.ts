import path from 'node:path';
import {
	type Build,
	type Code,
	type Entry,
	type External,
	type FileContent,
	oneSourceEach,
	realPath,
	type ScriptFormat,
	type Session,
	STYLESHEET_RE,
	withoutExtension,
} from '@unplugin-wordpress/core';
import type { SourceHost } from '../shared/source-hooks.ts';
import type { PluginContext, Input, LinkedBundle } from './plugin-api.ts';
import { Linking } from './linking/linking.ts';
import { PLACEHOLDER_ENTRY_ID, PLACEHOLDER_ENTRY_NAME } from './placeholder-entry.ts';
import { PathWatcher } from './watching/path-watcher.ts';
import type { Rebuilds } from './watching/rebuilds.ts';

/** Stands for the output folder in the URLs of compiled stylesheets, until it is known where they go. */
export const OUT_DIR_URL = '__OUTPUT_FOLDER__/';

/** What the three bundlers do differently. */
export interface BundlerTraits {
	/** The folders from which optional tools, such as Sass, are looked for after the project's own. */
	readonly toolFolders: readonly string[];
	/** Whether to minify stylesheets, and for which browsers if the project has no browserslist. */
	readonly cssMinify: { targets: readonly string[] } | false;
	readonly sourceMaps: boolean;
	/** Turns the bundler's placeholders for fonts and images into URLs that start with `OUT_DIR_URL`. */
	readonly resolveAssetUrls: (stylesheet: Code, context: PluginContext) => Code;
	/** Brings up to date the bundler's files that describe the output. */
	readonly completeFiles?: (
		files: Map<string, FileContent>,
		built: Pick<LinkedBundle, 'scripts' | 'stylesheets'>,
	) => void;
	/** The URL of the output folder, where the config gives one. */
	readonly base?: string | undefined;
	/** Rollup's command line prints to standard output when its config names no folder. */
	readonly writesItself?: boolean;
	/** The bundler's config files, if its watcher does not read them again. */
	readonly configFiles?: readonly string[];
	/** Whether files that are on disk already stay out of the bundle, because nothing else looks at it. */
	readonly skipsUnchangedFiles?: () => boolean;
	/** Given where a watcher may build some of the entries only. */
	readonly rebuilds?: Rebuilds | undefined;
}

/** The state that the adapter's plugins share. */
export class Driver implements SourceHost {
	readonly editsSource = true;
	readonly session: Session;
	readonly traits: BundlerTraits;
	/** What the bundler resolves the paths in its config against. */
	readonly cwd: string;
	readonly watcher: PathWatcher;
	/** Empty until the chunks of a build are linked. */
	metadata: LinkedBundle['metadata'] = new Map();
	readonly linking: Linking = new Linking();
	#kinds = new Set<Entry['kind']>();
	#ownEntries: Entry[] = [];
	#ownExternals: unknown;
	#build: Build | undefined;
	#lastWork: Promise<unknown> = Promise.resolve();

	constructor(session: Session, cwd: string, traits: BundlerTraits) {
		this.cwd = cwd;
		this.session = session;
		this.traits = traits;
		this.watcher = new PathWatcher(session.project);
	}

	get sourceMaps(): boolean {
		return this.traits.sourceMaps;
	}

	get build(): Build {
		if (!this.#build) throw new Error('The build has not started.');
		return this.#build;
	}

	/** Rollup generates a config's outputs at the same time, and the project has one output folder at a time. */
	inOutput<Result>({ dir }: { dir: string | undefined }, work: () => Promise<Result>): Promise<Result> {
		const result = this.#lastWork.then(() => {
			if (dir !== undefined) this.session.setOutDir(path.resolve(this.cwd, dir));
			return work();
		});
		this.#lastWork = result.catch(() => {});
		return result;
	}

	/** Puts back the generated sources of a build that has failed. */
	rollBack(): void {
		this.#build?.sourceFiles.rollBack();
	}

	async start(isWatching: boolean = true): Promise<Build> {
		this.metadata = new Map();
		this.#build = await this.session.start(this.#ownEntries, { isWatching });
		this.#kinds = new Set(this.entries().map((entry) => entry.kind));
		return this.#build;
	}

	/**
	 * Records the entries of the bundler's config. Returns the input to use: no stylesheets, and the placeholder entry.
	 */
	takeInput({ input, external }: { input?: Input | undefined; external?: unknown }): Input {
		this.#ownExternals = external;
		const sources = typeof input === 'string' ? [input] : (input ?? []);
		const named = Array.isArray(sources)
			? sources.map((source) => [withoutExtension(path.basename(source)), source] as const)
			: Object.entries(sources);
		const own = named.filter(([, source]) => source !== PLACEHOLDER_ENTRY_ID);
		this.#ownEntries = own.map(([name, source]) => ({
			name,
			source: realPath(path.resolve(this.cwd, source)),
			kind: STYLESHEET_RE.test(source) ? 'stylesheet' : this.session.formatOf(name),
		}));
		const scripts = own.filter(([, source]) => !STYLESHEET_RE.test(source));
		if (Array.isArray(sources)) return [...scripts.map(([, source]) => source), PLACEHOLDER_ENTRY_ID];
		return { ...Object.fromEntries(scripts), [PLACEHOLDER_ENTRY_NAME]: PLACEHOLDER_ENTRY_ID };
	}

	/** Whether the bundler's own `external` option names a request. */
	isDeclaredExternal(request: string): boolean {
		return [this.#ownExternals].flat().some((test) => {
			if (typeof test === 'function') return test(request, undefined, false);
			return test instanceof RegExp ? test.test(request) : test === request;
		});
	}

	entries(): Entry[] {
		return [...this.#ownEntries, ...this.build.entries];
	}

	stylesheetEntries(): Entry[] {
		return this.entries()
			.filter((entry) => entry.kind === 'stylesheet')
			.flatMap(oneSourceEach);
	}

	/** All entries share one module graph, so a request that any of their formats takes from the page is external. */
	anyExternal(request: string): External | undefined {
		const resolve = (format: ScriptFormat): External | undefined =>
			this.#kinds.has(format) ? this.build.resolveExternal(request, format) : undefined;
		return resolve('classic') ?? resolve('module');
	}
}
