import path from 'node:path';
import {
	type Build,
	type Code,
	diagnoseBuild,
	type Diagnostic,
	DiskCache,
	hashContents,
	isFile,
	isInside,
	joinCode,
	memoised,
	readSource,
	rtlStylesheet,
	STYLESHEET_RE,
	stylesheetOutputs,
} from '@unplugin-wordpress/core';
import { type Chunk, chunkFile, type LazyStylesheet, outDirUrl, VERSION_LENGTH } from '@unplugin-wordpress/linker';
import {
	createPrefixer,
	diagnoseSyntax,
	joinStylesheets,
	locateUrl,
	minifyTree,
	prefixerVersion,
	printStylesheet,
	relativeUrls,
	replaceUrls,
	splitUrl,
	toRtl,
} from '@unplugin-wordpress/stylesheets';
import { projectBrowsers } from '../../shared/browsers.ts';
import { type Driver, OUT_DIR_URL } from '../driver.ts';
import { type ModuleGraph, sourceFile } from '../module-graph.ts';
import type { PluginContext } from '../plugin-api.ts';

const finishers = new WeakMap<Driver, StylesheetFinisher>();

/** Gathers compiled stylesheets into files. Each entry gets all of its own, however the bundler has split its scripts. */
export class StylesheetCollector {
	readonly #driver: Driver;
	readonly #graph: ModuleGraph;
	readonly #context: PluginContext;
	readonly #write: (file: string, code: Code) => void;
	readonly #finisher: StylesheetFinisher;
	/** The ids of the stylesheets in each file that a page loads, in order. */
	readonly #files = new Map<string, Set<string>>();

	constructor(driver: Driver, graph: ModuleGraph, context: PluginContext, write: (file: string, code: Code) => void) {
		this.#driver = driver;
		this.#graph = graph;
		this.#context = context;
		this.#write = write;
		this.#finisher = finishers.get(driver) ?? new StylesheetFinisher(driver);
		finishers.set(driver, this.#finisher);
	}

	/** The stylesheets that a chunk imports statically, at any depth. */
	readonly importedBy: (chunk: Chunk) => string[] = memoised((chunk) => {
		const { roots } = chunk;
		const bundled = new Set([...chunk.withStaticImports()].flatMap(({ output }) => output.moduleIds).concat(roots));
		return this.#graph
			.executionOrder(roots, (id) => bundled.has(id))
			.filter((id) => this.#graph.info(id)?.meta.compiledStylesheet);
	});

	add(file: string, id: string): void {
		this.#files.set(file, (this.#files.get(file) ?? new Set<string>()).add(id));
	}

	/** Returns the files that the entry's stylesheets go to. */
	addEntry(name: string, entry: Chunk): string[] {
		const { layout } = this.#driver.session.settings;
		const files = this.importedBy(entry).map((id) => {
			const file = layout?.stylesheetFile(name, sourceFile(id)) ?? `${name}.css`;
			this.add(file, id);
			return file;
		});
		return [...new Set(files)].sort();
	}

	/** Writes what a lazy chunk adds to the stylesheets that the page has, by whichever way it comes to the chunk. */
	writeLazy(chunk: Chunk, entries: readonly Chunk[]): LazyStylesheet | undefined {
		const ids = this.importedBy(chunk).filter((id) => this.#isReachedWithout(id, chunk, entries));
		if (ids.length === 0) return undefined;
		const file = chunkFile(chunk, '.css');
		const texts = this.#writeFile(file, ids);
		return {
			file,
			rtlFile: texts.length > 1 ? rtlStylesheet(file) : file,
			version: hashContents(texts, VERSION_LENGTH),
		};
	}

	writeAll(): void {
		for (const [file, ids] of this.#files) this.#writeFile(file, [...ids]);
		if (!this.#context.meta.watchMode) this.#finisher.cache.save();
	}

	/** Whether a page can load a lazy chunk before any entry or lazy chunk that imports the stylesheet `id`. */
	#isReachedWithout(id: string, target: Chunk, entries: readonly Chunk[]): boolean {
		const reached = new Set(entries);
		for (const chunk of reached) {
			if (this.importedBy(chunk).includes(id)) continue;
			const next = [...chunk.withStaticImports()].flatMap(({ lazyImports }) => lazyImports);
			if (next.includes(target)) return true;
			for (const other of next) reached.add(other);
		}
		return false;
	}

	/** A watcher's rebuild may collect only some of the entries, so the planned ones count too. */
	#hasSource(file: string): boolean {
		if (this.#files.has(file)) return true;
		return this.#driver.build.entries.some(({ kind, name }) => kind === 'stylesheet' && `${name}.css` === file);
	}

	#writeFile(file: string, ids: readonly string[]): string[] {
		const { traits, session, build } = this.#driver;
		const sheets = ids.map((id) => {
			const compiled = this.#graph.info(id)?.meta.compiledStylesheet ?? { text: '' };
			const resolved = traits.resolveAssetUrls(compiled, this.#context);
			build.diagnostics.push(...diagnoseMissingFiles(resolved, sourceFile(id), file, build));
			return relocateUrls(resolved, file);
		});
		const rtl = session.settings.layout?.rtl ?? false;
		let results: Code[];
		try {
			results = this.#finisher.finish(file, sheets, sourceFile(ids[0] ?? file));
		} catch (error) {
			const faults = sheets.flatMap((sheet, at) => diagnoseSyntax(sheet, sourceFile(ids[at] ?? file)) ?? []);
			if (faults.length === 0) throw error;
			// Browsers skip what they cannot parse, so it may work as it is written. But it has no RTL stylesheet.
			build.diagnostics.push(...faults.map((fault): Diagnostic => (rtl ? { ...fault, severity: 'error' } : fault)));
			results = [joinCode(sheets)];
		}
		const names = stylesheetOutputs(file, (other) => this.#hasSource(other));
		for (const [at, code] of results.entries()) if (names[at]) this.#write(names[at], code);
		return results.map(({ text }) => text);
	}
}

function relocateUrls(code: Code, file: string): Code {
	if (!code.text.includes(OUT_DIR_URL)) return code;
	return replaceUrls(code, ({ text }) =>
		text.startsWith(OUT_DIR_URL) ? outDirUrl(file) + text.slice(OUT_DIR_URL.length) : undefined,
	);
}

/** The bundler has replaced each URL that names a file. One that it left may still lead from the built file to the project's. */
export function diagnoseMissingFiles(
	code: Code,
	source: string,
	file: string,
	{ project, inputs }: Build,
): Diagnostic[] {
	const { outDir } = project;
	return relativeUrls(code.text).flatMap(({ text }) => {
		if (text.startsWith(OUT_DIR_URL)) return [];
		const target = path.resolve(outDir, path.dirname(file), splitUrl(text).file);
		if (!isInside(outDir, target) && isFile(target)) return [];
		const writtenIn = [source, ...inputs].find((one) => STYLESHEET_RE.test(one) && readSource(one).includes(text));
		const message = `url(${text}) names no file, and is left as it is.`;
		const hint = 'Correct the path. It starts from the stylesheet, or from the Sass partial in which it is written.';
		return [diagnoseBuild('build/stylesheet', locateUrl(text, writtenIn ?? source), message, hint)];
	});
}

/** Makes the built files of compiled stylesheets. One finisher lives as long as the config does, and caches its results on disk. */
class StylesheetFinisher {
	readonly cache: DiskCache<Code[]>;
	readonly #rtl: boolean;
	readonly #minify: (code: Code) => Code;
	readonly #settings: string;

	constructor(driver: Driver) {
		const { session, traits } = driver;
		const { root } = session.project;
		const { cssMinify } = traits;
		// A theme without scripts and stylesheets need not have installed what its browserslist extends.
		const own = driver.entries().length > 0 ? projectBrowsers(root) : undefined;
		const prefixer = cssMinify && createPrefixer(own, cssMinify.targets);
		this.cache = new DiskCache(root, 'stylesheets');
		this.#rtl = session.settings.layout?.rtl ?? false;
		this.#minify = (code) => {
			if (!prefixer) return code;
			const tree = prefixer(code.text);
			minifyTree(tree);
			return printStylesheet(tree, code);
		};
		this.#settings = hashContents([JSON.stringify([this.#rtl, cssMinify, own, prefixerVersion()])], 32);
	}

	/** The stylesheet and, where they are made, its RTL stylesheet. `source` is the file of one of the sheets. */
	finish(file: string, sheets: readonly Code[], source: string): Code[] {
		const key = hashContents([this.#settings + JSON.stringify(sheets)], 32);
		const cached = this.cache.get(file, key);
		if (cached) return cached;

		const code = joinStylesheets(sheets);
		const minified = this.#minify(code);
		const rtl = this.#rtl ? [toRtl(code)] : [];
		const results = [minified, ...rtl.map((one) => (one.text === code.text ? minified : this.#minify(one)))];
		this.cache.set(file, key, results, source);
		return results;
	}
}
