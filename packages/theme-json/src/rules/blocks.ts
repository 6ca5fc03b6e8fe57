import { sanitise } from '../layers/schema.ts';
import type { Sheet } from '../layers/sheet.ts';
import {
	at,
	isEmpty,
	isTree,
	mapValues,
	toText,
	type Tree,
	treeAt,
	type Value,
	without,
	withValue,
} from '../php-values.ts';
import { type BlockType, featureRoot, type FeatureSelectors, mapFeatures } from '../versions/release.ts';
import { declarationsOf } from './declarations.ts';
import { blockElementRules, customCssRules, pageElementRules, scoped, withoutFilter } from './elements.ts';
import { divideStyle } from './features.ts';
import { gapRules } from './layout.ts';
import { classRule, type Declaration, inMedia, type Rule, ruleFor } from './rule.ts';
import { type BlockTarget, styledBlockRules } from './styled-block.ts';

/** A block in one state: the default, under a pseudo-class, at a viewport, or several of these. */
interface BlockState {
	style: Tree;
	selector: string;
	features: FeatureSelectors;
	query: string | undefined;
	isPseudoClass: boolean;
}

/**
 * The rules of each block that the sheet styles, by block name. Matches `WP_Theme_JSON::get_block_nodes()` and
 * `get_styles_for_block()`.
 */
export function rulesByBlock(sheet: Sheet): Map<string, Rule[]> {
	const byBlock = new Map<string, Rule[]>();
	for (const [name, style] of treeAt(sheet.tree, 'styles', 'blocks')) {
		const block = sheet.blocks.get(name);
		if (!block || !isTree(style)) continue;
		const own = statesOf(block, style, sheet).flatMap((state) => inMedia(state.query, stateRules(block, state, sheet)));
		byBlock.set(name, [...own, ...blockElementRules(block, style, sheet)]);
	}
	return byBlock;
}

function statesOf(block: BlockType, style: Tree, { release, mediaQueries }: Sheet): BlockState[] {
	const { has, syntax, blockPseudoClasses, blockStates } = release;
	const pseudoClasses = blockPseudoClasses[block.name] ?? [];
	const states: BlockState[] = [];
	const add = (own: Value | undefined, state: Partial<BlockState>): void => {
		const { selector, features } = block;
		if (isTree(own)) states.push({ style: own, selector, features, query: undefined, isPseudoClass: false, ...state });
	};

	add(style, {});
	for (const [key, query] of mediaQueries) add(style.get(key), { query });
	for (const pseudoClass of pseudoClasses) {
		const append = (selector: string): string => syntax.append(selector, pseudoClass);
		const features = has('pseudoFeatures') ? mapFeatures(block.features, append) : block.features;
		const state = { selector: append(block.selector), features, isPseudoClass: true };
		add(style.get(pseudoClass), state);
		for (const [key, query] of mediaQueries) add(at(style, key, pseudoClass), { ...state, query });
	}
	for (const name of blockStates[block.name] ?? []) {
		const selectors = block.features.get('states');
		const selector = typeof selectors === 'object' ? selectors.get(name) : undefined;
		if (selector === undefined) continue;
		add(style.get(name), { selector });
		for (const pseudoClass of pseudoClasses)
			add(at(style, name, pseudoClass), { selector: syntax.append(selector, pseudoClass) });
	}
	return states;
}

function stateRules(block: BlockType, state: BlockState, sheet: Sheet): Rule[] {
	const { has, syntax } = sheet.release;
	const selector = scoped(state.selector, sheet);
	const selectors = sheet.blockStyle ? mapFeatures(state.features, (inner) => scoped(inner, sheet)) : state.features;
	const { features, rest } = divideStyle(state.style, block.name, selectors, sheet);
	const declarations = declarationsOf(state.isPseudoClass && !has('pseudoFeatures') ? state.style : rest, sheet);
	const plain = withoutFilter(declarations);
	const duotone = declarations.filter(({ name, value }) => name === 'filter' && value !== 'unset');
	const cssSelector = has('customCssSelector') ? featureRoot(selectors, 'css') : undefined;
	const target: BlockTarget = { block, selector, unscopedSelector: state.selector, features: selectors };
	const isEverywhere = state.query === undefined;

	return [
		...classRule(selector, selector === '.wp-block-separator' ? withLineColor(plain) : plain),
		...(block.duotoneSelector && isEverywhere ? ruleFor(block.duotoneSelector, duotone) : []),
		...(block.hasLayout ? gapRules(state.style, selector, block.fallbackGap, sheet) : []),
		...[...features].flatMap(([inner, own]) => classRule(inner, own)),
		...(sheet.blockStyle?.block === block.name && isEverywhere
			? styledBlockRules(target, sheet.blockStyle.slug, sheet)
			: []),
		...customCssRules(rest.get('css'), cssSelector ?? selector, syntax),
	];
}

/** A separator is drawn in its text colour, so a lone background colour stands in for that. */
function withLineColor(declarations: Declaration[]): Declaration[] {
	const value = declarations.find(({ name }) => name === 'background-color')?.value;
	const hasColor = declarations.some(({ name }) => name === 'color' || name === 'border-color');
	return isEmpty(value) || hasColor ? declarations : [...declarations, { name: 'color', value }];
}

/** The blocks' custom CSS, which older versions repeat after the theme's own. Matches `WP_Theme_JSON::get_custom_css()`. */
export function repeatedCustomCssRules({ tree, blocks, release }: Sheet): Rule[] {
	if (release.has('customCssOnce')) return [];
	return [...treeAt(tree, 'styles', 'blocks')].flatMap(([name, style]) => {
		const block = blocks.get(name);
		return block ? customCssRules(at(style, 'css'), block.selector, release.syntax) : [];
	});
}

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
	let theme = withValue(
		new Map([['styles', styles]]),
		['settings', 'viewport'],
		at(sheet.tree, 'settings', 'viewport') ?? null,
	);
	if (sheet.release.has('blockStylesAssumeGap')) theme = withValue(theme, ['settings', 'spacing', 'blockGap'], true);
	return { ...sheet, tree: sanitise(theme, sheet), blockStyle: { block, slug } };
}

/** In a block style, a `ref` may point at anything, and one that points at nothing is removed. */
function resolveRefs(style: Tree, theme: Tree): Tree {
	return mapValues(style, (value) => {
		if (!isTree(value)) return value;
		return value.has('ref') ? at(theme, ...toText(value.get('ref')).split('.')) : resolveRefs(value, theme);
	});
}
