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
import type { LinkedBundle } from '../plugin-api.ts';
import { sourceFiles } from '../module-graph.ts';

/** A built entry that shares no output file with any other. */
interface KeptEntry {
	entry: Entry;
	script: BuiltScript;
	files: Map<string, string>;
	/** The images and fonts that its files name. */
	assets: [file: string, content: FileContent][];
	/** Every file that went into it. */
	inputs: ReadonlySet<string>;
	/** Whether one of its stylesheets may load any other stylesheet. */
	hasUntracedStyles: boolean;
}

/** The other files that a stylesheet module is compiled from, or nothing if they are not all known. */
export type StylesheetInputs = (id: string) => readonly string[] | undefined;

/**
 * Lets a watcher build only the entries that a save has touched, since Rolldown compiles every module anew for each
 * rebuild. A change to a file that is not known as an input builds all entries. Other plugins may read any file, so
 * this is used only where the config has none.
 */
export class Rebuilds {
	readonly #inputsOf: StylesheetInputs;
	readonly #changed = new Set<string>();
	/** By output file. */
	readonly #kept = new Map<string, KeptEntry>();
	/** The bundler's files that no entry names. They stay until the next whole build. */
	readonly #otherAssets = new Map<string, FileContent>();
	/** The modules that import whatever files match a pattern. */
	readonly #globImporters = new Set<string>();
	/** The inputs of all entries, kept or not. */
	readonly #known = new Set<string>();
	/** The files of entries that share their state through chunks, or may come to. */
	#groups: string[][] = [];
	/** A worker is bundled apart and arrives as an asset, so its inputs are not known. */
	#hasCodeAssets = false;

	constructor(inputsOf: StylesheetInputs) {
		this.#inputsOf = inputsOf;
	}

	noteGlobImporter(id: string): void {
		this.#globImporters.add(id);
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
		if (changed.size > 0 && [...changed].every((file) => this.#isTraced(file))) this.#dropOutdated(entries, changed);
		else {
			for (const collection of [this.#kept, this.#otherAssets, this.#known, this.#globImporters]) collection.clear();
			this.#hasCodeAssets = false;
		}
		return entries.filter((entry) => !isScript(entry) || !this.#kept.has(`${entry.name}.js`));
	}

	/** What the bundler has made, together with what was kept. */
	complete(built: LinkedBundle): LinkedBundle {
		const kept = [...this.#kept.values()];
		return {
			...built,
			scripts: [...built.scripts, ...kept.map(({ script }) => script)].sort((a, b) => (a.file < b.file ? -1 : 1)),
			files: new Map([...kept.flatMap(({ files }) => [...files]), ...built.files]),
			assets: new Map([...this.#otherAssets, ...kept.flatMap(({ assets }) => assets), ...built.assets]),
		};
	}

	/** To be called once a build has proved free of errors. */
	keep({ scripts, stylesheets, files, assets, modulesOf }: LinkedBundle, entries: readonly Entry[]): void {
		const assetsIn = (texts: readonly string[]): KeptEntry['assets'] =>
			[...assets].filter(([file]) => texts.some((text) => text.includes(encodeURI(path.basename(file)))));
		const named = new Map(assetsIn([...files.values()]));
		for (const [file, content] of assets) if (!named.has(file)) this.#otherAssets.set(file, content);
		this.#hasCodeAssets ||= [...assets.keys()].some(isCode);
		for (const { file } of stylesheets) this.#trace(modulesOf(file));

		const planned = new Map(entries.filter(isScript).map((entry) => [`${entry.name}.js`, entry]));
		const hasOwnModules = scripts.some(({ file, format }) => format === 'module' && !planned.has(file));
		for (const script of scripts) {
			const entry = planned.get(script.file);
			const modules = modulesOf(script.file);
			const inputs = this.#trace(modules);
			const sharesFiles =
				script.chunks.length + script.needs.length > 0 || (script.format === 'module' && hasOwnModules);
			// A virtual module, or one with a glob import, may change while none of its files does.
			const isFixed =
				[...inputs].every((input) => existsSync(input)) && !modules.some((id) => this.#globImporters.has(id));
			if (!entry || sharesFiles || !isFixed) continue;
			const names = [script.file, ...script.stylesheets.flatMap((file) => [file, rtlStylesheet(file)])];
			const own = new Map(names.flatMap((name) => [...pick(files, name), ...pick(files, `${name}.map`)]));
			const hasUntracedStyles = modules.some((id) => STYLESHEET_RE.test(id) && !this.#inputsOf(id));
			this.#kept.set(script.file, {
				entry,
				script,
				files: own,
				assets: assetsIn([...own.values()]),
				inputs,
				hasUntracedStyles,
			});
		}
	}

	/** Returns the files behind some modules, and records them as known. */
	#trace(modules: readonly string[]): Set<string> {
		const inputs = new Set(sourceFiles(modules.flatMap((id) => [id, ...(this.#inputsOf(id) ?? [])])));
		for (const input of inputs) this.#known.add(input);
		return inputs;
	}

	/** Whether all that a change to the file affects is known. */
	#isTraced(file: string): boolean {
		return isCode(file) && this.#known.has(file) && !this.#hasCodeAssets;
	}

	#dropOutdated(entries: readonly Entry[], changed: ReadonlySet<string>): void {
		const planned = new Set(entries.map(identify));
		const stylesheets = new Set(entries.flatMap(({ name, kind }) => (kind === 'stylesheet' ? `${name}.css` : [])));
		for (const [file, { entry, script, inputs, hasUntracedStyles }] of this.#kept) {
			const sharesStylesheet = script.stylesheets.some((stylesheet) => stylesheets.has(stylesheet));
			const isTouched = [...changed].some(
				(input) => inputs.has(input) || (hasUntracedStyles && STYLESHEET_RE.test(input)),
			);
			if (isTouched || sharesStylesheet || !planned.has(identify(entry))) this.#kept.delete(file);
		}
		// Entries that may share state are rebuilt together or not at all.
		for (const files of this.#groups) {
			if (files.some((file) => !this.#kept.has(file))) for (const file of files) this.#kept.delete(file);
		}
	}
}

function isCode(file: string): boolean {
	return SCRIPT_RE.test(file) || STYLESHEET_RE.test(file) || file.endsWith('.json');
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
