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

export interface LayoutRule {
	selector: string;
	/** `null` stands for the block gap. */
	rules: Readonly<Record<string, string | null>>;
}

export interface LayoutDefinition {
	name: string;
	slug: string;
	className: string;
	displayMode?: string;
	baseStyles: readonly LayoutRule[];
	spacingStyles: readonly LayoutRule[];
}

/** The defaults that a version gives every theme. */
export interface ThemeFacts {
	/** Core's own theme.json. */
	defaults: unknown;
	layouts: Readonly<Record<string, LayoutDefinition>>;
	templatePartAreas: readonly string[];
}

export function themeFacts(version: WordPressVersion): ThemeFacts {
	return loadData(`${version}/theme.json`);
}
