import type { Code } from '@unplugin-wordpress/core';
import type { Plugin, RenderBuiltAssetUrl } from 'vite';
import { OUT_DIR_URL } from '../../rollup-family/driver.ts';
import { PLACEHOLDER_ENTRY_ID, PLACEHOLDER_ENTRY_NAME } from '../../rollup-family/placeholder-entry.ts';

/** The start of every placeholder that Vite leaves in code. */
const PLACEHOLDER = '__VITE_';

/**
 * Only Vite can turn its placeholders for fonts and images into URLs, it has no API for that, and it does so only in
 * chunks. So the stylesheets that hold one are rendered as the text of the placeholder entry, and read back from there.
 * If Vite stops doing so, `checkOutput()` finds a placeholder in a stylesheet and fails the build.
 */
export class StylesheetUrls {
	/** Maps a stylesheet with placeholders to the same with URLs. */
	readonly #texts = new Map<string, string>();
	#carrierFile: string | undefined;

	add(text: string): void {
		if (text.includes(PLACEHOLDER)) this.#texts.set(text, text);
	}

	resolve(stylesheet: Code): Code {
		return { ...stylesheet, text: this.#texts.get(stylesheet.text) ?? stylesheet.text };
	}

	renderBuiltUrl(own: RenderBuiltAssetUrl | undefined): RenderBuiltAssetUrl {
		return (file, host) => (host.hostId === this.#carrierFile ? OUT_DIR_URL + file : own?.(file, host));
	}

	plugins(): Plugin[] {
		const render = (order: 'pre' | null, change: (code: string, file: string) => string): Plugin['renderChunk'] => ({
			order,
			filter: { code: PLACEHOLDER_ENTRY_NAME },
			handler: (code, { facadeModuleId, fileName }) =>
				facadeModuleId === PLACEHOLDER_ENTRY_ID ? { code: change(code, fileName), map: null } : null,
		});
		const send = render('pre', (_, file) => {
			this.#carrierFile = file;
			return JSON.stringify([PLACEHOLDER_ENTRY_NAME, ...this.#texts.keys()]);
		});
		const receive = render(null, (code) => {
			const [, ...texts]: string[] = JSON.parse(code);
			for (const [index, text] of [...this.#texts.keys()].entries()) this.#texts.set(text, texts[index] ?? text);
			return '';
		});
		// A placeholder is good for one build.
		const buildStart = (): void => this.#texts.clear();
		const name = 'unplugin-wordpress:stylesheet-urls';
		return [
			{ name, buildStart, renderChunk: send },
			{ name, renderChunk: receive },
		];
	}
}
