import { fileURLToPath, pathToFileURL } from 'node:url';
import {
	type Code,
	diagnoseBuild,
	isFile,
	loadPackage,
	SASS_RE,
	STYLESHEET_RE,
	toSourceMap,
	wholeFile,
} from '@unplugin-wordpress/core';
import type { AcceptedPlugin } from 'postcss';
import type * as Sass from 'sass-embedded';
import { withoutQuery } from '../../files.ts';
import { sassImporter } from '../../stylesheets/sass-importer.ts';
import type { Driver } from '../driver.ts';
import type { HostPlugin } from '../host.ts';
import { loadPostcssPlugins, runPostcss } from './postcss.ts';

/** What another plugin leaves of a stylesheet that it has taken care of. */
const JAVASCRIPT_RE = /^(?:export|import|var|let|const)[\s{]/m;

/** The CSS pipeline that Rollup and Rolldown lack. */
export function stylesheetsPlugin(driver: Driver): HostPlugin {
	const { root } = driver.session.project;
	const { compat } = driver.session.settings;
	const sass = new SassCompiler(root);
	let postcssPlugins: Promise<AcceptedPlugin[]> | undefined;

	return {
		name: 'unplugin-wordpress:stylesheets',
		transform: {
			order: 'post',
			filter: { id: STYLESHEET_RE },
			async handler(source, id) {
				if (JAVASCRIPT_RE.test(source)) return null;
				const file = withoutQuery(id);
				const { diagnostics } = driver.build;

				let input: Code = { text: source.replace(/^\uFEFF/, '') };
				if (SASS_RE.test(file)) {
					const compiled = await sass.compile(input.text, file);
					const hint = 'Install it: npm install --save-dev sass-embedded';
					if (!compiled)
						diagnostics.push(diagnoseBuild('build/missing-compiler', wholeFile(file), 'Sass is not installed.', hint));
					for (const loaded of compiled?.files ?? []) if (isFile(loaded)) this.addWatchFile(loaded);
					input = compiled?.code ?? { text: '' };
				}

				const plugins = await (postcssPlugins ??= loadPostcssPlugins(root));
				const { code, classes, result } = await runPostcss(input, file, { root, plugins, context: this, compat });
				for (const message of result.messages) {
					if (message.type === 'dependency' || message.type === 'dir-dependency')
						this.addWatchFile(message.file ?? message.dir);
				}
				for (const { text, line = 1, column = 1 } of result.warnings()) {
					diagnostics.push(diagnoseBuild('build/stylesheet', { file, line, column }, text, 'Check the stylesheet.'));
				}
				return {
					code: `export default ${JSON.stringify(classes ?? {})};`,
					map: { mappings: '' },
					meta: { compiledStylesheet: code },
					moduleSideEffects: false,
					moduleType: 'js',
				};
			},
		},
		buildEnd: () => sass.close(),
	};
}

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
