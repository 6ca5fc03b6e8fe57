import { isEmpty } from '../php/scalars.ts';
import { at, isTree, type Tree, treeAt, type Value } from '../php/tree.ts';
import { type BlockType, featureRoot, type FeatureSelectors, mapFeatures } from '../versions/block-types.ts';
import { blockCustomStates, blockPseudoClasses } from '../versions/elements.ts';
import { customCssRules } from './custom-css.ts';
import { declarationsOf } from './declarations.ts';
import { blockElementRules, scoped, withoutFilter } from './elements.ts';
import { divideStyle } from './features.ts';
import { gapRules } from './layout.ts';
import { type Declaration, inMedia, withClassSpecificity, type Rule, ruleFor, type Sheet } from './rule.ts';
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
		if (block && isTree(style)) byBlock.set(name, blockRules(block, style, sheet));
	}
	return byBlock;
}

function blockRules(block: BlockType, style: Tree, sheet: Sheet): Rule[] {
	const own = statesOf(block, style, sheet).flatMap((state) => inMedia(state.query, stateRules(block, state, sheet)));
	return [...own, ...blockElementRules(block, style, sheet)];
}

function statesOf(block: BlockType, style: Tree, { release, mediaQueries }: Sheet): BlockState[] {
	const { has, syntax } = release;
	const pseudoClasses = blockPseudoClasses(block.name, has);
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
	for (const name of blockCustomStates(block.name, has)) {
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
		...ruleFor(withClassSpecificity(selector), selector === '.wp-block-separator' ? withLineColor(plain) : plain),
		...(block.duotoneSelector && isEverywhere ? ruleFor(block.duotoneSelector, duotone) : []),
		...(block.hasLayout ? gapRules(state.style, selector, block.fallbackGap, sheet) : []),
		...[...features].flatMap(([inner, own]) => ruleFor(withClassSpecificity(inner), own)),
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
