import type { Has } from '@unplugin-wordpress/core';
import type { Sheet } from '../layers/sheet.ts';
import { at, isTree, toText, type Tree, treeAt, type Value } from '../php-values.ts';
import type { Variable } from './presets.ts';
import { declaration, type Rule, ruleFor } from './rule.ts';

const ROOT_FALLBACK_GAP = '0.5em';

/** `false` only hides the editor's control. It takes `null` to switch the CSS off. */
export function hasBlockGaps(theme: Tree): boolean {
	return at(theme, 'settings', 'spacing', 'blockGap') !== undefined;
}

/** The page's widths, padding, alignments and gaps. Matches `WP_Theme_JSON::get_root_layout_rules()`. */
export function pageLayoutRules(sheet: Sheet): Rule[] {
	const { tree } = sheet;
	const widths = layoutWidths(sheet).map(({ name, value }) => `${name}: ${toText(value)};`);
	const rootPadding = at(tree, 'settings', 'useRootPaddingAwareAlignments') === true;
	const isOn = { rootPadding, blockGaps: hasBlockGaps(tree) };
	const gap = toText(at(tree, 'styles', 'spacing', 'blockGap'));
	return [
		...(widths.length > 0 ? [{ selector: ':root', body: widths.join(''), spaced: true }] : []),
		...sheet.release.pageRules
			.filter(({ needs }) => !needs || isOn[needs])
			.map(({ selector, body }) => ({ selector, body: body.replace('$gap', () => gap), spaced: true })),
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

function layoutTypeRules(hasWidths: boolean, { release }: Sheet): Rule[] {
	return Object.values(release.layouts).flatMap(({ className, displayMode, baseStyles }) => [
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
	const { layouts, has } = sheet.release;
	const isSupported = hasBlockGaps(sheet.tree);
	const own = at(style, 'spacing', 'blockGap');
	// Where the fallback gap is set per axis, WordPress reads only its keys, and takes their values from the style.
	const gap = gapValue(isSupported ? own : isTree(fallback) ? treeAt(own) : fallback);
	if (gap === undefined) return [];
	const isSafe = isSafeLength(toText(gap), has);

	const used = Object.values(layouts).filter(({ name }) => isSupported || name === 'flex' || name === 'grid');
	return used.flatMap(({ className, spacingStyles }) =>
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

/** The functions that WordPress's CSS filter allows, each with a line break in place of its parentheses. */
const MATH_RE = /\b(?:var|calc|min|max|minmax|clamp|repeat)\n/g;
const SHAPE_RE =
	/\b(?:matrix(?:3d)?|perspective|(?:rotate|scale|translate)(?:3d|[XYZ])?|skew[XY]?|circle|ellipse|inset|path|polygon|rect|shape|xywh)\n/g;
const INNERMOST_RE = /\([^()]*\)/g;
const UNSAFE_RE = /[\n\\(&=}]|\/\*/;

/**
 * Whether a gap or a layout width passes WordPress's CSS filter, which allows only a few functions. Matches
 * `WP_Theme_JSON::is_safe_css_declaration()`.
 */
export function isSafeLength(value: string, has: Has): boolean {
	const pieces = value.replace(/[\n\r\t]/g, '').split(';');
	return pieces.some((piece, index) => {
		let flat = piece;
		while (flat.search(INNERMOST_RE) >= 0) flat = flat.replace(INNERMOST_RE, '\n');
		if (has('safeShapeFunctions')) flat = flat.replace(SHAPE_RE, '');
		return (index === 0 || piece.trim() !== '') && !UNSAFE_RE.test(flat.replace(MATH_RE, ''));
	});
}
