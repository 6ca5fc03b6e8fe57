import { isAtLeast, type WordPressVersion } from './versions.ts';

/**
 * Every way in which versions differ, each with the first version that has it. No other file names a version, and what
 * a version ships is in `data/`.
 */
const SINCE = {
	/** WordPress ships the `react-jsx-runtime` script. */
	jsxRuntime: '6.6',
	/** A classic script can declare the script modules that it imports. */
	moduleDependencies: '7.0',

	/** The `wp-theme` stylesheet defines the `--wpds-` custom properties. */
	designTokens: '7.1',

	/** What register.php calls. A project's header may name a version that is older than any in `data/`. */
	blockMetadata: '5.5',
	environmentType: '5.5',
	inlineScriptTags: '5.7',
	blockStylesheets: '5.9',
	scriptModules: '6.5',
	/** `WP_Theme_JSON_Data::get_theme_json()`. */
	themeJsonData: '6.6',

	/** Keys of block.json. */
	attributeRole: '6.7',
	variationsFile: '6.7',
	allowedBlocksSupport: '6.9',
	contentRoleSupport: '6.9',
	fitTextSupport: '6.9',
	visibilitySupport: '6.9',
	allowWrapSupport: '7.0',
	autoRegisterSupport: '7.0',
	customCssSupport: '7.0',
	listViewSupport: '7.0',
	dimensions: '7.0',
	textIndent: '7.0',
	backgroundGradient: '7.1',
	minWidth: '7.1',
	stateSelectors: '7.1',
	/** The editor refuses a block that is its own only parent. */
	refusesOwnParent: '6.8',

	/** Block Hooks reach the first and last child of these containers. */
	navigationHooks: '6.5',
	templatePartHooks: '6.7',
	postHooks: '6.8',
	/** A block with `"multiple": false` is hooked only once. */
	singleHookedBlocks: '6.7',
	patternSubfolders: '6.8',
	/** Serialized attributes escape a backslash too. */
	escapedBackslashes: '6.9',
	navigationOverlays: '7.0',

	// The rest is theme.json.
	/** Blocks and elements take backgrounds, with `file:` URLs, `ref`, an attachment and defaults for uploads. */
	blockBackgrounds: '6.7',
	/** The custom CSS after the stylesheet no longer repeats that of the blocks. */
	customCssOnce: '6.7',
	/** A font size can be fluid although the theme's typography is not. */
	fluidPresetOptIn: '6.7',

	/** A later layer's page background replaces the earlier one whole, as those of blocks do. */
	rootImageReplaced: '6.8',
	/** A theme with `file:` backgrounds is read a second time once they are resolved. */
	rereadAfterFileUrls: '6.8',
	/** A block style's feature selectors lose the block's selector even where no space follows it. */
	compoundStyleFeatures: '6.8',

	/** `defaultPalette` and its like count in a block's own settings. */
	blockDefaultSwitches: '6.9',

	/** Block styles are compiled as if the theme had block gaps switched on. */
	blockStylesAssumeGap: '7.0',
	blockStyleGaps: '7.0',

	/** `@mobile`, `@tablet` and `settings.viewport`. */
	viewports: '7.1',
	/** A pseudo-class applies to a block's feature selectors too. */
	pseudoFeatures: '7.1',
	/** Selector lists are split at top-level commas only, and joined with a space. */
	parsedSelectorLists: '7.1',
	/** A block style's class goes into the first compound of each feature selector. */
	insertedStyleClass: '7.1',
	/** A block's preset variables go on its feature selectors, and its preset classes weigh no more than others. */
	featurePresets: '7.1',
	/** `selectors.css` in block.json. */
	customCssSelector: '7.1',
	/** A button's percentage width leaves room for the gap. */
	buttonWidthGap: '7.1',
	/** Values that are neither text nor a number are left out, not printed as `Array`, `1` or nothing. */
	scalarValuesOnly: '7.1',
	/** `transform` and shape functions pass the CSS filter. */
	safeShapeFunctions: '7.1',
} as const;

/** The first version that no longer has a trait. */
const UNTIL: Readonly<Partial<Record<string, string>>> = { blockStyleGaps: '7.1' };

export type Trait = keyof typeof SINCE;
export type Has = (trait: Trait) => boolean;

export function firstVersionWith(trait: Trait): WordPressVersion {
	return SINCE[trait];
}

export function hasTrait(version: WordPressVersion, trait: Trait): boolean {
	const until = UNTIL[trait];
	return isAtLeast(version, SINCE[trait]) && !(until && isAtLeast(version, until));
}
