import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { lazy } from '@unplugin-wordpress/core';
import {
	type CompiledSass,
	containingFile,
	isPlainData,
	SassCompiler,
	sassImporter,
	sassLogger,
} from '@unplugin-wordpress/stylesheets';
import type { FileImporter } from 'sass-embedded';
import type { CSSOptions, ResolvedConfig, SassPreprocessorOptions } from 'vite';
import { viteFolders } from '../find-vite.ts';

/** How Vite resolves the imports of Sass. */
const RESOLVE_OPTIONS = {
	extensions: ['.scss', '.sass', '.css'],
	mainFields: ['sass', 'style'],
	conditions: ['sass', 'style', 'development|production'],
	tryIndex: true,
	tryPrefix: '_',
	preferRelative: true,
	skipMainField: true,
};

type Syntax = 'scss' | 'sass';

/**
 * The options with which Vite compiles Sass, and a compiler of our own that has the same options.
 *
 * Vite's own importer edits each `url()` in a partial's source. That breaks Sass expressions, and the paths that start
 * from the importing stylesheet, as they do under wp-scripts. The importers here leave partials as they are, and our
 * compiler traces each URL to its partial afterwards.
 */
export class ViteSass {
	readonly #root: string;
	readonly #given: CSSOptions;
	readonly #importers: FileImporter<'async'>[];
	/** What Vite last gave to Sass for each file, after other plugins' transforms and with `additionalData`. */
	readonly #sources = new Map<string, string>();
	/** The dev server compiles a stylesheet at every save, and prints each of its warnings once. */
	readonly #logger = sassLogger((text) =>
		this.#config?.command === 'serve' ? this.#config.logger.warnOnce(text) : console.warn(text),
	);
	#config: ResolvedConfig | undefined;
	#compiler: SassCompiler | undefined;
	readonly #resolver = lazy(() => this.#config?.createResolver(RESOLVE_OPTIONS));

	constructor(root: string, given: CSSOptions) {
		this.#root = root;
		this.#given = given;
		const findFileUrl: FileImporter<'async'>['findFileUrl'] = async (url, { containingUrl }) => {
			const found = await this.#resolve(url, containingFile(containingUrl) ?? path.join(root, 'index.scss'));
			return found === undefined ? null : pathToFileURL(found);
		};
		this.#importers = [sassImporter(root), { findFileUrl }];
	}

	/** Functions in the user's options may read any file. */
	get runsUsersCode(): boolean {
		const { scss, sass } = this.#given.preprocessorOptions ?? {};
		return !isPlainData([scss, sass]);
	}

	/** To be merged into `css.preprocessorOptions`. */
	options(syntax: Syntax): SassPreprocessorOptions {
		const given = this.#given.preprocessorOptions?.[syntax];
		const common = { charset: false, quietDeps: true, ...(!given?.logger && { logger: this.#logger }) };
		// Lightning CSS runs no PostCSS plugin that could correct a partial's URLs, so they are left to Vite's importer.
		if (this.#given.transformer === 'lightningcss') return { ...common, importers: this.#importers.slice(0, 1) };
		return {
			...common,
			importers: this.#importers,
			// With a file importer here, Sass loads relative imports from disk by itself.
			...(!given?.importer && { importer: { findFileUrl: () => null } }),
			additionalData: async (source, file) => {
				const text = await this.withAdditionalData(source, file, syntax);
				this.#sources.set(path.normalize(file), text);
				return text;
			},
		};
	}

	configResolved(config: ResolvedConfig, sourceMaps: boolean): void {
		this.#config = config;
		this.#compiler = new SassCompiler({
			root: this.#root,
			toolFolders: viteFolders(config),
			sourceMaps,
			urlBase: 'partial',
			resolve: (url, importer) => this.#resolve(url, importer),
		});
	}

	async withAdditionalData(source: string, file: string, syntax: Syntax = syntaxOf(file)): Promise<string> {
		const { additionalData = '' } = this.#given.preprocessorOptions?.[syntax] ?? {};
		const added = typeof additionalData === 'string' ? additionalData + source : await additionalData(source, file);
		return typeof added === 'string' ? added : added.content;
	}

	/**
	 * Compiles `text`, or else what Vite last compiled for the file. A failure gives nothing, because Vite then compiles
	 * the file too, and reports the error in the form that its overlay and its watcher know.
	 */
	async compile(file: string, text: string | undefined = this.#sources.get(file)): Promise<CompiledSass | undefined> {
		if (text === undefined) return undefined;
		const resolved = this.#config?.css.preprocessorOptions?.[syntaxOf(file)];
		const { additionalData: _, importer: __, logger, importers = [], ...options } = resolved ?? {};
		const own = importers.filter((importer) => !this.#importers.some((ours) => ours === importer));
		return this.#compiler
			?.compile(text, file, { ...options, importers: own, ...(logger !== this.#logger && { logger }) })
			.catch(() => undefined);
	}

	async close(): Promise<void> {
		await this.#compiler?.close();
	}

	async #resolve(url: string, importer: string): Promise<string | undefined> {
		const found = await this.#resolver()?.(url, importer);
		return found !== undefined && /\.(?:s[ac]ss|css)$/.test(found) ? path.resolve(found) : undefined;
	}
}

function syntaxOf(file: string): Syntax {
	return file.endsWith('.sass') ? 'sass' : 'scss';
}
