import { type Code, DiskCache, hashContents } from '@unplugin-wordpress/core';
import {
	createPrefixer,
	joinStylesheets,
	minifyTree,
	prefixerVersion,
	printStylesheet,
	toRtl,
} from '@unplugin-wordpress/stylesheets';
import { projectBrowsers } from '../../shared/browsers.ts';
import type { Driver } from '../driver.ts';

/** Makes the built files of compiled stylesheets. One finisher lives as long as the config does, and caches its results on disk. */
export class StylesheetFinisher {
	readonly cache: DiskCache<Code[]>;
	readonly #rtl: boolean;
	readonly #minify: (code: Code) => Code;
	readonly #settings: string;

	constructor(driver: Driver) {
		const { session, traits } = driver;
		const { root } = session.project;
		const { cssMinify } = traits;
		// A theme without scripts and stylesheets need not have installed what its browserslist extends.
		const own = driver.entries().length > 0 ? projectBrowsers(root) : undefined;
		const prefixer = cssMinify && createPrefixer(own, cssMinify.targets);
		this.cache = new DiskCache(root, 'stylesheets');
		this.#rtl = session.settings.layout?.rtl ?? false;
		this.#minify = (code) => {
			if (!prefixer) return code;
			const tree = prefixer(code.text);
			minifyTree(tree);
			return printStylesheet(tree, code);
		};
		this.#settings = hashContents([JSON.stringify([this.#rtl, cssMinify, own, prefixerVersion()])], 32);
	}

	/** The stylesheet and, where they are made, its RTL stylesheet. `source` is the file of one of the sheets. */
	finish(file: string, sheets: readonly Code[], source: string): Code[] {
		const key = hashContents([this.#settings + JSON.stringify(sheets)], 32);
		const cached = this.cache.get(file, key);
		if (cached) return cached;

		const code = joinStylesheets(sheets);
		const minified = this.#minify(code);
		const rtl = this.#rtl ? [toRtl(code)] : [];
		const results = [minified, ...rtl.map((one) => (one.text === code.text ? minified : this.#minify(one)))];
		this.cache.set(file, key, results, source);
		return results;
	}
}
