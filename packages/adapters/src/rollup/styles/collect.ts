import {
	type Code,
	CSS_MODULE_RE,
	editCode,
	hashContents,
	isDependency,
	memoised,
	rtlStylesheet,
	STYLESHEET_RE,
} from '@unplugin-wordpress/core';
import { type Chunk, chunkFile, type LazyStylesheet, outDirUrl, VERSION_LENGTH } from '@unplugin-wordpress/linker';
import { withoutQuery } from '../../files.ts';
import { joinStylesheets, toRtl } from '../../stylesheets/process.ts';
import { type Driver, OUT_DIR_URL } from '../driver.ts';
import type { HostContext, HostPlugin } from '../host.ts';
import type { ModuleGraph } from '../module-graph.ts';
import { createMinifier, type Minifier } from './minify.ts';

/** Gathers compiled stylesheets into files. The bundler's chunks play no part, so each entry gets all of its own. */
export class StylesheetCollector {
	readonly #driver: Driver;
	readonly #graph: ModuleGraph;
	readonly #context: HostContext;
	readonly #write: (file: string, code: Code) => void;
	readonly #minify: Minifier;
	/** The ids of the stylesheets in each file that a page loads, in order. */
	readonly #files = new Map<string, Set<string>>();

	constructor(driver: Driver, graph: ModuleGraph, context: HostContext, write: (file: string, code: Code) => void) {
		this.#driver = driver;
		this.#graph = graph;
		this.#context = context;
		this.#write = write;
		this.#minify = createMinifier(driver);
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

	/** Gives the files that the entry's stylesheets go to. */
	addEntry(name: string, entry: Chunk): string[] {
		const { layout } = this.#driver.session.settings;
		const files = this.importedBy(entry).map((id) => {
			const file = layout?.stylesheetFile(name, withoutQuery(id)) ?? `${name}.css`;
			this.add(file, id);
			return file;
		});
		return [...new Set(files)].sort();
	}

	/** Writes what a lazy chunk adds to the stylesheets that all of its entries have loaded. */
	writeLazy(chunk: Chunk, entries: readonly Chunk[]): LazyStylesheet | undefined {
		const ids = this.importedBy(chunk).filter((id) => !entries.every((entry) => this.importedBy(entry).includes(id)));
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
	}

	#writeFile(file: string, ids: readonly string[]): string[] {
		const sheets = ids.flatMap((id) => this.#graph.info(id)?.meta.compiledStylesheet ?? []);
		const joined = joinStylesheets(sheets.map((sheet) => this.#driver.traits.resolveAssetUrls(sheet, this.#context)));
		const code = relocateUrls(joined, file);
		const source = withoutQuery(ids[0] ?? file);
		const minified = this.#minify(code, source);
		this.#write(file, minified);
		if (!this.#driver.session.settings.layout?.rtl) return [minified.text];

		const flipped = toRtl(code);
		const twin = flipped.text === code.text ? minified : this.#minify(flipped, source);
		this.#write(rtlStylesheet(file), twin);
		return [minified.text, twin.text];
	}
}

function relocateUrls(code: Code, file: string): Code {
	const text = outDirUrl(file);
	const matches = Array.from(code.text.matchAll(new RegExp(OUT_DIR_URL, 'g')));
	return editCode(
		code,
		matches.map(({ index }) => ({ start: index, end: index + OUT_DIR_URL.length, text })),
	);
}

const WRAPPER_SUFFIX = '.lazy.js';
const WRAPPER_RE = /\.(?:[sp]?css|postcss|sass|less|styl|stylus)\.lazy\.js$/;

/**
 * Stylesheets leave no code behind, so the bundler would drop an `import()` that is there only for them.
 * This keeps its chunk, with which they are then loaded.
 */
export function lazyStylesheetsPlugin(): HostPlugin {
	return {
		name: 'unplugin-wordpress:lazy-stylesheets',
		resolveDynamicImport: {
			order: 'pre',
			async handler(request, importer) {
				const resolved = typeof request === 'string' ? await this.resolve(request, importer) : null;
				if (!resolved || resolved.external || resolved.id.includes('?') || CSS_MODULE_RE.test(resolved.id)) return null;
				if (STYLESHEET_RE.test(resolved.id))
					return { id: resolved.id + WRAPPER_SUFFIX, moduleSideEffects: 'no-treeshake' };
				return isDependency(resolved.id) ? null : { ...resolved, external: false, moduleSideEffects: 'no-treeshake' };
			},
		},
		load: {
			order: 'pre',
			filter: { id: WRAPPER_RE },
			handler: (id) => ({ code: `import ${JSON.stringify(id.slice(0, -WRAPPER_SUFFIX.length))};` }),
		},
	};
}
