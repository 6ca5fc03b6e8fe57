import { type Code, contentText, DiskCache, findTool, hashContents, lazy } from '@unplugin-wordpress/core';
import {
	joinStylesheets,
	minifyTree,
	parseStylesheet,
	Prefixer,
	printStylesheet,
	toRtl,
} from '@unplugin-wordpress/stylesheets';
import type * as LightningCss from 'lightningcss';
import { projectBrowsers } from '../browsers.ts';
import type { Driver } from '../driver.ts';

/** Makes the built files of compiled stylesheets. It lives as long as the config does, and caches its results on disk. */
export class StylesheetFinisher {
	readonly cache: DiskCache<Code[]>;
	readonly #rtl: boolean;
	readonly #minify: (code: Code) => Code;
	readonly #settings: string;

	constructor(driver: Driver) {
		const { session, traits } = driver;
		const { root } = session.project;
		const { cssMinify, toolFolders } = traits;
		// A theme without scripts and stylesheets need not have installed what its browserslist extends.
		const own = driver.entries().length > 0 ? projectBrowsers(root) : undefined;
		const browsers = cssMinify ? (own ?? cssMinify.targets) : [];
		const lightning =
			browsers.length > 0 ? findTool<typeof LightningCss>('lightningcss', [root, ...toolFolders]) : undefined;
		this.cache = new DiskCache(root, 'stylesheets');
		this.#rtl = session.settings.layout?.rtl ?? false;
		this.#minify = cssMinify ? createMinifier(browsers, lightning?.load) : (code) => code;
		this.#settings = hashContents([JSON.stringify([this.#rtl, !cssMinify, browsers, lightning?.identity])], 32);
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

/** Minifies, and adds the prefixes that Lightning CSS names for the browsers, if it is installed. */
function createMinifier(
	browsers: readonly string[],
	load: (() => typeof LightningCss) | undefined,
): (code: Code) => Code {
	const prefixer = new Prefixer();
	const lightning = load && lazy(load);
	return (code) => {
		const tree = parseStylesheet(code.text);
		const probe = lightning && prefixer.probe([tree]);
		if (lightning && probe) {
			const targets = lightning().browserslistToTargets([...browsers]);
			const options = { filename: 'probe.css', minify: true, errorRecovery: true, targets };
			probe.read(contentText(lightning().transform({ ...options, code: Buffer.from(probe.css) }).code));
		}
		if (lightning) prefixer.addTo(tree);
		minifyTree(tree);
		return printStylesheet(tree, code);
	};
}
