import { rtlTwin } from '../../../build/output.ts';
import { editCode } from '../../../code/code.ts';
import type { Code } from '../../../code/source-map.ts';
import { hashContents } from '../../../files/hash.ts';
import { flipStylesheet } from '../../../stylesheets/flip.ts';
import { joinStylesheets } from '../../../stylesheets/join.ts';
import { withoutQuery } from '../../file-kinds.ts';
import { type Driver, OUT_DIR_URL } from '../driver.ts';
import type { HostContext } from '../host.ts';
import { type Chunk, outDirUrl } from '../link/chunk.ts';
import { chunkFile, type LazyStylesheet, memoised, VERSION_LENGTH } from '../link/linker.ts';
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
		return { file, rtlFile: texts.length > 1 ? rtlTwin(file) : file, version: hashContents(texts, VERSION_LENGTH) };
	}

	writeAll(): void {
		for (const [file, ids] of this.#files) this.#writeFile(file, [...ids]);
	}

	#writeFile(file: string, ids: readonly string[]): string[] {
		const sheets = ids.flatMap((id) => this.#graph.info(id)?.meta.compiledStylesheet ?? []);
		const joined = joinStylesheets(sheets.map((sheet) => this.#driver.flavour.resolveAssetUrls(sheet, this.#context)));
		const code = relocateUrls(joined, file);
		const source = withoutQuery(ids[0] ?? file);
		const minified = this.#minify(code, source);
		this.#write(file, minified);
		if (!this.#driver.session.settings.layout?.rtl) return [minified.text];

		const flipped = flipStylesheet(code);
		const twin = flipped.text === code.text ? minified : this.#minify(flipped, source);
		this.#write(rtlTwin(file), twin);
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
