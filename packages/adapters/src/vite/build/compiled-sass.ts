import { readFileSync } from 'node:fs';
import path from 'node:path';
import { CSS_MODULE_RE, isFile, toPosix } from '@unplugin-wordpress/core';
import type { CompiledSass } from '@unplugin-wordpress/stylesheets';
import type { Plugin } from 'vite';
import { COMPILED_SASS_RE, sourceFile } from '../../rollup-family/module-graph.ts';
import type { ViteStylesheets } from '../stylesheets/index.ts';

/** What Vite's CSS plugin would change in a stylesheet, with no PostCSS plugin of the project's. */
const NEEDS_VITE_RE = /url\(|image-set\(|@import/i;

/**
 * Compiles Sass with our compiler, which has a cache, and hands Vite the result under an id that names no preprocessor.
 * Other plugins pick their files by id, so this is only for a config without any that could. CSS modules are left to
 * Vite, since their class names may hold a hash of the id.
 */
export class CompiledSassModules {
	readonly #stylesheets: ViteStylesheets;
	/** The results of the build in progress, by file. */
	readonly #results = new Map<string, Promise<CompiledSass | undefined>>();
	readonly #partials = new Map<string, readonly string[]>();

	constructor(stylesheets: ViteStylesheets) {
		this.#stylesheets = stylesheets;
	}

	/** Gives nothing for a module that is not one of these. */
	partialsOf(id: string): readonly string[] | undefined {
		return this.#partials.get(id);
	}

	plugin(): Plugin {
		const { hasOwnTransforms, diagnostics } = this.#stylesheets;
		const compile = (file: string): Promise<CompiledSass | undefined> => this.#compile(path.normalize(file));
		const partials = this.#partials;
		return {
			name: 'unplugin-wordpress:compiled-sass',
			buildStart: () => this.#results.clear(),
			resolveId: {
				order: 'pre',
				filter: { id: { include: /\.s[ac]ss$/, exclude: CSS_MODULE_RE } },
				async handler(request, importer, options) {
					const resolved = await this.resolve(request, importer, options);
					const isSass = resolved && !resolved.external && /(?<!\.module)\.s[ac]ss$/.test(resolved.id);
					const compiled = isSass && isFile(resolved.id) && (await compile(resolved.id));
					if (!resolved || !compiled) return resolved;
					const isFinal = !hasOwnTransforms && !NEEDS_VITE_RE.test(compiled.code.text);
					return { id: toPosix(resolved.id) + (isFinal ? '.compiled' : '.pcss') };
				},
			},
			load: {
				order: 'pre',
				filter: { id: COMPILED_SASS_RE },
				async handler(id) {
					const file = path.normalize(sourceFile(id));
					const compiled = await compile(file);
					if (!compiled) return null;
					const { code, files, logs } = compiled;
					for (const log of logs) console.warn(log);
					for (const input of [file, ...files]) this.addWatchFile(input);
					partials.set(id, files);
					diagnostics.set(file, compiled.diagnostics);
					if (id.endsWith('.pcss')) return { code: code.text, map: code.map };
					return { code: '', meta: { compiledStylesheet: code }, moduleType: 'js', moduleSideEffects: false };
				},
			},
		};
	}

	#compile(file: string): Promise<CompiledSass | undefined> {
		const { sass } = this.#stylesheets;
		const result =
			this.#results.get(file) ??
			sass.withAdditionalData(readFileSync(file, 'utf8'), file).then((text) => sass.compile(file, text));
		this.#results.set(file, result);
		return result;
	}
}
