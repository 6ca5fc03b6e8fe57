import { at, type Tree, treeAt, type Value } from '../php/tree.ts';
import type { BlockType } from '../versions/block-types.ts';
import { type Element, elementPseudoClasses } from '../versions/elements.ts';
import { customCssRules } from './custom-css.ts';
import { declarationsOf } from './declarations.ts';
import { type Declaration, inMedia, withClassSpecificity, type Rule, ruleFor, type Sheet } from './rule.ts';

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
	return [...sheet.release.elements.values()].flatMap((element) =>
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
		const element = elements.get(name);
		if (!element) return [];
		const own = byMedia.map(([query, styles]): InMedia => [query, styles.get(name)]);
		return elementRules(element, syntax.element(block.selector, element.selector), own, sheet);
	});
}

type InMedia = readonly [query: string | undefined, style: Value | undefined];

function elementRules(element: Element, base: string, styles: readonly InMedia[], sheet: Sheet): Rule[] {
	const { has, syntax } = sheet.release;
	const rules: Rule[] = [];
	for (const pseudoClass of ['', ...elementPseudoClasses(element, has)]) {
		for (const [query, style] of styles) {
			const own = pseudoClass ? at(style, pseudoClass) : style;
			if (own === undefined) continue;
			const selector = scoped(pseudoClass ? syntax.append(base, pseudoClass) : base, sheet);
			const isBare = !element.wrapped && selector === element.selector;
			const declarations = withoutFilter(declarationsOf(treeAt(own), sheet));
			// The element's own `css` is repeated for each of its pseudo-classes, and theirs is never printed.
			const custom = customCssRules(at(style, 'css'), selector, syntax);
			rules.push(
				...inMedia(query, [...ruleFor(isBare ? selector : withClassSpecificity(selector), declarations), ...custom]),
			);
		}
	}
	return rules;
}
