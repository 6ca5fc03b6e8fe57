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

/** Whether this is a development build. */
declare const SCRIPT_DEBUG: boolean;

// These patterns lack the dot, so that they do not repeat the default exports of "vite/client" where both are used.

declare module '*module.css' {
	const classes: Readonly<Record<string, string>>;
	export default classes;
}

declare module '*module.scss' {
	const classes: Readonly<Record<string, string>>;
	export default classes;
}

declare module '*module.sass' {
	const classes: Readonly<Record<string, string>>;
	export default classes;
}

declare module '*.css' {}
declare module '*.scss' {}
declare module '*.sass' {}

declare module '*svg' {
	/** The result is a React element. It is spelt out, since React's types may not be installed. */
	export function ReactComponent(props: Readonly<Record<string, unknown>>): { type: 'svg'; props: object; key: null };
	const url: string;
	export default url;
}

// Where Vite's declaration comes first, this adds the component to it.
declare module '*.svg' {
	export { ReactComponent } from '*svg';
}

declare module '*avif' {
	const url: string;
	export default url;
}

declare module '*gif' {
	const url: string;
	export default url;
}

declare module '*jpeg' {
	const url: string;
	export default url;
}

declare module '*jpg' {
	const url: string;
	export default url;
}

declare module '*png' {
	const url: string;
	export default url;
}

declare module '*webp' {
	const url: string;
	export default url;
}

declare module '*woff2' {
	const url: string;
	export default url;
}
