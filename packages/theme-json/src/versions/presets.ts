import type { Trait } from '@unplugin-wordpress/core';

export interface PresetKind {
	/** As in `--wp--preset--<name>--<slug>`. */
	name: string;
	/** Where its list stands in a settings object. */
	path: readonly [group: string, list: string];
	/** The key of a preset's value. */
	valueKey: string;
	/** The setting beside the list that, while on, keeps core's slugs from being redefined. */
	defaultsSwitch?: string;
	/** The classes of a preset, `.has-<slug>-<suffix>`, each with the property that it sets. */
	classes?: readonly (readonly [suffix: string, property: string])[];
	needs?: Trait;
}

/** In the order of their variables. Matches `WP_Theme_JSON::PRESETS_METADATA`. */
export const PRESET_KINDS: readonly PresetKind[] = [
	{
		name: 'aspect-ratio',
		path: ['dimensions', 'aspectRatios'],
		valueKey: 'ratio',
		defaultsSwitch: 'defaultAspectRatios',
	},
	{
		name: 'color',
		path: ['color', 'palette'],
		valueKey: 'color',
		defaultsSwitch: 'defaultPalette',
		classes: [
			['color', 'color'],
			['background-color', 'background-color'],
			['border-color', 'border-color'],
		],
	},
	{
		name: 'gradient',
		path: ['color', 'gradients'],
		valueKey: 'gradient',
		defaultsSwitch: 'defaultGradients',
		classes: [['gradient-background', 'background']],
	},
	{ name: 'duotone', path: ['color', 'duotone'], valueKey: 'colors', defaultsSwitch: 'defaultDuotone' },
	{
		name: 'font-size',
		path: ['typography', 'fontSizes'],
		valueKey: 'size',
		defaultsSwitch: 'defaultFontSizes',
		classes: [['font-size', 'font-size']],
	},
	{
		name: 'font-family',
		path: ['typography', 'fontFamilies'],
		valueKey: 'fontFamily',
		classes: [['font-family', 'font-family']],
	},
	{ name: 'spacing', path: ['spacing', 'spacingSizes'], valueKey: 'size', defaultsSwitch: 'defaultSpacingSizes' },
	{ name: 'shadow', path: ['shadow', 'presets'], valueKey: 'shadow', defaultsSwitch: 'defaultPresets' },
	{ name: 'border-radius', path: ['border', 'radiusSizes'], valueKey: 'size', needs: 'radiusPresets' },
	{ name: 'dimension', path: ['dimensions', 'dimensionSizes'], valueKey: 'size', needs: 'dimensions' },
];

/** The origin of a layer. Each origin has preset lists of its own. */
export type Origin = 'default' | 'blocks' | 'theme' | 'custom';
export const ORIGINS: readonly Origin[] = ['default', 'blocks', 'theme', 'custom'];
export const PRINTED_ORIGINS: readonly Origin[] = ['default', 'theme', 'custom'];

export function presetVariable(kind: PresetKind, name: string): string {
	return `--wp--preset--${kind.name}--${name}`;
}
