import type { Sheet } from '../layers/sheet.ts';
import { at, isTree, type Tree, treeAt, trim } from '../php-values.ts';
import type { BlockType, FeatureSelectors } from '../versions/release.ts';
import { declarationsOf } from './declarations.ts';
import { customCssRules } from './elements.ts';
import { divideStyle } from './features.ts';
import { gapRules } from './layout.ts';
import { addDeclarations, type BySelector, classRule, type Declaration, inMedia, type Rule } from './rule.ts';

/** The selectors of a block below a block style's class. */
export interface BlockTarget {
	block: BlockType;
	selector: string;
	unscopedSelector: string;
	features: FeatureSelectors;
}

interface StyledBlock {
	target: BlockTarget;
	/** The block's selector with the style's class. */
	selector: string;
	/** Moves the style's class onto the block in one of its inner selectors. */
	restyle(selector: string): string;
	sheet: Sheet;
}

/**
 * The rules for the block that carries a block style, as opposed to what lies inside it. Matches the handling of
 * variations in `WP_Theme_JSON::get_styles_for_block()`.
 */
export function styledBlockRules(target: BlockTarget, slug: string, sheet: Sheet): Rule[] {
	const { has, syntax } = sheet.release;
	const { name } = target.block;
	const style = at(sheet.tree, 'styles', 'blocks', name, 'variations', slug);
	if (!isTree(style)) return [];
	const selector = syntax.withStyle(target.block.selector, slug);
	const styled: StyledBlock = { target, selector, sheet, restyle: restyler(target, selector, slug, sheet) };

	const { features, rest } = divideStyle(style, name, target.features, sheet);
	// Where two of these come to the same selector, WordPress keeps the first place and the last declarations.
	const bySelector: BySelector = new Map([
		...Array.from(features, ([inner, own]): [string, Declaration[]] => [styled.restyle(inner), own]),
		[selector, declarationsOf(rest, sheet)],
		...pseudoClassDeclarations(rest, styled),
	]);
	const viewports = [...sheet.mediaQueries].map(([key, query]) => viewportRules(treeAt(rest, key), query, styled));
	const trailing = [
		...(has('blockStyleGaps') ? gapRules(rest, selector + target.unscopedSelector, undefined, sheet) : []),
		...customCssRules(rest.get('css'), selector, syntax),
		...viewports.flatMap(({ atRest }) => atRest),
	];
	return [
		...[...bySelector].flatMap(([own, list]) => [...classRule(own, list), ...(own === selector ? trailing : [])]),
		...viewports.flatMap(({ pseudoClasses }) => pseudoClasses),
	];
}

function restyler(target: BlockTarget, styled: string, slug: string, { release }: Sheet): StyledBlock['restyle'] {
	const { has, syntax } = release;
	if (has('insertedStyleClass')) {
		const scope = `.is-style-${slug} `;
		const unscope = (part: string): string => (part.startsWith(scope) ? part.slice(scope.length) : part);
		return (inner) => syntax.withStyle(syntax.split(inner).map(unscope).join(', '), slug);
	}
	return (inner) => {
		const remainder = has('compoundStyleFeatures')
			? inner.replace(/,\s+/g, ',').replaceAll(target.selector, '')
			: inner.replaceAll(`${target.selector} `, ' ');
		return remainder
			.split(',')
			.map((part) => trim(styled) + part)
			.join(',');
	};
}

function pseudoClassDeclarations(style: Tree, { target, selector, restyle, sheet }: StyledBlock): BySelector {
	const { has, syntax } = sheet.release;
	const bySelector: BySelector = new Map();
	for (const pseudoClass of sheet.release.blockPseudoClasses[target.block.name] ?? []) {
		const add = (base: string, declarations: Declaration[]): void => {
			if (declarations.length > 0) addDeclarations(bySelector, syntax.append(base, pseudoClass), declarations);
		};
		const selectors = has('pseudoFeatures') ? target.features : new Map();
		const { features, rest } = divideStyle(treeAt(style, pseudoClass), target.block.name, selectors, sheet);
		for (const [inner, declarations] of features) add(restyle(inner), declarations);
		add(selector, declarationsOf(rest, sheet));
	}
	return bySelector;
}

/** Each rule gets a media query of its own. */
function viewportRules(style: Tree, query: string, styled: StyledBlock): { atRest: Rule[]; pseudoClasses: Rule[] } {
	const { target, selector, restyle, sheet } = styled;
	const { elements, syntax } = sheet.release;
	const media = (own: string, declarations: Declaration[]): Rule[] => inMedia(query, classRule(own, declarations));
	const ownRules = (own: string, from: Tree): Rule[] => {
		const rules = media(own, declarationsOf(from, sheet));
		const css = at(from, 'css');
		return css === undefined ? rules : [...rules, { query, rules: customCssRules(css, own, syntax) }];
	};

	const { features, rest } = divideStyle(style, target.block.name, target.features, sheet);
	const atRest = Array.from(features, ([inner, own]): Rule => ({ query, rules: classRule(restyle(inner), own) }));
	atRest.push(...ownRules(selector, rest));
	const pseudoClasses = [...pseudoClassDeclarations(rest, styled)].flatMap((entry) => media(...entry));

	for (const [name, elementStyle] of treeAt(rest, 'elements')) {
		const element = elements.find((known) => known.name === name);
		if (!element) continue;
		const own = restyle(syntax.element(target.block.selector, element.selector));
		atRest.push(...ownRules(own, treeAt(elementStyle)));
		for (const pseudoClass of element.pseudoClasses) {
			const declarations = declarationsOf(treeAt(elementStyle, pseudoClass), sheet);
			pseudoClasses.push(...media(syntax.append(own, pseudoClass), declarations));
		}
	}
	return { atRest, pseudoClasses };
}
