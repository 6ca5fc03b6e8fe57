import { lazy } from '@unplugin-wordpress/core';
import { dropDisabledPresets, type Sheet } from './layers/sheet.ts';
import type { ResolvedThemeOptions } from './options.ts';
import { at, toText, treeAt } from './php-values.ts';
import { repeatedCustomCssRules, rulesByBlock, rulesByBlockStyle } from './rules/blocks.ts';
import { duotoneFilters, duotoneRules, printFilter } from './rules/duotone.ts';
import { bodyRules, pageElementRules } from './rules/elements.ts';
import { printFontFaces } from './rules/font-faces.ts';
import { pageLayoutRules } from './rules/layout.ts';
import { presetClassRules, variableRules } from './rules/presets.ts';
import { printRules, type Rule } from './rules/rule.ts';
import { createScoper, type Scoper, UNSCOPED } from './scope.ts';
import { type FileUrl, resolveImages } from './theme-files.ts';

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

export async function cssPrinter(options: ResolvedThemeOptions): Promise<(sheet: Sheet, fileUrl: FileUrl) => ThemeCss> {
	const scoper = options.scope === undefined ? UNSCOPED : await createScoper(options.scope);
	return (sheet, fileUrl) =>
		themeCss(options.dropDisabledPresets ? dropDisabledPresets(sheet) : sheet, fileUrl, scoper);
}

/**
 * WordPress prints a block style as it meets the block, so an inner block's rules follow those around it and win. One
 * stylesheet for all pages comes closest with section styles first, and styles that reach no further than their own
 * block last.
 */
export function blockStylesInOrder(blockStyles: ThemeCss['blockStyles'], { blocks, tree }: Sheet): string[] {
	const depthOf = (block: string, slug: string): number => {
		const style = treeAt(tree, 'styles', 'blocks', block, 'variations', slug);
		if (!['elements', 'blocks', 'css'].some((key) => style.has(key))) return 2;
		return blocks.get(block)?.hasLayout ? 0 : 1;
	};
	return Object.entries(blockStyles)
		.flatMap(([block, bySlug]) => Object.entries(bySlug).map(([slug, css]) => ({ css, depth: depthOf(block, slug) })))
		.sort((a, b) => a.depth - b.depth)
		.map(({ css }) => css);
}

/** Matches `wp_get_global_stylesheet()`. */
function themeCss(sheet: Sheet, fileUrl: FileUrl, scoper: Scoper): ThemeCss {
	const print = (rules: readonly Rule[]): string => printRules(scoper.rules(rules));
	const printEach = (rules: Map<string, Rule[]>): Record<string, string> =>
		Object.fromEntries(Array.from(rules, ([name, own]) => [name, print(own)]).filter(([, css]) => css));

	const sections = lazy(() => {
		// Only the stylesheet sees resolved images. WordPress makes everything else from the theme as written.
		const resolved = resolveImages(sheet, fileUrl);
		const variables = print(variableRules(resolved));
		return {
			variables,
			head: variables + print([...pageLayoutRules(resolved), ...bodyRules(resolved), ...pageElementRules(resolved)]),
			blocks: printEach(rulesByBlock(resolved)),
			tail: print(presetClassRules(resolved)),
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
			return scoper.css(toText(at(sheet.tree, 'styles', 'css'))) + print(repeatedCustomCssRules(sheet));
		},
		get fontFaces() {
			return printFontFaces(sheet.tree, fileUrl);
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
			return { svg: filters.map(printFilter).join(''), css: print(duotoneRules(filters)) };
		},
		get globalStyles() {
			const parts = [this.fontFaces, this.stylesheet, this.customCss, this.duotone.css];
			return `${[...parts, ...blockStylesInOrder(blockStyles(), sheet)].filter(Boolean).join('\n')}\n`;
		},
	};
}
