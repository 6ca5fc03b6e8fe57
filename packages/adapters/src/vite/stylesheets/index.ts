import path from 'node:path';
import { type Diagnostic, SASS_RE, type Session, withoutQuery } from '@unplugin-wordpress/core';
import { findPostcssConfig, loadPostcssConfig, perFilePostcss } from '@unplugin-wordpress/stylesheets';
import type { Plugin as PostcssPlugin } from 'postcss';
import type { CSSOptions, Plugin, UserConfig } from 'vite';
import type * as Vite from 'vite';
import { escapeStringsPlugin, partialUrlsPlugin, sourcePathPlugin, unescapeStringsPlugin } from './postcss-plugins.ts';
import { ViteSass } from './sass.ts';

type PostcssOptions = Exclude<CSSOptions['postcss'], string | undefined>;

/** Configures how Vite compiles stylesheets, for a build and for the dev server, and keeps what that brings to light. */
export class ViteStylesheets {
	readonly sass: ViteSass;
	/** By stylesheet, what its last compilation has found. */
	readonly diagnostics: Map<string, Diagnostic[]> = new Map();
	/** By stylesheet, the files that PostCSS has read for it. */
	readonly dependencies: Map<string, string[]> = new Map();
	/** The folders that PostCSS plugins scan. */
	readonly scannedFolders: Set<string> = new Set();
	/** Whether the project has PostCSS plugins, or has chosen Lightning CSS. */
	readonly hasOwnTransforms: boolean;
	readonly #session: Session;
	readonly #given: CSSOptions;
	readonly #postcssFolder: string | undefined;

	constructor(session: Session, { css = {}, root = '' }: UserConfig, vite: typeof Vite | undefined) {
		this.#session = session;
		this.#given = css;
		this.sass = new ViteSass(session.project.root, css);
		const isLightning = css.transformer === 'lightningcss';
		if (typeof css.postcss !== 'object' && !isLightning) {
			const top = vite?.searchForWorkspaceRoot(path.resolve(root));
			this.#postcssFolder = findPostcssConfig(path.resolve(css.postcss ?? root), path.resolve(top ?? root));
		}
		this.hasOwnTransforms = isLightning || typeof css.postcss === 'object' || this.#postcssFolder !== undefined;
	}

	/** To be merged into Vite's `css` option. */
	async options(): Promise<CSSOptions> {
		const { compat } = this.#session.settings;
		const { modules = {} } = this.#given;
		const generateScopedName = (name: string, id: string): string => compat?.className(name, withoutQuery(id)) ?? name;
		const { plugins = [], ...postcss } = await this.#loadPostcssConfig();
		const partialUrls = partialUrlsPlugin(this.sass, (file, found) => this.diagnostics.set(file, found));
		return {
			preprocessorOptions: { scss: this.sass.options('scss'), sass: this.sass.options('sass') },
			postcss: {
				...postcss,
				plugins: [sourcePathPlugin, partialUrls, ...plugins, this.#dependenciesPlugin(), escapeStringsPlugin],
			},
			...(compat && modules && !modules.generateScopedName && { modules: { generateScopedName } }),
		};
	}

	plugins(): Plugin[] {
		const forget = (_: string, id: string): void => void this.diagnostics.delete(path.normalize(withoutQuery(id)));
		const transform = { order: 'pre', filter: { id: SASS_RE }, handler: forget } as const;
		return [unescapeStringsPlugin, { name: 'unplugin-wordpress:sass', transform, buildEnd: () => this.sass.close() }];
	}

	/** Vite looks for no config file once `css.postcss` lists plugins, so the file is loaded here as Vite would load it. */
	async #loadPostcssConfig(): Promise<PostcssOptions> {
		if (this.#postcssFolder === undefined) return {};
		const perFile = this.#given.postcss === undefined && perFilePostcss(this.#session.project);
		return perFile ? { plugins: [perFile] } : loadPostcssConfig(this.#postcssFolder);
	}

	#dependenciesPlugin(): PostcssPlugin {
		return {
			postcssPlugin: 'unplugin-wordpress:dependencies',
			OnceExit: (_, { result: { opts, messages } }) => {
				const stylesheet = path.normalize(withoutQuery(opts.from ?? ''));
				const paths = (kind: string, key: string): string[] =>
					messages.flatMap((message) => (message.type === kind ? path.resolve(stylesheet, '..', message[key]) : []));
				this.dependencies.set(stylesheet, paths('dependency', 'file'));
				for (const folder of paths('dir-dependency', 'dir')) this.scannedFolders.add(folder);
			},
		};
	}
}
