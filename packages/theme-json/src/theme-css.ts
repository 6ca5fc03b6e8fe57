import { lazy } from '@unplugin-wordpress/core';
import type { MergedTheme } from './layers/assemble.ts';
import { type FileUrl, resolveImages } from './layers/file-urls.ts';
import { dropDisabledPresets } from './layers/merge.ts';
import type { ResolvedThemeOptions } from './options.ts';
import { toText } from './php/scalars.ts';
import { at, treeAt } from './php/tree.ts';
import { printFontFaces, printRules } from './print/css.ts';
import { createScoper, type Scoper, UNSCOPED } from './print/scope.ts';
import { printDuotoneSvg } from './print/svg.ts';
import { rulesByBlockStyle } from './rules/block-styles.ts';
import { duotoneFilters, duotoneRules } from './rules/duotone.ts';
import { fontFacesOf } from './rules/font-faces.ts';
import type { Rule } from './rules/rule.ts';
import { repeatedCustomCssRules, sheetOf, stylesheetRules } from './rules/stylesheet.ts';
import { siteFileUrl, type ThemeFolders } from './theme-files.ts';

/** The CSS of a theme. Each field is worked out only when it is read. */
export interface ThemeCss {
	/** `wp_get_global_stylesheet()`, every block included. */
	readonly stylesheet: string;
	/** The custom CSS that is printed after it. */
	readonly customCss: string;
	/** `wp_print_font_faces()`, without the tag. */
	readonly fontFaces: string;
	/** The stylesheet without block rules: what every page carries. */
	readonly base: string;
	/** The custom properties alone, with which the stylesheet starts. */
	readonly variables: string;
	/** By block name, the rules that a page gains when it shows that block. */
	readonly blocks: Readonly<Record<string, string>>;
	/** Block and section styles, by block name and slug. */
	readonly blockStyles: Readonly<Record<string, Readonly<Record<string, string>>>>;
	/** The duotone presets: their SVG filters, to put into a page, and the variables that point at them. */
	readonly duotone: { readonly svg: string; readonly css: string };
	/** All of the CSS as one stylesheet, for use outside WordPress. */
	readonly globalStyles: string;
}

export interface PrintSettings {
	fileUrl: FileUrl;
	scoper: Scoper;
	dropsDisabledPresets: boolean;
}

export async function printSettings(folders: ThemeFolders, options: ResolvedThemeOptions): Promise<PrintSettings> {
	return {
		fileUrl: siteFileUrl(folders, options),
		scoper: options.scope === undefined ? UNSCOPED : await createScoper(options.scope),
		dropsDisabledPresets: options.dropDisabledPresets,
	};
}

/**
 * WordPress prints a block style as it meets the block, so an inner block's rules follow those around it and win. One
 * stylesheet for all pages comes closest with section styles first, and styles that reach no further than their own
 * block last.
 */
export function blockStylesInOrder(blockStyles: ThemeCss['blockStyles'], { site, tree }: MergedTheme): string[] {
	const depthOf = (block: string, slug: string): number => {
		const style = treeAt(tree, 'styles', 'blocks', block, 'variations', slug);
		if (!['elements', 'blocks', 'css'].some((key) => style.has(key))) return 2;
		return site.blocks.get(block)?.hasLayout ? 0 : 1;
	};
	return Object.entries(blockStyles)
		.flatMap(([block, bySlug]) => Object.entries(bySlug).map(([slug, css]) => ({ css, depth: depthOf(block, slug) })))
		.sort((a, b) => a.depth - b.depth)
		.map(({ css }) => css);
}

/** Matches `wp_get_global_stylesheet()`. */
export function themeCss(merged: MergedTheme, { fileUrl, scoper, dropsDisabledPresets }: PrintSettings): ThemeCss {
	const { site } = merged;
	const tree = dropsDisabledPresets ? dropDisabledPresets(merged.tree, site.release) : merged.tree;
	const print = (rules: readonly Rule[]): string => printRules(scoper.rules(rules));
	const printEach = (rules: Map<string, Rule[]>): Record<string, string> =>
		Object.fromEntries(Array.from(rules, ([name, own]) => [name, print(own)]).filter(([, css]) => css));
	// Only the stylesheet sees resolved images. WordPress makes everything else from the theme as written.
	const sheet = sheetOf({ site, tree });

	const sections = lazy(() => {
		const rules = stylesheetRules(sheetOf({ site, tree: resolveImages(tree, site, fileUrl) }));
		const variables = print(rules.variables);
		return {
			variables,
			head: variables + print(rules.page),
			blocks: printEach(rules.blocks),
			tail: print(rules.presetClasses),
		};
	});
	const blockStyles = lazy(() =>
		Object.fromEntries(Array.from(rulesByBlockStyle(sheet), ([block, bySlug]) => [block, printEach(bySlug)])),
	);

	return {
		get stylesheet() {
			return sections().head + Object.values(sections().blocks).join('') + sections().tail;
		},
		get customCss() {
			return scoper.css(toText(at(tree, 'styles', 'css'))) + print(repeatedCustomCssRules(sheet));
		},
		get fontFaces() {
			return printFontFaces(fontFacesOf(tree, fileUrl));
		},
		get base() {
			return sections().head + sections().tail;
		},
		get variables() {
			return sections().variables;
		},
		get blocks() {
			return sections().blocks;
		},
		get blockStyles() {
			return blockStyles();
		},
		get duotone() {
			const filters = duotoneFilters(sheet);
			return { svg: printDuotoneSvg(filters), css: print(duotoneRules(filters)) };
		},
		get globalStyles() {
			const parts = [this.fontFaces, this.stylesheet, this.customCss, this.duotone.css];
			return `${[...parts, ...blockStylesInOrder(blockStyles(), merged)].filter(Boolean).join('\n')}\n`;
		},
	};
}
