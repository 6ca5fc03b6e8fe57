import path from 'node:path';
import type { Plugin, RenderBuiltAssetUrl, ResolvedConfig } from 'vite';
import { type Code, toSourceMap } from '../../code/source-map.ts';
import { STYLESHEET_RE } from '../../stylesheets/kinds.ts';
import { withoutQuery } from '../file-kinds.ts';
import { ANCHOR_ID, ANCHOR_NAME, OUT_DIR_URL } from '../rollup/driver.ts';
import { PLACEHOLDER, withholdStylesheets } from './built-in-plugins.ts';

/** Imports of a stylesheet's text or URL, which are not styles of the page. */
export const AS_VALUE_RE: RegExp = /[?&](?:inline|raw|url|transform-only|html-proxy)\b/;
const FILTER = { id: { include: STYLESHEET_RE, exclude: AS_VALUE_RE } };
/** Stylesheets that export nothing, so that nothing is left for Vite to do once they are taken. */
const PLAIN_RE = /^[^?]*(?<!\.module)\.(?:s?css|sass)$/;

/** Takes each stylesheet from Vite once it is compiled, before Vite would join them by chunk. */
export class StylesheetCapture {
	readonly #sourceMaps: boolean;
	/** The text of each stylesheet with a URL in it, by module id. */
	readonly #withPlaceholders = new Map<string, string>();
	#resolved = new Map<string, string>();
	#anchorFile: string | undefined;
	/** The stylesheets that Vite makes modules of. */
	readonly #released = { include: STYLESHEET_RE, exclude: [AS_VALUE_RE] };

	constructor(sourceMaps: boolean) {
		this.#sourceMaps = sourceMaps;
	}

	configResolved(config: ResolvedConfig): void {
		if (withholdStylesheets(config, PLAIN_RE)) this.#released.exclude.push(PLAIN_RE);
	}

	plugins(): Plugin[] {
		const sourceMaps = this.#sourceMaps;
		const withPlaceholders = this.#withPlaceholders;
		return [
			{
				name: 'unplugin-wordpress:capture-stylesheets',
				// A placeholder is good for one build.
				buildStart: () => withPlaceholders.clear(),
				transform: {
					filter: FILTER,
					handler(text, id) {
						const stylesheet: Code = { text: text.replace(/^\uFEFF/, '') };
						const absolute = (source: string): string => path.resolve(path.dirname(withoutQuery(id)), source);
						if (sourceMaps) stylesheet.map = toSourceMap(this.getCombinedSourcemap(), absolute);
						if (text.includes(PLACEHOLDER)) withPlaceholders.set(id, stylesheet.text);
						const meta = { compiledStylesheet: stylesheet };
						return { code: '', map: { mappings: '' }, meta, moduleType: 'js', moduleSideEffects: false };
					},
				},
				// Only Vite can resolve its placeholders. It does so in any chunk, so they take a ride in the anchor.
				renderChunk: {
					order: 'pre',
					filter: { code: ANCHOR_NAME },
					handler: (_, chunk) => {
						if (chunk.facadeModuleId !== ANCHOR_ID) return null;
						this.#anchorFile = chunk.fileName;
						return { code: JSON.stringify([ANCHOR_NAME, ...withPlaceholders.values()]), map: null };
					},
				},
			},
			{
				name: 'unplugin-wordpress:release-stylesheets',
				// Nothing is left of a stylesheet, and kept modules would make empty chunks.
				transform: { order: 'post', filter: { id: this.#released }, handler: () => ({ moduleSideEffects: false }) },
				renderChunk: {
					filter: { code: ANCHOR_NAME },
					handler: (code, chunk) => {
						if (chunk.facadeModuleId !== ANCHOR_ID) return null;
						const [, ...texts]: string[] = JSON.parse(code);
						this.#resolved = new Map(
							Array.from(withPlaceholders.values(), (text, index) => [text, texts[index] ?? text]),
						);
						return { code: '', map: null };
					},
				},
			},
		];
	}

	renderBuiltUrl(own: RenderBuiltAssetUrl | undefined): RenderBuiltAssetUrl {
		return (file, host) => (host.hostId === this.#anchorFile ? OUT_DIR_URL + file : own?.(file, host));
	}

	withUrls(stylesheet: Code): Code {
		return { ...stylesheet, text: this.#resolved.get(stylesheet.text) ?? stylesheet.text };
	}
}
