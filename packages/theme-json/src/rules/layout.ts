import { toText } from '../php/scalars.ts';
import { at, isTree, type Tree, treeAt, type Value } from '../php/tree.ts';
import type { Variable } from './presets.ts';
import { declaration, type Rule, ruleFor, type Sheet } from './rule.ts';
import { isSafeLength } from './safe-css.ts';

const ROOT_FALLBACK_GAP = '0.5em';
const NESTED_PADDING =
	'.has-global-padding :where(:not(.alignfull.is-layout-flow) > .has-global-padding:not(.wp-block-block, .alignfull))';
const padding = (side: string): string => `var(--wp--style--root--padding-${side})`;
const spaced = (selector: string, body: string): Rule => ({ kind: 'text', selector, body, spaced: true });

const ROOT_PADDING: readonly Rule[] = [
	spaced('.wp-site-blocks', `padding-top: ${padding('top')}; padding-bottom: ${padding('bottom')};`),
	spaced('.has-global-padding', `padding-right: ${padding('right')}; padding-left: ${padding('left')};`),
	spaced(
		'.has-global-padding > .alignfull',
		`margin-right: calc(${padding('right')} * -1); margin-left: calc(${padding('left')} * -1);`,
	),
	spaced(NESTED_PADDING, 'padding-right: 0; padding-left: 0;'),
	spaced(`${NESTED_PADDING} > .alignfull`, 'margin-left: 0; margin-right: 0;'),
];

const SITE_ALIGNMENTS: readonly Rule[] = [
	spaced('.wp-site-blocks > .alignleft', 'float: left; margin-right: 2em;'),
	spaced('.wp-site-blocks > .alignright', 'float: right; margin-left: 2em;'),
	spaced('.wp-site-blocks > .aligncenter', 'justify-content: center; margin-left: auto; margin-right: auto;'),
];

/** `false` only hides the editor's control. It takes `null` to switch the CSS off. */
export function hasBlockGaps(theme: Tree): boolean {
	return at(theme, 'settings', 'spacing', 'blockGap') !== undefined;
}

/** The page's widths, padding, alignments and gaps. Matches `WP_Theme_JSON::get_root_layout_rules()`. */
export function pageLayoutRules(sheet: Sheet): Rule[] {
	const { tree } = sheet;
	const widths = widthRules(sheet);
	return [
		...widths,
		spaced(':where(body)', 'margin: 0;'),
		...(at(tree, 'settings', 'useRootPaddingAwareAlignments') === true ? ROOT_PADDING : []),
		...SITE_ALIGNMENTS,
		...(hasBlockGaps(tree) ? siteGapRules(toText(at(tree, 'styles', 'spacing', 'blockGap'))) : []),
		...gapRules(treeAt(tree, 'styles'), undefined, ROOT_FALLBACK_GAP, sheet),
		...layoutTypeRules(widths.length > 0, sheet),
	];
}

/** The content width and the wide width. Each stands in for the other where only one is set. */
export function layoutWidths({ tree, release }: Sheet): Variable[] {
	const [content, wide] = ['contentSize', 'wideSize'].map((key) => at(tree, 'settings', 'layout', key));
	if (content === undefined && wide === undefined) return [];
	const variable = (name: string, size: string): Variable => ({
		name: `--wp--style--global--${name}-size`,
		keys: [`${name}Size`],
		value: isSafeLength(size, release.has) ? size : 'initial',
	});
	return [variable('content', toText(content ?? wide)), variable('wide', toText(wide ?? content))];
}

function widthRules(sheet: Sheet): Rule[] {
	const body = layoutWidths(sheet).map(({ name, value }) => `${name}: ${toText(value)};`);
	return body.length > 0 ? [spaced(':root', body.join(''))] : [];
}

function siteGapRules(gap: string): Rule[] {
	return [
		spaced(':where(.wp-site-blocks) > *', `margin-block-start: ${gap}; margin-block-end: 0;`),
		spaced(':where(.wp-site-blocks) > :first-child', 'margin-block-start: 0;'),
		spaced(':where(.wp-site-blocks) > :last-child', 'margin-block-end: 0;'),
		spaced(':root', `--wp--style--block-gap: ${gap};`),
	];
}

function layoutTypeRules(hasWidths: boolean, { release }: Sheet): Rule[] {
	return Object.values(release.facts.layouts).flatMap(({ className, displayMode, baseStyles }) => [
		...ruleFor(`body .${className}`, displayMode ? [{ name: 'display', value: displayMode }] : []),
		...baseStyles.flatMap(({ selector, rules }) => {
			const declarations = Object.entries(rules).map(([name, value]) => declaration(name, value, release.has));
			return ruleFor(
				`.${className}${selector}`,
				declarations.filter(({ value }) => hasWidths || !value?.includes('--wp--style--global--')),
			);
		}),
	]);
}

/**
 * The gap of the page, or of the block with `selector`, once for each layout type. Matches
 * `WP_Theme_JSON::get_layout_styles()`.
 */
export function gapRules(style: Tree, selector: string | undefined, fallback: Value | undefined, sheet: Sheet): Rule[] {
	const { facts, has } = sheet.release;
	const isSupported = hasBlockGaps(sheet.tree);
	const own = at(style, 'spacing', 'blockGap');
	// Where the fallback gap is set per axis, WordPress reads only its keys, and takes their values from the style.
	const gap = gapValue(isSupported ? own : isTree(fallback) ? treeAt(own) : fallback);
	if (gap === undefined) return [];
	const isSafe = isSafeLength(toText(gap), has);

	const layouts = Object.values(facts.layouts).filter(({ name }) => isSupported || name === 'flex' || name === 'grid');
	return layouts.flatMap(({ className, spacingStyles }) =>
		spacingStyles.flatMap(({ selector: children, rules }) => {
			const container = selector === undefined ? `.${className}` : `${selector}${isSupported ? '-' : '.'}${className}`;
			const declarations = Object.entries(rules)
				.filter(([, value]) => value !== null || isSafe)
				.map(([name, value]) => declaration(name, value ?? gap, has));
			return ruleFor(
				isSupported ? `:root :where(${container})${children}` : `:where(${container}${children})`,
				declarations,
			);
		}),
	);
}

/** A gap that is set per axis counts only if it sets both. */
function gapValue(gap: Value | undefined): Value | undefined {
	if (!isTree(gap)) return gap === '' || gap === false ? undefined : gap;
	const [row, column] = [at(gap, 'top'), at(gap, 'left')];
	if (row === undefined || column === undefined) return undefined;
	if (row !== column) return `${toText(row)} ${toText(column)}`;
	return gapValue(row);
}
