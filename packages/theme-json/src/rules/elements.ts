import type { ThemeElement } from '@unplugin-wordpress/core';
import type { Sheet } from '../layers/sheet.ts';
import { at, isEmpty, toText, type Tree, treeAt, trim, type Value } from '../php-values.ts';
import type { BlockType } from '../versions/release.ts';
import type { SelectorSyntax } from '../versions/selectors.ts';
import { declarationsOf } from './declarations.ts';
import { classRule, type Declaration, inMedia, type Rule, ruleFor, withClassSpecificity } from './rule.ts';

const FULL_HEIGHT: Declaration = { name: 'min-height', value: 'calc(100% - var(--wp-admin--admin-bar--height, 0px))' };

/** Inside a block style, every selector lies below the style's class. */
export function scoped(selector: string, { blockStyle, release }: Sheet): string {
	return blockStyle ? release.syntax.nest(`.is-style-${blockStyle.slug}`, selector) : selector;
}

/** A duotone filter belongs on a block's duotone selector, and nowhere else. */
export function withoutFilter(declarations: readonly Declaration[]): Declaration[] {
	return declarations.filter(({ name }) => name !== 'filter');
}

export function bodyRules(sheet: Sheet): Rule[] {
	const declarations = withoutFilter(declarationsOf(treeAt(sheet.tree, 'styles'), sheet, true));
	const hasBackdrop = declarations.some(({ name }) => name === 'background' || name === 'background-image');
	return [...ruleFor('html', hasBackdrop ? [FULL_HEIGHT] : []), ...ruleFor('body', declarations)];
}

/** Matches the elements of `WP_Theme_JSON::get_style_nodes()`. */
export function pageElementRules(sheet: Sheet): Rule[] {
	const styles = treeAt(sheet.tree, 'styles', 'elements');
	return sheet.release.elements.flatMap((element) =>
		styles.has(element.name)
			? elementRules(element, element.selector, [[undefined, styles.get(element.name)]], sheet)
			: [],
	);
}

/** Matches the elements of `WP_Theme_JSON::get_block_nodes()`. */
export function blockElementRules(block: BlockType, style: Tree, sheet: Sheet): Rule[] {
	const { elements, syntax } = sheet.release;
	const byMedia: [string | undefined, Tree][] = [[undefined, treeAt(style, 'elements')]];
	for (const [key, query] of sheet.mediaQueries) byMedia.push([query, treeAt(style, key, 'elements')]);

	return [...new Set(byMedia.flatMap(([, styles]) => [...styles.keys()]))].flatMap((name) => {
		const element = elements.find((known) => known.name === name);
		if (!element) return [];
		const own = byMedia.map(([query, styles]): InMedia => [query, styles.get(name)]);
		return elementRules(element, syntax.element(block.selector, element.selector), own, sheet);
	});
}

type InMedia = readonly [query: string | undefined, style: Value | undefined];

function elementRules(element: ThemeElement, base: string, styles: readonly InMedia[], sheet: Sheet): Rule[] {
	const { syntax } = sheet.release;
	const rules: Rule[] = [];
	for (const pseudoClass of ['', ...element.pseudoClasses]) {
		for (const [query, style] of styles) {
			const own = pseudoClass ? at(style, pseudoClass) : style;
			if (own === undefined) continue;
			const selector = scoped(pseudoClass ? syntax.append(base, pseudoClass) : base, sheet);
			// A selector with a class goes into `:root :where()`, so that it weighs no more than a block's.
			const isBare = !element.hasClass && selector === element.selector;
			const declarations = withoutFilter(declarationsOf(treeAt(own), sheet));
			// The element's own `css` is repeated for each of its pseudo-classes, and theirs is never printed.
			const custom = customCssRules(at(style, 'css'), selector, syntax);
			rules.push(...inMedia(query, [...(isBare ? ruleFor : classRule)(selector, declarations), ...custom]));
		}
	}
	return rules;
}

const PSEUDO_ELEMENT_RE = /(?<![>+~\s])[>+~\s]*::[a-zA-Z-]+/;

/**
 * The `css` of a block or element. WordPress does not parse it: it cuts the text at each `&`. Matches
 * `WP_Theme_JSON::process_blocks_custom_css()`.
 */
export function customCssRules(css: Value | undefined, selector: string, syntax: SelectorSyntax): Rule[] {
	if (isEmpty(css)) return [];
	return toText(css)
		.split('&')
		.filter((piece) => !isEmpty(piece))
		.flatMap((piece): Rule[] => {
			if (!piece.includes('{')) return [{ selector: withClassSpecificity(trim(selector)), body: trim(piece) }];
			const [head = '', body = '', ...further] = piece.replaceAll('}', '').split('{');
			if (further.length > 0) return [];
			// A pseudo-element cannot stand inside `:where()`.
			const pseudoElement = PSEUDO_ELEMENT_RE.exec(head)?.[0] ?? '';
			const nested = head.replaceAll(pseudoElement, '');
			const combined = nested.startsWith(' ') ? syntax.nest(selector, nested) : syntax.append(selector, nested);
			return [{ selector: withClassSpecificity(combined) + pseudoElement, body: trim(body) }];
		});
}
