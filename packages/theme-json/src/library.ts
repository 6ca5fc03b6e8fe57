import {
	type Diagnostic,
	DiagnosticError,
	type JsonDocument,
	lazy,
	NEWEST_VERSION,
	type OptionSchema,
	resolveVersion,
	settleDiagnostics,
	themeFacts,
	UsageError,
	validateOptions,
} from '@unplugin-wordpress/core';
import { diagnosticsOf } from './checks/index.ts';
import { sanitise } from './layers/schema.ts';
import { type Sheet, sheetOf } from './layers/sheet.ts';
import { hasThemeJson, loadThemeHere, variationsOf } from './load-theme.ts';
import type { CompileThemeOptions } from './options.ts';
import { kebabCase, mapText, type Tree, treeAt, treeOf, withValue } from './php-values.ts';
import { declarationsOf } from './rules/declarations.ts';
import { customCssRules } from './rules/elements.ts';
import { inMedia, printDeclarations, printRules, type Rule, ruleFor } from './rules/rule.ts';
import { cssPrinter, type ThemeCss } from './theme-css.ts';
import { siteFileUrl } from './theme-files.ts';
import { releaseFor, type Site } from './versions/release.ts';

export interface CompiledTheme extends ThemeCss {
	/** By file, as in `styles/night.json`: `stylesheet + customCss` once that style variation is picked. */
	readonly variations: Readonly<Record<string, string>>;
	/** The diagnostics of all checks. */
	readonly diagnostics: readonly Diagnostic[];
}

/** The CSS that WordPress makes of a theme. Rejects with a `DiagnosticError` if theme.json is missing or unreadable. */
export async function compileTheme(
	given: CompileThemeOptions = {},
	blocks?: readonly JsonDocument[],
): Promise<CompiledTheme> {
	const theme = loadThemeHere(given, blocks);
	const { sources, active, options } = theme;
	if (!hasThemeJson(sources) || !sources.isReadable) {
		throw new DiagnosticError(settleDiagnostics(diagnosticsOf(theme)), sources.root);
	}
	const cssOf = await cssPrinter(options);
	const fileUrl = siteFileUrl(sources, options);
	const variations = lazy(() => {
		const picked = options.variations ? variationsOf(theme) : [];
		return Object.fromEntries(
			picked.map(([file, variation]) => {
				const { stylesheet, customCss } = cssOf(variation, fileUrl);
				return [file, stylesheet + customCss];
			}),
		);
	});
	const diagnostics = lazy(() => settleDiagnostics(diagnosticsOf(theme), given.checks, sources.root));
	// The getters stay enumerable, as the fields that they replace are.
	return Object.defineProperties(Object.assign(cssOf(active, fileUrl), { variations: {}, diagnostics: [] }), {
		variations: { get: variations },
		diagnostics: { get: diagnostics },
	});
}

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
	const site = { release, blocks: release.coreBlocks };
	// In a block's attributes, unlike in theme.json, WordPress renames the slug of a shorthand as it does the preset's.
	const own = treeAt(mapText(treeOf(style), (text) => text.replace(/(?<=^var:preset\|[\w-]+\|).+/, kebabCase)));
	const sheet = sheetOf(site, withValue(treeOf({ settings: options.settings }), ['styles'], sanitiseStyle(own, site)));
	if (options.selector) return printRules(styleRules(own, options.selector, sheet));
	return printDeclarations(declarationsOf(treeAt(sheet.tree, 'styles'), sheet));
}

function sanitiseStyle(style: Tree, site: Site): Tree {
	return treeAt(sanitise(new Map([['styles', style]]), site), 'styles');
}

function styleRules(style: Tree, selector: string, sheet: Sheet): Rule[] {
	if (style.size === 0) return [];
	const { elements, syntax } = sheet.release;
	const states = new Set(themeFacts(NEWEST_VERSION).elements.flatMap(({ pseudoClasses }) => pseudoClasses));
	const inner = (key: string, own: string): Rule[] => styleRules(treeAt(style, key), own, sheet);
	return [
		...ruleFor(selector, declarationsOf(sanitiseStyle(style, sheet), sheet)),
		...customCssRules(style.get('css'), selector, syntax),
		...[...states].flatMap((state) => inner(state, syntax.append(selector, state))),
		...elements.flatMap((element) =>
			styleRules(treeAt(style, 'elements', element.name), syntax.nest(selector, element.selector), sheet),
		),
		...[...sheet.mediaQueries].flatMap(([key, query]) => inMedia(query, inner(key, selector))),
	];
}
