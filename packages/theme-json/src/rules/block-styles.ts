import { sanitise } from '../layers/sanitise.ts';
import { toText } from '../php/scalars.ts';
import { at, EMPTY, isTree, type Tree, treeAt, type Value, without, withValue } from '../php/tree.ts';
import { rulesByBlock } from './blocks.ts';
import { pageElementRules } from './elements.ts';
import type { Rule, Sheet } from './rule.ts';

/** WordPress finds a block style by this pattern in a block's classes. */
const USABLE_SLUG_RE = /^(?!default)\S*\w$/;

/**
 * The rules of each block and section style, by block name and slug. Matches
 * `wp_render_block_style_variation_support_styles()`.
 */
export function rulesByBlockStyle(sheet: Sheet): Map<string, Map<string, Rule[]>> {
	const byBlock = new Map<string, Map<string, Rule[]>>();
	for (const [block, style] of treeAt(sheet.tree, 'styles', 'blocks')) {
		const bySlug = new Map<string, Rule[]>();
		for (const [slug, variation] of treeAt(style, 'variations')) {
			if (!isTree(variation) || !USABLE_SLUG_RE.test(slug)) continue;
			const own = blockStyleSheet(block, slug, resolveRefs(variation, sheet.tree), sheet);
			const rules = variation.size > 0 ? [...pageElementRules(own), ...[...rulesByBlock(own).values()].flat()] : [];
			if (rules.length > 0) bySlug.set(slug, rules);
		}
		if (bySlug.size > 0) byBlock.set(block, bySlug);
	}
	return byBlock;
}

/** A block style is compiled as a theme of its own, which sees few of the real theme's settings. */
function blockStyleSheet(block: string, slug: string, style: Tree, sheet: Sheet): Sheet {
	const own = without(without(style, 'elements'), 'blocks');
	const styles = new Map([
		['elements', treeAt(style, 'elements')],
		['blocks', withValue(treeAt(style, 'blocks'), [block, 'variations', slug], own)],
	]);
	let theme = withValue(EMPTY, ['styles'], styles);
	theme = withValue(theme, ['settings', 'viewport'], at(sheet.tree, 'settings', 'viewport') ?? null);
	if (sheet.release.has('blockStylesAssumeGap')) theme = withValue(theme, ['settings', 'spacing', 'blockGap'], true);
	return { ...sheet, tree: sanitise(theme, sheet), blockStyle: { block, slug } };
}

/** In a block style, a `ref` may point at anything, and one that points at nothing is removed. */
function resolveRefs(style: Tree, theme: Tree): Tree {
	const resolved = new Map<string, Value>();
	for (const [key, value] of style) {
		if (!isTree(value)) resolved.set(key, value);
		else if (!value.has('ref')) resolved.set(key, resolveRefs(value, theme));
		else {
			const target = at(theme, ...toText(value.get('ref')).split('.'));
			if (target !== undefined) resolved.set(key, target);
		}
	}
	return resolved;
}
