import {
	type OptionSchema,
	type Resolved,
	type SeverityOverrides,
	UsageError,
	validateOptions,
} from '@unplugin-wordpress/core';

/** What a theme is made of beside its own theme.json and `styles/`, and how its CSS is written. */
interface SharedOptions {
	/**
	 * The folder of the parent theme.
	 * @default the folder beside the theme's that the `Template` header names, if there is one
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
	 * The changes made in the Site Editor, as `/wp/v2/global-styles/<id>` gives them: that object, or a JSON file of it.
	 * @default none
	 * @example 'user-styles.json'
	 */
	userStyles?: string | object | undefined;
	/**
	 * The folder, inside the theme's, whose JSON and JSONC files are merged into theme.json. `false` switches this off.
	 * @default 'theme-json'
	 * @example 'src/theme'
	 */
	partials?: string | false | undefined;
	/**
	 * Leaves out core's presets of each kind that the theme has switched off, as with `"defaultPalette": false`.
	 * @default false, since WordPress prints them all the same
	 */
	dropDisabledPresets?: boolean | undefined;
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
	/**
	 * With `false`, no CSS is made for style variations.
	 * @default true
	 */
	variations?: boolean | undefined;
}

/** Relative paths start from the current folder, except for `partials`. */
export interface CompileThemeOptions extends SharedOptions {
	/**
	 * The folder to search for the block.json files of the project's own blocks.
	 * @default none
	 * @example 'src/blocks'
	 */
	blocks?: string | undefined;
	/**
	 * The theme's folder.
	 * @default the current folder
	 * @example 'wp-content/themes/acme'
	 */
	root?: string | undefined;
	wordpress?: string | undefined;
	checks?: SeverityOverrides | undefined;
}

/** The options of `themeJson()`. Relative paths start from the project's root. */
export interface ThemeOptions extends SharedOptions {
	/**
	 * A folder that gets the token files before the build starts, so that its own Sass and Tailwind can import them.
	 * @default none: they are emitted to `theme/` in the output folder only
	 * @example 'src/tokens'
	 */
	tokens?: string | undefined;
}

type Open = 'parent' | 'userStyles' | 'tokens' | 'url' | 'parentUrl' | 'scope';

export type ResolvedThemeOptions = Resolved<ThemeOptions, Open> & { wordpress: string | undefined };

export const DEFAULT_PARTIALS = 'theme-json';

const SCHEMA: OptionSchema<SharedOptions> = {
	parent: ['string'],
	layers: ['array'],
	userStyles: ['string', 'object'],
	partials: ['string', 'boolean'],
	dropDisabledPresets: ['boolean'],
	url: ['string'],
	parentUrl: ['string'],
	scope: ['string'],
	variations: ['boolean'],
};

export const PLUGIN_SCHEMA: OptionSchema<ThemeOptions> = { ...SCHEMA, tokens: ['string'] };
export const LIBRARY_SCHEMA: OptionSchema<CompileThemeOptions> = {
	...SCHEMA,
	root: ['string'],
	wordpress: ['string'],
	checks: ['object'],
	blocks: ['string'],
};

/**
 * Whether an object with these keys holds the Site Editor's changes. An error of the REST API is JSON too, and would
 * pass for a site without changes. The post of such a site has a `version` and neither of the others.
 */
export function isUserStyles(keys: readonly string[]): boolean {
	return keys.length === 0 || ['settings', 'styles', 'version'].some((key) => keys.includes(key));
}

/** For the plugins, the library and the commands alike. */
export function resolveThemeOptions(
	owner: string,
	options: ThemeOptions,
	schema: typeof PLUGIN_SCHEMA | typeof LIBRARY_SCHEMA,
	wordpress: string | undefined,
): ResolvedThemeOptions {
	validateOptions(owner, options, schema);
	const { parent, userStyles, url, parentUrl, scope, tokens } = options;
	const { layers = [], partials = DEFAULT_PARTIALS, dropDisabledPresets = false, variations = true } = options;
	const refuse = (name: string, wanted: string): never => {
		throw new UsageError(`The option "${name}" of ${owner} must be ${wanted}.`);
	};
	if (partials && typeof partials !== 'string') refuse('partials', 'a folder or false');
	if (layers.some((layer) => typeof layer !== 'string')) refuse('layers', 'a list of paths');
	if (scope !== undefined && !/^\s*[^\s{};@][^{};]*$/.test(scope)) refuse('scope', 'a CSS selector');
	// A Promise or a Response has no keys, and is told from plain data by its tag.
	if (typeof userStyles === 'object' && (Symbol.toStringTag in userStyles || !isUserStyles(Object.keys(userStyles)))) {
		refuse('userStyles', 'what /wp/v2/global-styles/<id> gives, with "settings" and "styles"');
	}
	const inputs = { parent, layers, userStyles, partials };
	return { wordpress, ...inputs, dropDisabledPresets, url, parentUrl, scope, variations, tokens };
}
