import { fromPlain, type OptionSchema, resolveVersion, UsageError, validateOptions } from '@unplugin-wordpress/core';
import { keepKeys } from './layers/sanitise.ts';
import { kebabCase } from './php/scalars.ts';
import { isTree, toValue, type Tree, treeAt, type Value } from './php/tree.ts';
import { printDeclarations, printRules } from './print/css.ts';
import { customCssRules } from './rules/custom-css.ts';
import { declarationsOf } from './rules/declarations.ts';
import { inMedia, type Rule, ruleFor, type Sheet } from './rules/rule.ts';
import { sheetOf } from './rules/stylesheet.ts';
import { LINK_STATES } from './versions/elements.ts';
import { releaseFor } from './versions/release.ts';

export interface CompileStylesOptions {
	/**
	 * What the rules apply to.
	 * @default none, which gives bare declarations for a `style` attribute
	 * @example '.hero'
	 */
	selector?: string | undefined;
	/**
	 * The `settings` of a theme.json, for fluid font sizes and viewport widths.
	 * @default none
	 * @example { typography: { fluid: true } }
	 */
	settings?: object | undefined;
	/**
	 * The WordPress whose properties and elements are known.
	 * @default the newest known
	 * @example '6.8'
	 */
	wordpress?: string | undefined;
}

const SCHEMA: OptionSchema<CompileStylesOptions> = {
	selector: ['string'],
	settings: ['object'],
	wordpress: ['string'],
};

/** The CSS of one style object, such as a block's `style` attribute. */
export function compileStyles(style: object | null | undefined, options: CompileStylesOptions = {}): string {
	validateOptions('compileStyles()', options, SCHEMA);
	if (typeof (style ?? {}) !== 'object' || Array.isArray(style)) {
		throw new UsageError('compileStyles() takes a style object, such as { color: { text: "#111" } }.');
	}
	const release = releaseFor(resolveVersion(options.wordpress));
	const own = treeAt(withRealSlugs(toValue(fromPlain(style))));
	const tree = new Map([
		['settings', toValue(fromPlain(options.settings))],
		['styles', keepKeys(own, release.shapes.rootStyle)],
	]);
	const sheet = sheetOf({ site: { release, blocks: release.coreBlocks }, tree });
	const { selector } = options;
	return selector
		? printRules(styleRules(own, selector, sheet))
		: printDeclarations(declarationsOf(treeAt(tree, 'styles'), sheet));
}

function styleRules(style: Tree, selector: string, sheet: Sheet): Rule[] {
	if (style.size === 0) return [];
	const { elements, shapes, syntax } = sheet.release;
	const inner = (key: string, own: string): Rule[] => styleRules(treeAt(style, key), own, sheet);
	return [
		...ruleFor(selector, declarationsOf(keepKeys(style, shapes.rootStyle), sheet)),
		...customCssRules(style.get('css'), selector, syntax),
		...LINK_STATES.flatMap((state) => inner(state, syntax.append(selector, state))),
		...[...elements.values()].flatMap((element) =>
			styleRules(treeAt(style, 'elements', element.name), syntax.nest(selector, element.selector), sheet),
		),
		...[...sheet.mediaQueries].flatMap(([key, query]) => inMedia(query, inner(key, selector))),
	];
}

/** In a block's attributes, unlike in theme.json, WordPress renames the slug of a shorthand as it does the preset's. */
function withRealSlugs(value: Value): Value {
	if (isTree(value)) return new Map(Array.from(value, ([key, item]) => [key, withRealSlugs(item)]));
	return typeof value === 'string' ? value.replace(/(?<=^var:preset\|[\w-]+\|).+/, kebabCase) : value;
}
