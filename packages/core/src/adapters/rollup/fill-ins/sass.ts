import { fileURLToPath, pathToFileURL } from 'node:url';
import type * as Sass from 'sass-embedded';
import { type Code, toSourceMap } from '../../../code/source-map.ts';
import { loadPackage } from '../../../files/find-package.ts';
import { sassImporter } from '../../../stylesheets/sass-importer.ts';

/** One Sass process for a whole build: starting it costs far more than a stylesheet does. */
export class SassCompiler {
	readonly #root: string;
	#compiler: Promise<Sass.AsyncCompiler> | undefined;

	constructor(root: string) {
		this.#root = root;
	}

	/** Gives nothing if no Sass is installed. */
	async compile(source: string, file: string): Promise<{ code: Code; files: string[] } | undefined> {
		this.#compiler ??= this.#load()?.initAsyncCompiler();
		const result = await (
			await this.#compiler
		)?.compileStringAsync(source, {
			url: pathToFileURL(file),
			syntax: file.endsWith('.sass') ? 'indented' : 'scss',
			importers: [sassImporter(this.#root)],
			charset: false,
			quietDeps: true,
			sourceMap: true,
			sourceMapIncludeSources: true,
		});
		if (!result) return undefined;
		const toPath = (url: string): string => (url.startsWith('file:') ? fileURLToPath(url) : url);
		const map = result.sourceMap && toSourceMap(result.sourceMap, toPath);
		return { code: { text: result.css, map }, files: result.loadedUrls.map(({ href }) => toPath(href)) };
	}

	async close(): Promise<void> {
		const compiler = this.#compiler;
		this.#compiler = undefined;
		await (await compiler)?.dispose();
	}

	#load(): typeof Sass | undefined {
		const folders = [this.#root, import.meta.dirname];
		return loadPackage<typeof Sass>('sass-embedded', folders) ?? loadPackage<typeof Sass>('sass', folders);
	}
}
