import {
	type Build,
	type Code,
	type Diagnostic,
	filesWithMap,
	rtlStylesheet,
	STYLESHEET_RE,
	withoutQuery,
} from '@unplugin-wordpress/core';
import { joinStylesheets, toRtl } from '@unplugin-wordpress/stylesheets';
import type { Plugin } from 'vite';
import { diagnoseMissingFiles } from '../../rollup-family/styles/collect.ts';
import { AS_VALUE_RE, compiledCode } from '../build/stylesheets.ts';

export function isPageStylesheet(id: string): boolean {
	return STYLESHEET_RE.test(id) && !AS_VALUE_RE.test(id);
}

/**
 * Takes compiled stylesheets from Vite, which would put them into whichever document runs their importer. As files,
 * they reach the same pages and frames as those of a build. Only those of lazy imports are left to Vite.
 */
export class ServedStylesheets {
	readonly #compiled = new Map<string, Code>();
	readonly #printed = new Map<string, { sheets: readonly Code[]; files: [string, string][] }>();
	#lazy: ReadonlySet<string> = new Set();

	plugin(): Plugin {
		const compiled = this.#compiled;
		const isLazy = (id: string): boolean => this.#lazy.has(id);
		return {
			name: 'unplugin-wordpress:capture-stylesheets',
			transform: {
				filter: { id: { include: STYLESHEET_RE, exclude: [AS_VALUE_RE, /[?&]direct\b/] } },
				handler(text, id) {
					const code = compiledCode(
						text,
						id,
						this.environment.config.css.devSourcemap ? this.getCombinedSourcemap() : undefined,
					);
					if (compiled.get(id)?.text !== code.text) compiled.set(id, code);
					return isLazy(id) ? null : { code: '', map: { mappings: '' } };
				},
			},
		};
	}

	isInFile(id: string): boolean {
		return isPageStylesheet(id) && !this.#lazy.has(id);
	}

	/** Returns the ids of the stylesheets that Vite has to serve anew. */
	setLazy(ids: ReadonlySet<string>): string[] {
		const before = this.#lazy;
		this.#lazy = ids;
		return [...before, ...ids].filter((id) => before.has(id) !== ids.has(id));
	}

	/** The URLs in a stylesheet that lead nowhere once it is in `file`. */
	diagnose(id: string, file: string, build: Build): Diagnostic[] {
		return diagnoseMissingFiles(this.#compiled.get(id) ?? { text: '' }, withoutQuery(id), file, build);
	}

	/** The file that holds these stylesheets and, with `rtl`, its RTL stylesheet. */
	print(file: string, ids: Iterable<string>, outDir: string, rtl: boolean): [string, string][] {
		const sheets = [...ids].flatMap((id) => this.#compiled.get(id) ?? []);
		const last = this.#printed.get(file);
		if (last?.sheets.length === sheets.length && last.sheets.every((sheet, at) => sheet === sheets[at]))
			return last.files;

		const code = joinStylesheets(sheets);
		const files = filesWithMap(code, file, outDir, 'inline');
		if (rtl) files.push(...filesWithMap(toRtl(code), rtlStylesheet(file), outDir, 'inline'));
		this.#printed.set(file, { sheets, files });
		return files;
	}
}
