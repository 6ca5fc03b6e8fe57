import path from 'node:path';
import { type Code, type LooseSourceMap, STYLESHEET_RE, toSourceMap, withoutQuery } from '@unplugin-wordpress/core';
import type { Plugin, ResolvedConfig } from 'vite';
import type { Driver } from '../../rollup-family/driver.ts';
import { StylesheetUrls, withholdStylesheets } from '../workarounds.ts';
import { compileSass } from './sass.ts';

/** Imports of a stylesheet's text or URL, which are not styles of the page. */
export const AS_VALUE_RE: RegExp = /[?&](?:inline|raw|url|transform-only|html-proxy)\b/;
const FILTER = { id: { include: STYLESHEET_RE, exclude: AS_VALUE_RE } };
/** Stylesheets that export nothing, so that nothing is left for Vite to do once they are taken. */
const PLAIN_RE = /^[^?]*(?<!\.module)\.(?:s?css|sass)$/;

/** Takes each stylesheet from Vite once it is compiled, before Vite would join them by chunk. */
export class StylesheetCapture {
	readonly #sourceMaps: boolean;
	readonly urls: StylesheetUrls = new StylesheetUrls();
	/** The stylesheets that Vite makes modules of. */
	readonly #released = { include: STYLESHEET_RE, exclude: [AS_VALUE_RE] };
	/** It outlasts a build, as a watcher does not compile a stylesheet again until one of these changes. */
	readonly #inputs = new Set<string>();
	#driver: Driver | undefined;

	constructor(sourceMaps: boolean) {
		this.#sourceMaps = sourceMaps;
	}

	configResolved(config: ResolvedConfig, driver: Driver): void {
		this.#driver = driver;
		compileSass(config, {
			root: driver.session.project.root,
			sourceMaps: this.#sourceMaps,
			report: (diagnostic) => driver.build.diagnostics.push(diagnostic),
			noteInput: (file) => this.#inputs.add(file),
		});
		if (withholdStylesheets(config, PLAIN_RE)) this.#released.exclude.push(PLAIN_RE);
	}

	plugins(): Plugin[] {
		const sourceMaps = this.#sourceMaps;
		const { urls } = this;
		return [
			{
				name: 'unplugin-wordpress:capture-stylesheets',
				buildEnd: () => {
					for (const file of this.#inputs) this.#driver?.build.inputs.add(file);
				},
				transform: {
					filter: FILTER,
					handler(text, id) {
						const stylesheet = compiledCode(text, id, sourceMaps ? this.getCombinedSourcemap() : undefined);
						urls.add(stylesheet.text);
						const meta = { compiledStylesheet: stylesheet };
						return { code: '', map: { mappings: '' }, meta, moduleType: 'js', moduleSideEffects: false };
					},
				},
			},
			{
				name: 'unplugin-wordpress:release-stylesheets',
				// Nothing is left of a stylesheet, and kept modules would make empty chunks.
				transform: { order: 'post', filter: { id: this.#released }, handler: () => ({ moduleSideEffects: false }) },
			},
			...urls.plugins(),
		];
	}
}

/** A stylesheet as Vite has compiled it, with absolute paths in its map. */
export function compiledCode(text: string, id: string, map: LooseSourceMap | undefined): Code {
	const absolute = (source: string): string => path.resolve(path.dirname(withoutQuery(id)), source);
	return { text: text.replace(/^\uFEFF/, ''), ...(map && { map: toSourceMap(map, absolute) }) };
}
