import { existsSync } from 'node:fs';
import path from 'node:path';
import {
	type Build,
	type BuiltScript,
	type Entry,
	type FileContent,
	rtlStylesheet,
	SCRIPT_RE,
	STYLESHEET_RE,
} from '@unplugin-wordpress/core';
import type { LinkedBundle } from './host.ts';
import { sourceFiles } from './module-graph.ts';
import { PluginCalls } from './plugin-calls.ts';

/** A built entry that shares no output file with any other. */
interface KeptEntry {
	entry: Entry;
	script: BuiltScript;
	files: Map<string, string>;
	/** The ids of the modules that it leads to. */
	modules: readonly string[];
	/** Every file that went into it. */
	inputs: ReadonlySet<string>;
}

/** Says which files a module was compiled from, beside its own. */
export interface ModuleInputs {
	of(id: string): readonly string[];
	/** Drops what it knows of the modules that these files went into, or of all. */
	forget(changed: ReadonlySet<string> | 'all'): void;
}

/**
 * Lets a watcher build only the entries that a save has touched, since Rolldown compiles every module anew for each
 * rebuild. On any doubt, all entries are built.
 */
export class Rebuilds {
	/** What the other plugins in the config have done. */
	readonly pluginCalls: PluginCalls = new PluginCalls();
	readonly #moduleInputs: ModuleInputs;
	readonly #changed = new Set<string>();
	/** By output file. */
	readonly #kept = new Map<string, KeptEntry>();
	readonly #assets = new Map<string, FileContent>();
	/** The inputs of all entries, kept or not. */
	readonly #known = new Set<string>();
	/** The files of entries that share their state through chunks, or may come to. */
	#groups: string[][] = [];

	constructor(moduleInputs: ModuleInputs) {
		this.#moduleInputs = moduleInputs;
	}

	noteChange(file: string): void {
		this.#changed.add(path.normalize(file));
	}

	/** Returns the entries that have to be built. */
	start({ entries, sharedScript }: Pick<Build, 'entries' | 'sharedScript'>): Entry[] {
		const modules = entries.filter(({ kind }) => kind === 'module').map(({ name }) => `${name}.js`);
		this.#groups = [modules, [...(sharedScript?.entries ?? [])]];
		// An unknown file that has already disappeared was the temporary file of a code editor's save.
		const changed = new Set([...this.#changed].filter((file) => this.#known.has(file) || existsSync(file)));
		this.#changed.clear();
		if (changed.size > 0 && [...changed].every((file) => this.#isTraced(file))) {
			this.#moduleInputs.forget(changed);
			this.#dropOutdated(entries, changed);
		} else {
			this.#moduleInputs.forget('all');
			for (const collection of [this.#kept, this.#assets, this.#known]) collection.clear();
		}
		if (this.pluginCalls.needsWholeBuilds) for (const collection of [this.#kept, this.#assets]) collection.clear();
		this.pluginCalls.start(new Set([...this.#kept.values()].flatMap(({ modules }) => modules)));
		return entries.filter((entry) => !isScript(entry) || !this.#kept.has(`${entry.name}.js`));
	}

	/**
	 * To be called once all plugins have started. Returns the other entries to rebuild, because a plugin's result for
	 * them has changed.
	 */
	async askPlugins(): Promise<Entry[]> {
		const changed = await this.pluginCalls.repeat();
		if (changed.size === 0) return [];
		const kept = [...this.#kept];
		for (const [file, { modules }] of kept) if (modules.some((id) => changed.has(id))) this.#kept.delete(file);
		this.#dropGroups();
		return kept.flatMap(([file, { entry }]) => (this.#kept.has(file) ? [] : entry));
	}

	/** Whether this build leaves some entries as they were. */
	get isPartial(): boolean {
		return this.#kept.size > 0;
	}

	/** What the bundler has made, together with what was kept. */
	complete(built: LinkedBundle): LinkedBundle {
		const kept = [...this.#kept.values()];
		return {
			...built,
			scripts: [...built.scripts, ...kept.map(({ script }) => script)].sort((a, b) => (a.file < b.file ? -1 : 1)),
			files: new Map([...kept.flatMap(({ files }) => [...files]), ...built.files]),
			assets: new Map([...this.#assets, ...built.assets]),
		};
	}

	/** To be called once a build has proved free of errors. */
	keep({ scripts, stylesheets, files, assets, modulesOf }: LinkedBundle, entries: readonly Entry[]): void {
		for (const [file, content] of assets) this.#assets.set(file, content);
		for (const { file } of stylesheets) this.#trace(modulesOf(file));

		const planned = new Map(entries.filter(isScript).map((entry) => [`${entry.name}.js`, entry]));
		const hasOwnModules = scripts.some(({ file, format }) => format === 'module' && !planned.has(file));
		for (const script of scripts) {
			const entry = planned.get(script.file);
			const modules = modulesOf(script.file);
			const inputs = this.#trace(modules);
			// A virtual module changes with no change to a file of its own.
			const isOnDisk = [...inputs].every((input) => existsSync(input));
			if (
				!entry ||
				script.chunks.length + script.needs.length > 0 ||
				!isOnDisk ||
				(script.format === 'module' && hasOwnModules)
			)
				continue;
			const names = [script.file, ...script.stylesheets.flatMap((file) => [file, rtlStylesheet(file)])];
			const own = names.flatMap((name) => [...pick(files, name), ...pick(files, `${name}.map`)]);
			this.#kept.set(script.file, { entry, script, files: new Map(own), modules, inputs });
		}
	}

	/** The files behind some modules, which are known from now on. */
	#trace(modules: readonly string[]): Set<string> {
		const inputs = new Set(sourceFiles(modules.flatMap((id) => [id, ...this.#moduleInputs.of(id)])));
		for (const input of inputs) this.#known.add(input);
		return inputs;
	}

	/** Whether all that a change to the file affects is known. A worker is bundled apart, and reaches us as an asset. */
	#isTraced(file: string): boolean {
		const isCode = SCRIPT_RE.test(file) || STYLESHEET_RE.test(file) || file.endsWith('.json');
		return isCode && this.#known.has(file) && ![...this.#assets.keys()].some((asset) => SCRIPT_RE.test(asset));
	}

	#dropOutdated(entries: readonly Entry[], changed: ReadonlySet<string>): void {
		const planned = new Set(entries.map(identify));
		const stylesheets = new Set(entries.flatMap(({ name, kind }) => (kind === 'stylesheet' ? `${name}.css` : [])));
		for (const [file, { entry, script, inputs }] of this.#kept) {
			const sharesStylesheet = script.stylesheets.some((stylesheet) => stylesheets.has(stylesheet));
			const isTouched = [...changed].some((input) => inputs.has(input));
			if (isTouched || sharesStylesheet || !planned.has(identify(entry))) this.#kept.delete(file);
		}
		this.#dropGroups();
	}

	/** Entries that may share state are rebuilt together or not at all. */
	#dropGroups(): void {
		for (const files of this.#groups) {
			if (files.some((file) => !this.#kept.has(file))) for (const file of files) this.#kept.delete(file);
		}
	}
}

function isScript({ kind }: Entry): boolean {
	return kind !== 'stylesheet';
}

function identify({ name, source, kind, global }: Entry): string {
	return JSON.stringify([name, source, kind, global]);
}

function pick(files: ReadonlyMap<string, string>, name: string): [string, string][] {
	const text = files.get(name);
	return text === undefined ? [] : [[name, text]];
}
