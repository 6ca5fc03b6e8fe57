import type * as Blocks from '@unplugin-wordpress/block-json';
import type { KnownVersion } from '@unplugin-wordpress/core';
import type * as Dependencies from '@unplugin-wordpress/dependency-extraction';
import type { RegisterOptions } from '@unplugin-wordpress/register';
import type * as Theme from '@unplugin-wordpress/theme-json';
import type { TranslationOptions } from '@unplugin-wordpress/translations';
import type { Checks } from './checks.ts';
import type { CopyOptions } from './features/copy.ts';
import type { EntriesOption } from './features/entry-options.ts';

export type { ExternalDeclaration } from '@unplugin-wordpress/dependency-extraction';
export type { RegisterOptions } from '@unplugin-wordpress/register';
export type { TranslationOptions } from '@unplugin-wordpress/translations';
export type { CheckCode, Checks } from './checks.ts';
export type { CopyOptions } from './features/copy.ts';
export type { EntryOptions } from './features/entry-options.ts';

/** A version that came after this package. It is built for as the newest known one is, with a warning. */
type LaterVersion =
	`${7 | 8 | 9 | `${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`}.${number}`;

/** A version of WordPress, such as `'6.8'`. A patch number or a suffix may follow, and does not count. */
export type WordPressVersion = `${KnownVersion | LaterVersion}${'' | `.${number}` | `-${string}`}`;

/** The options that every plugin takes. */
export interface CommonOptions {
	/**
	 * The WordPress to build for.
	 * @default the `Requires at least` header of the plugin file or style.css, else the newest known. For theme CSS, the newest
	 * @example '6.8'
	 */
	wordpress?: WordPressVersion | undefined;
	/**
	 * The folder of the plugin or theme, relative to the bundler's root.
	 * @default the bundler's root
	 */
	root?: string | undefined;
	/**
	 * Raises, lowers or silences diagnostics by their code.
	 * @example { 'block/old-api-version': 'off', 'dependencies/missing-export': 'error' }
	 */
	checks?: Checks | undefined;
}

export interface BlockOptions extends Blocks.BlockOptions, CommonOptions {}

export interface ThemeOptions extends Theme.ThemeOptions, CommonOptions {}

export interface DependencyOptions extends Dependencies.ExtractionOptions, CommonOptions {
	/** As in `wordpress()`, but here no map is written unless `map` asks for one. */
	translations?: TranslationOptions | boolean | undefined;
}

export interface Options extends CommonOptions {
	/**
	 * Further scripts and stylesheets, by their paths in the output without an extension. They add to the
	 * blocks and to `src/index.js`, which `index: false` leaves out.
	 * @example { admin: 'src/admin.js', 'css/*': 'src/css/*.scss', cart: { source: 'src/cart.js', module: true } }
	 */
	entries?: EntriesOption | undefined;
	/**
	 * A folder of stylesheets that are named for blocks. `core/quote.scss` there loads only on pages that show `core/quote`.
	 * @default none
	 * @example 'src/block-styles'
	 */
	blockStylesheets?: string | undefined;
	/**
	 * Files, folders and patterns to copy into the output folder, from the project or its packages.
	 * @example [{ from: 'assets/icons', to: 'icons' }]
	 */
	copy?: readonly CopyOptions[] | undefined;
	/**
	 * Gives wp-scripts' image, font and SVG URLs, CSS module class names and stylesheet names, which PHP and saved posts may hold.
	 * @default none
	 */
	compat?: 'wp-scripts' | undefined;
	/**
	 * Options of `dependencyExtraction`, or `false` to bundle everything.
	 * @default true
	 */
	dependencies?: Omit<DependencyOptions, 'translations'> | boolean | undefined;
	/**
	 * Options of `blockJson`, or `false`.
	 * @default true
	 */
	blocks?: BlockOptions | boolean | undefined;
	/**
	 * Options of `themeJson`, or `false`.
	 * @default true if there is a theme.json or a folder of partials
	 */
	theme?: ThemeOptions | boolean | undefined;
	/**
	 * Keeps translation calls and their comments extractable from the output, unless it is `false`.
	 * @default true
	 * @example { textDomain: 'my-plugin' }
	 */
	translations?: TranslationOptions | boolean | undefined;
	/**
	 * Whether each stylesheet gets an RTL stylesheet beside it.
	 * @default true
	 */
	rtl?: boolean | undefined;
	/**
	 * Whether the code that several blocks' editor scripts use becomes one script, which WordPress loads once.
	 * @default false
	 */
	sharedChunks?: boolean | undefined;
	/**
	 * Options of the generated `register.php`, or `false` for none.
	 * @default true
	 */
	register?: RegisterOptions | boolean | undefined;
}
