/** The presets and styles of a theme.json. Values are CSS as the compiler prints it, and are not sanitised. */
export interface ThemePreview extends StylePreview {
	gradients: PresetPreview[];
	fontSizes: PresetPreview[];
	fontFamilies: PresetPreview[];
	spacingSizes: PresetPreview[];
	/** The font files that lie in the theme, by absolute path. */
	fontFaces: { family: string; weight: string; style: string; file: string }[];
	variations: VariationPreview[];
	blockStyles: VariationPreview[];
}

/** A file in the theme's `styles` folder, by its path in the theme. */
export interface VariationPreview extends StylePreview {
	title: string;
	file: string;
}

/** What the theme, or one of its style variations, looks like. */
export interface StylePreview {
	/** The custom properties that other values may refer to. */
	variables: ReadonlyMap<string, string>;
	/** The declarations of the page's body, or of the block that a block style applies to. */
	declarations: ReadonlyMap<string, string>;
	palette: PresetPreview[];
}

export interface PresetPreview {
	name: string;
	slug: string;
	value: string;
}
