import type { Trait } from '@unplugin-wordpress/core';

/** Keys of `settings` that belong together. Preset lists and their switches are added from the preset kinds. */
export interface SettingGroup {
	group: string;
	keys: readonly string[];
	needs?: Trait;
	/** A block's settings cannot hold it. */
	rootOnly?: boolean;
	/** Anything but `true` and `false` is dropped. */
	flags?: boolean;
}

/** Matches `WP_Theme_JSON::VALID_SETTINGS`. */
export const SETTING_GROUPS: readonly SettingGroup[] = [
	{ group: 'background', keys: ['backgroundImage', 'backgroundSize'] },
	{ group: 'background', keys: ['gradient'], needs: 'backgroundGradient' },
	{ group: 'blockVisibility', keys: ['allowEditing'], needs: 'blockVisibility', rootOnly: true, flags: true },
	{ group: 'border', keys: ['color', 'radius', 'style', 'width'] },
	{
		group: 'color',
		keys: ['background', 'button', 'caption', 'custom', 'customDuotone', 'customGradient', 'heading', 'link', 'text'],
	},
	{ group: 'dimensions', keys: ['aspectRatio', 'minHeight'] },
	{ group: 'dimensions', keys: ['height', 'width'], needs: 'dimensions' },
	{ group: 'dimensions', keys: ['minWidth'], needs: 'minWidth' },
	{ group: 'layout', keys: ['allowCustomContentAndWideSize', 'allowEditing', 'contentSize', 'wideSize'] },
	{ group: 'lightbox', keys: ['allowEditing', 'enabled'] },
	{ group: 'lightbox', keys: ['allowEditing', 'enabled'], needs: 'typedLightbox', flags: true },
	{ group: 'position', keys: ['fixed', 'sticky'] },
	{ group: 'spacing', keys: ['blockGap', 'customSpacingSize', 'margin', 'padding', 'spacingScale', 'units'] },
	{ group: 'typography', keys: ['customFontSize', 'dropCap', 'fluid', 'fontStyle', 'fontWeight', 'letterSpacing'] },
	{
		group: 'typography',
		keys: ['lineHeight', 'textAlign', 'textColumns', 'textDecoration', 'textTransform', 'writingMode'],
	},
	{ group: 'typography', keys: ['textIndent'], needs: 'textIndent' },
	{ group: 'viewport', keys: ['mobile', 'tablet'], needs: 'viewports', rootOnly: true },
];

export const UNGROUPED_SETTINGS: readonly string[] = ['appearanceTools', 'custom', 'useRootPaddingAwareAlignments'];

export const FONT_FACE_KEYS: readonly string[] = [
	'ascentOverride',
	'descentOverride',
	'fontDisplay',
	'fontFamily',
	'fontFeatureSettings',
	'fontStretch',
	'fontStyle',
	'fontVariationSettings',
	'fontWeight',
	'lineGapOverride',
	'sizeAdjust',
	'src',
	'unicodeRange',
];
