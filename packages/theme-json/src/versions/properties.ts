import type { Trait } from '@unplugin-wordpress/core';
import { kebabCase } from '../php/scalars.ts';

/** A CSS property, and where a style object holds its value. */
export interface Property {
	name: string;
	path: readonly [group: string, ...keys: string[]];
	needs?: Trait | undefined;
}

const SIDES: readonly string[] = ['top', 'right', 'bottom', 'left'];
const CORNERS: readonly string[] = ['topLeft', 'topRight', 'bottomLeft', 'bottomRight'];
const LINE: readonly string[] = ['color', 'width', 'style'];
export const ROOT_VARIABLE_PREFIX = '--wp--style--root--';

/** A property that is named after its key. */
function plain(group: string, key: string, needs?: Trait): Property {
	return { name: kebabCase(key), path: [group, key], needs };
}

function box(key: string, prefix = ''): Property[] {
	return [
		{ name: prefix + key, path: ['spacing', key] },
		...SIDES.map((side): Property => ({ name: `${prefix}${key}-${side}`, path: ['spacing', key, side] })),
	];
}

/** In the order in which WordPress prints them. Matches `WP_Theme_JSON::PROPERTIES_METADATA`. */
export const PROPERTIES: readonly Property[] = [
	plain('dimensions', 'aspectRatio'),
	{ name: 'background', path: ['color', 'gradient'] },
	{ name: 'background-color', path: ['color', 'background'] },
	...['Image', 'Position', 'Repeat', 'Size'].map((key) => plain('background', `background${key}`)),
	plain('background', 'backgroundAttachment', 'blockBackgrounds'),
	{ name: 'border-radius', path: ['border', 'radius'] },
	...CORNERS.map((key): Property => ({ name: `border-${kebabCase(key)}-radius`, path: ['border', 'radius', key] })),
	...LINE.map((key): Property => ({ name: `border-${key}`, path: ['border', key] })),
	...SIDES.flatMap((side) =>
		LINE.map((key): Property => ({ name: `border-${side}-${key}`, path: ['border', side, key] })),
	),
	{ name: 'color', path: ['color', 'text'] },
	plain('typography', 'textAlign'),
	{ name: 'column-count', path: ['typography', 'textColumns'] },
	...['fontFamily', 'fontSize', 'fontStyle', 'fontWeight', 'letterSpacing', 'lineHeight'].map((key) =>
		plain('typography', key),
	),
	...box('margin'),
	plain('dimensions', 'minHeight'),
	plain('dimensions', 'minWidth', 'minWidth'),
	...['color', 'offset', 'style', 'width'].map((key): Property => ({ name: `outline-${key}`, path: ['outline', key] })),
	...box('padding'),
	...box('padding', ROOT_VARIABLE_PREFIX),
	plain('typography', 'textDecoration'),
	plain('typography', 'textShadow', 'textShadow'),
	plain('typography', 'textTransform'),
	plain('typography', 'textIndent', 'textIndent'),
	{ name: 'filter', path: ['filter', 'duotone'] },
	{ name: 'box-shadow', path: ['shadow'] },
	plain('dimensions', 'height', 'dimensions'),
	plain('dimensions', 'width', 'dimensions'),
	plain('typography', 'writingMode'),
];
