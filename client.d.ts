// Types for what a build lets scripts import. Add "unplugin-wordpress/client" to "types" in tsconfig.json.

/** The generated `tokens.d.ts` fills this in with the theme's own tokens. */
interface UnpluginWordPressTheme {}

/** All of the theme's CSS. */
declare module 'virtual:wordpress/theme.css' {}

declare module 'virtual:wordpress/tokens' {
	type Group =
		| 'aspectRatio'
		| 'borderRadius'
		| 'color'
		| 'dimension'
		| 'fontFamily'
		| 'fontSize'
		| 'gradient'
		| 'layout'
		| 'shadow'
		| 'spacing'
		| 'viewport';
	type AnyTokens<Value> = Readonly<Record<Group, Readonly<Record<string, Value>>>> & {
		readonly custom: Readonly<Record<string, unknown>>;
	};

	/** Each token as a `var()`, which follows changes in the Site Editor. */
	export const tokens: UnpluginWordPressTheme extends { tokens: infer Own } ? Own : AnyTokens<string>;
	/** Each token's value at build time. */
	export const values: UnpluginWordPressTheme extends { values: infer Own } ? Own : AnyTokens<string | number>;
	export default tokens;
}
