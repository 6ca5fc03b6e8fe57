import { createRequire } from 'node:module';
import type { WordPressVersion } from './versions.ts';

const require = createRequire(import.meta.url);

/** Loads a file of `packages/core/data` on first use. The manifest's `imports` finds it from source and from dist. */
function loadData<Data>(name: string): Data {
	return require(`#wordpress-data/${name}`);
}

/** A core block as WordPress registers it. Empty fields are left out. */
export interface CoreBlock {
	parent?: readonly string[];
	ancestor?: readonly string[];
	allowedBlocks?: readonly string[];
	providesContext?: Readonly<Record<string, string>>;
	usesContext?: readonly string[];
	selectors?: Readonly<Record<string, unknown>>;
	supports?: Readonly<Record<string, unknown>>;
	/** The names of its block styles. */
	styles?: readonly string[];
}

/** By block name. */
export function coreBlocks(version: WordPressVersion): Readonly<Record<string, CoreBlock>> {
	return loadData(`${version}/blocks.json`);
}

/** What a version registers for scripts and stylesheets to depend on. */
export interface ScriptFacts {
	/** The `@wordpress/*` packages, without that scope, that it ships as classic scripts with a `wp.*` global. */
	packages: readonly string[];
	scriptModules: readonly string[];
	scriptHandles: readonly string[];
	styleHandles: readonly string[];
	reactMajor: number;
	/** The packages that `wp.privateApis` lets opt in. It throws for any other. */
	privateApis: readonly string[];
}

/** What the global of one package holds in a browser. */
export interface PackageExports {
	type: string;
	esModule: boolean;
	names: readonly string[];
}

export function scriptFacts(version: WordPressVersion): ScriptFacts {
	return loadData(`${version}/scripts.json`);
}

/** A script or script module of WordPress's own. */
export interface ScriptSize {
	/** Of the minified file, before compression. */
	bytes: number;
	dependencies: readonly string[];
}

/** By handle or module id. */
export function scriptSizes(version: WordPressVersion): Readonly<Record<string, ScriptSize>> {
	return loadData(`${version}/sizes.json`);
}

/** By package name, without the scope. A package whose script defines no global is left out. */
export function packageExports(version: WordPressVersion): Readonly<Record<string, PackageExports>> {
	return loadData(`${version}/exports.json`);
}

/** The global and the script handle of each package that WooCommerce's own extraction plugin makes external. */
export function wooCommercePackages(): Readonly<Record<string, { global: string; handle: string }>> {
	return loadData<{ packages: ReturnType<typeof wooCommercePackages> }>('woocommerce.json').packages;
}

interface LayoutRule {
	selector: string;
	/** `null` stands for the block gap. */
	rules: Readonly<Record<string, string | null>>;
}

interface LayoutDefinition {
	name: string;
	className: string;
	displayMode?: string;
	baseStyles: readonly LayoutRule[];
	spacingStyles: readonly LayoutRule[];
}

/** An entry of `WP_Theme_JSON::PRESETS_METADATA`. */
export interface PresetKind {
	/** As in `--wp--preset--<name>--<slug>`. */
	name: string;
	/** Where its list stands in a settings object. */
	path: readonly [group: string, list: string];
	valueKey: string;
	/** The setting beside the list that, while on, keeps core's slugs from being redefined. */
	defaultsSwitch?: string;
	/** The classes of a preset, `.has-<slug>-<suffix>`, each with the property that it sets. */
	classes: readonly (readonly [suffix: string, property: string])[];
}

/** An entry of `WP_Theme_JSON::ELEMENTS`. */
export interface ThemeElement {
	name: string;
	selector: string;
	pseudoClasses: readonly string[];
	/** Whether WordPress marks the element with a class, such as `wp-element-button`. */
	hasClass: boolean;
}

/** What a version gives every theme, and the tables that it compiles a theme by. Lists are in the order of the CSS. */
export interface ThemeFacts {
	/** Core's own theme.json. */
	defaults: unknown;
	layouts: Readonly<Record<string, LayoutDefinition>>;
	templatePartAreas: readonly string[];
	blockOrder: readonly string[];
	presets: readonly PresetKind[];
	/** Each CSS property, and where a style object holds its value. */
	properties: readonly { name: string; path: readonly [group: string, ...keys: string[]] }[];
	elements: readonly ThemeElement[];
	blockPseudoClasses: Readonly<Record<string, readonly string[]>>;
	/** By block name, the states whose selectors come from `selectors.states` in block.json. */
	blockStates: Readonly<Record<string, readonly string[]>>;
	/** The keys of `supports` that may name a selector, each with its key in a style object. */
	featureSupports: Readonly<Record<string, string>>;
	/** The fixed rules of `WP_Theme_JSON::get_root_layout_rules()`, in which `$gap` stands for the page's block gap. */
	pageRules: readonly { selector: string; body: string; needs?: 'rootPadding' | 'blockGaps' }[];
	/** The classes and variables of earlier versions' presets, which the block library's common.css keeps. */
	commonPresets: readonly string[];
	/**
	 * The branches of the schema of `WP_Theme_JSON::sanitize()`, with the root last. A number is the index of another
	 * branch. The key `*` stands for any block or block style, and `0` for the items of a list.
	 */
	schema: readonly Readonly<Record<string, 'any' | 'flag' | number>>[];
}

export function themeFacts(version: WordPressVersion): ThemeFacts {
	return loadData(`${version}/theme.json`);
}
