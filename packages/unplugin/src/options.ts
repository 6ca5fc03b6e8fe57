import type { BlockOptions } from '@unplugin-wordpress/block-json';
import { COMMON_OPTIONS, type CommonOptions, type OptionSchema, validateOptions } from '@unplugin-wordpress/core';
import type { DependencyOptions as ExtractionOptions } from '@unplugin-wordpress/dependency-extraction';
import type { ThemeOptions } from '@unplugin-wordpress/theme-json';
import type { TranslationOptions } from '@unplugin-wordpress/translations';
import type { RegisterOptions } from './register/index.ts';

export interface EntryOptions {
	/** The file, relative to the root. */
	source: string;
	/**
	 * Builds a script module in place of a classic script.
	 * @default false
	 */
	module?: boolean | undefined;
	/**
	 * The property of `window` that takes the exports of a classic script.
	 * @default none
	 */
	global?: string | undefined;
}

export interface DependencyOptions extends ExtractionOptions {
	/** As in `wordpress()`, but here no map is written unless `map` asks for one. */
	translations?: TranslationOptions | boolean | undefined;
}

export interface Options extends CommonOptions {
	/**
	 * Further scripts and stylesheets, by their paths in the output without an extension. They add to the
	 * blocks and to `src/index.js`, which `index: false` leaves out.
	 * @example { admin: 'src/admin.js', theme: 'src/theme.scss', cart: { source: 'src/cart.js', module: true } }
	 */
	entries?: Readonly<Record<string, string | EntryOptions | false>> | undefined;
	/**
	 * Options of `dependencyExtraction`, or `false` to bundle everything.
	 * @default true
	 */
	dependencies?: ExtractionOptions | boolean | undefined;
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
	 * Whether each stylesheet gets a right-to-left twin.
	 * @default true
	 */
	rtl?: boolean | undefined;
	/**
	 * Options of the generated `register.php`, or `false` for none.
	 * @default true
	 */
	register?: RegisterOptions | boolean | undefined;
}

const SCHEMA: OptionSchema<Options> = {
	...COMMON_OPTIONS,
	entries: ['object'],
	dependencies: ['object', 'boolean'],
	blocks: ['object', 'boolean'],
	theme: ['object', 'boolean'],
	translations: ['object', 'boolean'],
	rtl: ['boolean'],
	register: ['object', 'boolean'],
};

export function validateWordPressOptions(options: Options): void {
	validateOptions('wordpress()', options, SCHEMA);
}

/** The options of a feature that is switched on, or nothing if it is off. */
export function featureOptions<Feature extends object>(
	option: Feature | boolean | undefined,
): Partial<Feature> | undefined {
	if (option === false) return undefined;
	return typeof option === 'object' ? option : {};
}
