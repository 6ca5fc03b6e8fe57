import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
	type Code,
	type Diagnostic,
	DiskCache,
	findTool,
	hashContents,
	isAtLeast,
	lazy,
	type Tool,
	toSourceMap,
	withoutQuery,
} from '@unplugin-wordpress/core';
import type * as Sass from 'sass-embedded';
import { preloadPostcss } from './process.ts';
import { containingFile, findSassImport } from './sass-importer.ts';
import { fingerprint, isChangedSince, type SassInputs } from './sass-inputs.ts';
import { rebaseUrls, relativeUrls, traceUrls, type UrlBase } from './sass-urls.ts';
import { decodePercents } from './syntax.ts';

export type SassOptions = Sass.Options<'async'>;

export interface SassSetup {
	root: string;
	/** Where Sass is looked for after the project's own packages. */
	toolFolders: readonly string[];
	sourceMaps: boolean;
	urlBase: UrlBase;
	/** The bundler's resolver, for aliases and the `exports` of packages. */
	resolve?(url: string, importer: string): Promise<string | undefined>;
}

export interface CompiledSass {
	code: Code;
	/** The partials that it is made of. */
	files: readonly string[];
	diagnostics: Diagnostic[];
	/** What Sass has to say, for the caller to print. */
	logs: readonly string[];
}

/** An import that is not relative to its importer, and what one of the two ways to find such imports made of it. */
type Lookup = [by: 'packages' | 'bundler', url: string, importer: string, found: string | null];

interface Compilation extends SassInputs {
	code: Code;
	origins: [number, string][];
	lookups: Lookup[];
	logs: string[];
}

/** Compiles Sass in one process, which is started only for a stylesheet that is not in the cache. */
export class SassCompiler {
	readonly #setup: SassSetup;
	readonly #cache: DiskCache<Compilation & { fingerprint: string }>;
	readonly #installed = lazy(() => findSass([this.#setup.root, ...this.#setup.toolFolders]));
	#compiler: Promise<Sass.AsyncCompiler> | undefined;

	constructor(setup: SassSetup) {
		this.#setup = setup;
		this.#cache = new DiskCache(setup.root, 'sass');
	}

	/** Returns nothing if no Sass is installed. */
	async compile(source: string, id: string, options: SassOptions = {}): Promise<CompiledSass | undefined> {
		const sass = this.#installed();
		if (!sass) return undefined;
		const file = path.normalize(withoutQuery(id));
		const { sourceMaps, urlBase } = this.#setup;
		// The results of the user's own importers and functions can depend on anything.
		const key = isPlainData(options)
			? hashContents([source, sass.identity, JSON.stringify([options, loadPathsOf(options), sourceMaps])], 32)
			: undefined;

		let compilation = key === undefined ? undefined : await this.#cached(id, key);
		if (!compilation) {
			// The result will need PostCSS, and this thread is idle while Sass's process starts.
			if (!this.#compiler) setTimeout(preloadPostcss).unref();
			this.#compiler ??= sass.load().initAsyncCompiler();
			const compiler = await this.#compiler;
			const started = Date.now();
			compilation = await this.#run(compiler, source, id, options);
			const value = { ...compilation, fingerprint: fingerprint(compilation) };
			if (key !== undefined && !isChangedSince(compilation, started)) this.#cache.set(id, key, value, file);
		}

		const { files, origins, logs } = compilation;
		const diagnostics: Diagnostic[] = [];
		const sources = { stylesheet: file, partials: files, origins: new Map(origins) };
		const code = origins.length > 0 ? rebaseUrls(compilation.code, sources, urlBase, diagnostics) : compilation.code;
		return { code, files, diagnostics, logs };
	}

	async close(): Promise<void> {
		this.#cache.save();
		const compiler = this.#compiler;
		this.#compiler = undefined;
		await compiler?.then(
			(started) => started.dispose(),
			// The stylesheet that needed it has failed with this error.
			() => {},
		);
	}

	async #cached(id: string, key: string): Promise<Compilation | undefined> {
		const cached = this.#cache.get(id, key);
		if (!cached || cached.fingerprint !== fingerprint(cached)) return undefined;
		for (const [by, url, importer, found] of cached.lookups) {
			if ((await this.#find(by, url, importer)) !== found) return undefined;
		}
		return cached;
	}

	async #find(by: Lookup[0], url: string, importer: string): Promise<string | null> {
		const { root, resolve } = this.#setup;
		return (by === 'packages' ? findSassImport(url, importer, root) : await resolve?.(url, importer)) ?? null;
	}

	async #run(compiler: Sass.AsyncCompiler, source: string, id: string, options: SassOptions): Promise<Compilation> {
		const file = path.normalize(withoutQuery(id));
		const { sourceMaps } = this.#setup;
		const lookups: Lookup[] = [];
		const logs: string[] = [];
		const importer = (by: Lookup[0]): Sass.FileImporter<'async'> => ({
			findFileUrl: async (url, { containingUrl }) => {
				const from = containingFile(containingUrl) ?? file;
				const found = await this.#find(by, url, from);
				lookups.push([by, url, from, found]);
				return found === null ? null : pathToFileURL(found);
			},
		});
		const run = (more: SassOptions): Promise<Sass.CompileResult> =>
			compiler.compileStringAsync(source, {
				charset: false,
				quietDeps: true,
				logger: sassLogger((text) => logs.push(text)),
				syntax: /\.sass(?:$|\?)/.test(id) ? 'indented' : 'scss',
				...options,
				url: pathToFileURL(file),
				importers: [...(options.importers ?? []), importer('packages'), importer('bundler')],
				...more,
			});

		const { css, loadedUrls, sourceMap } = await run({ sourceMap: sourceMaps, sourceMapIncludeSources: sourceMaps });
		const files = loadedUrls.flatMap((url) => containingFile(url) ?? []).filter((loaded) => loaded !== file);
		const tried = lookups.flatMap(([, url, from, found]) => [
			...[path.dirname(from), ...loadPathsOf(options)].map((folder) => path.resolve(folder, decodePercents(url))),
			...(found === null ? [] : [found]),
		]);
		// Few stylesheets need their URLs traced, and a source map would slow down all.
		const isTraced = files.some((one) => path.dirname(one) !== path.dirname(file)) && relativeUrls(css).length > 0;
		const given =
			sourceMap ?? (isTraced ? (await run({ sourceMap: true, logger: sassLogger(() => {}) })).sourceMap : undefined);
		const map = given && toSourceMap(given, (url) => (url.startsWith('file:') ? fileURLToPath(url) : url));
		const origins = map && isTraced ? traceUrls(css, map) : [];
		return { code: map && sourceMaps ? { text: css, map } : { text: css }, files, tried, lookups, origins, logs };
	}
}

/** Sass 2 prints `darken()` and its like as they are written, with no error. So version 1 is taken where both are there. */
function findSass(folders: readonly string[]): Tool<typeof Sass> | undefined {
	const isFirstMajor = (tool: Tool<typeof Sass> | undefined): boolean =>
		tool !== undefined && isAtLeast(tool.version, '1.70') && !isAtLeast(tool.version, '2.0');
	const embedded = findTool<typeof Sass>('sass-embedded', folders);
	const plain = isFirstMajor(embedded) ? undefined : findTool<typeof Sass>('sass', folders);
	return isFirstMajor(plain) ? plain : (embedded ?? plain);
}

function loadPathsOf({ loadPaths = [] }: SassOptions): string[] {
	return [...loadPaths, ...(process.env['SASS_PATH']?.split(path.delimiter) ?? [])].map((folder) =>
		path.resolve(folder),
	);
}

/** Formats what Sass has to say as Sass would print it. */
export function sassLogger(print: (text: string) => unknown): Sass.Logger {
	return {
		debug: (message, { span }) => void print(`${span.url?.pathname}:${span.start.line + 1} DEBUG: ${message}`),
		warn(message, { deprecation, stack = '' }) {
			const title = deprecation ? 'DEPRECATION WARNING' : 'WARNING';
			print(`${title}: ${message}\n${stack.trimEnd().replace(/^(?=.)/gm, '    ')}\n`);
		},
	};
}

export function isPlainData(value: unknown): boolean {
	if (typeof value !== 'object' || value === null) return typeof value !== 'function';
	const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
	return isPlain && Object.values(value).every(isPlainData);
}
