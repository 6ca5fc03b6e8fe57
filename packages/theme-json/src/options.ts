import {
	COMMON_OPTIONS,
	type CommonOptions,
	type JsonDocument,
	type OptionSchema,
	type SeverityOverrides,
	UsageError,
	validateOptions,
} from '@unplugin-wordpress/core';

/** What a theme is made of, beside its own theme.json and `styles/`. */
export interface LayerOptions {
	/**
	 * The folder of the parent theme.
	 * @default none
	 * @example '../twentytwentyfive'
	 */
	parent?: string | undefined;
	/**
	 * Further theme.json files, or folders that hold one, between core's and the theme's. Later ones override earlier ones.
	 * @default []
	 * @example ['../../plugins/shop/theme.json']
	 */
	layers?: readonly string[] | undefined;
	/**
	 * The folder, inside the theme's, whose JSON and JSONC files are merged into theme.json. `false` switches this off.
	 * @default 'theme-json'
	 * @example 'src/theme'
	 */
	partials?: string | false | undefined;
	/**
	 * Leaves out core's presets of each kind that the theme has switched off, as with `"defaultPalette": false`.
	 * @default false, since WordPress prints them all the same
	 * @example true
	 */
	dropDisabledPresets?: boolean | undefined;
}

/** How the CSS is written. */
export interface OutputOptions {
	/**
	 * The URL of the theme's folder, for fonts and images.
	 * @default none, which gives relative URLs
	 * @example 'https://example.com/wp-content/themes/acme'
	 */
	url?: string | undefined;
	/**
	 * The URL of the parent theme's folder.
	 * @default `url`, with the name of the parent's folder as its last step
	 * @example 'https://example.com/wp-content/themes/twentytwentyfive'
	 */
	parentUrl?: string | undefined;
	/**
	 * Puts every rule under this selector, which takes the place of `:root` and `body`.
	 * @default none
	 * @example '.wp-content'
	 */
	scope?: string | undefined;
}

export interface SourceOptions extends LayerOptions {
	/**
	 * The project's own blocks: a folder to search for block.json files, or the documents themselves.
	 * @default none
	 * @example 'src/blocks'
	 */
	blocks?: string | readonly JsonDocument[] | undefined;
}

/** Relative paths start from the current folder, except for `partials`. */
export interface CheckThemeOptions extends SourceOptions {
	/**
	 * The theme's folder.
	 * @default the current folder
	 * @example 'wp-content/themes/acme'
	 */
	root?: string | undefined;
	/**
	 * The WordPress whose rules apply.
	 * @default the newest known
	 * @example '6.8'
	 */
	wordpress?: string | undefined;
	/**
	 * Raises, lowers or silences findings by their code.
	 * @example { 'theme/missing-file': 'error' }
	 */
	checks?: SeverityOverrides | undefined;
}

export interface CompileThemeOptions extends CheckThemeOptions, OutputOptions {
	/**
	 * With `false`, the result's `variations` is empty.
	 * @default true
	 * @example false
	 */
	variations?: boolean | undefined;
}

/** The options of `themeJson()`. Relative paths start from the project's root. */
export interface ThemeOptions extends CommonOptions, LayerOptions, OutputOptions {
	/**
	 * The WordPress whose CSS is wanted.
	 * @default the newest known
	 * @example '6.8'
	 */
	wordpress?: string | undefined;
	/**
	 * With `false`, no stylesheets are emitted for style variations.
	 * @default true
	 * @example false
	 */
	variations?: boolean | undefined;
	/**
	 * A folder that gets the token files before the build starts, so that its own Sass and Tailwind can import them.
	 * @default none: they are emitted to `theme/` in the output folder only
	 * @example 'src/tokens'
	 */
	tokens?: string | undefined;
}

const LAYER_OPTIONS: OptionSchema<LayerOptions> = {
	parent: ['string'],
	layers: ['array'],
	partials: ['string', 'boolean'],
	dropDisabledPresets: ['boolean'],
};
const OUTPUT_OPTIONS: OptionSchema<OutputOptions> = { url: ['string'], parentUrl: ['string'], scope: ['string'] };

export const CHECK_OPTIONS: OptionSchema<CheckThemeOptions> = {
	...COMMON_OPTIONS,
	...LAYER_OPTIONS,
	blocks: ['string', 'array'],
};
export const COMPILE_OPTIONS: OptionSchema<CompileThemeOptions> = {
	...CHECK_OPTIONS,
	...OUTPUT_OPTIONS,
	variations: ['boolean'],
};
export const THEME_OPTIONS: OptionSchema<ThemeOptions> = {
	...COMMON_OPTIONS,
	...LAYER_OPTIONS,
	...OUTPUT_OPTIONS,
	variations: ['boolean'],
	tokens: ['string'],
};

export function validateThemeOptions<Options extends LayerOptions & OutputOptions>(
	owner: string,
	options: Options,
	schema: OptionSchema<Options>,
): void {
	validateOptions(owner, options, schema);
	const refuse = (name: string, wanted: string): never => {
		throw new UsageError(`The option "${name}" of ${owner} must be ${wanted}.`);
	};
	if (options.partials && typeof options.partials !== 'string') refuse('partials', 'a folder or false');
	if (options.layers?.some((layer) => typeof layer !== 'string')) refuse('layers', 'a list of paths');
	if (options.scope !== undefined && !/^\s*[^\s{};@][^{};]*$/.test(options.scope)) refuse('scope', 'a CSS selector');
}
