import { isAtLeast } from '@unplugin-wordpress/core';
import type { Block } from './block.ts';
import { BOOLEAN, OBJECT, type Shape, type Shapes, STRINGS } from './shapes.ts';

function flags(...names: string[]): Shapes {
	return Object.fromEntries(names.map((name) => [name, BOOLEAN]));
}

function flagSince(since: string): Shape {
	return { ...BOOLEAN, since };
}

function group(keys: Shapes): Shape {
	return { kinds: ['boolean', 'object'], keys };
}

function someOf(...values: string[]): Shape {
	return { kinds: ['boolean', 'array'], items: { kinds: ['string'], values } };
}

const SIDES = someOf('top', 'right', 'bottom', 'left', 'vertical', 'horizontal');

const SPACING: Shapes = {
	margin: SIDES,
	padding: SIDES,
	blockGap: { ...SIDES, kinds: ['boolean', 'array', 'object'] },
	units: STRINGS,
};

const TYPOGRAPHY: Shapes = {
	...flags('fontSize', 'lineHeight', 'textColumns', '__experimentalFontFamily', '__experimentalFontStyle'),
	...flags('__experimentalFontWeight', '__experimentalLetterSpacing', '__experimentalTextDecoration'),
	...flags('__experimentalTextTransform', '__experimentalWritingMode'),
	textAlign: someOf('left', 'center', 'right'),
	defaultControls: OBJECT,
	fitText: flagSince('6.9'),
	textIndent: flagSince('7.0'),
};

const FEATURES: Shapes = {
	...flags('alignWide', 'anchor', 'className', 'customClassName', 'html', 'inserter', 'lock', 'multiple'),
	...flags('renaming', 'reusable', 'splitting'),
	align: someOf('left', 'center', 'right', 'wide', 'full', 'none'),
	allowedBlocks: flagSince('6.9'),
	ariaLabel: { kinds: ['boolean', 'object'] },
	autoRegister: flagSince('7.0'),
	background: group({ ...flags('backgroundImage', 'backgroundSize'), gradient: flagSince('7.1') }),
	color: group(flags('background', 'text', 'link', 'gradients', 'heading', 'button', 'enableContrastChecker')),
	contentRole: flagSince('6.9'),
	customCSS: flagSince('7.0'),
	dimensions: group({
		...flags('aspectRatio', 'minHeight'),
		height: flagSince('7.0'),
		width: flagSince('7.0'),
		minWidth: flagSince('7.1'),
	}),
	filter: group(flags('duotone')),
	interactivity: group(flags('clientNavigation', 'interactive')),
	layout: group({
		...flags('allowSwitching', 'allowEditing', 'allowInheriting', 'allowSizingOnChildren', 'allowOrientation'),
		...flags('allowVerticalAlignment', 'allowJustification', 'allowCustomContentAndWideSize'),
		allowWrap: flagSince('7.0'),
		default: OBJECT,
	}),
	listView: flagSince('7.0'),
	position: group(flags('sticky', 'fixed')),
	shadow: { kinds: ['boolean', 'object'] },
	spacing: group(SPACING),
	typography: group(TYPOGRAPHY),
	visibility: flagSince('6.9'),
	__experimentalBorder: group(flags('color', 'radius', 'style', 'width')),
};

export const SUPPORTS: Shape = { ...OBJECT, keys: FEATURES, open: true };

/** The attributes that WordPress adds to blocks by itself, or through one of their supports. */
export const ADDED_ATTRIBUTES: readonly string[] = [
	'align',
	'allowedBlocks',
	'anchor',
	'ariaLabel',
	'backgroundColor',
	'borderColor',
	'className',
	'fitText',
	'fontFamily',
	'fontSize',
	'gradient',
	'layout',
	'lock',
	'metadata',
	'style',
	'textColor',
];

/** Keys that are often written one level too high, with the object that they belong in. */
const HOMES: readonly [from: string[], keys: readonly string[], home: string][] = [
	[[], ['autoRegister', 'inserter', 'interactivity', 'multiple'], 'supports'],
	[['supports'], ['blockGap', 'margin', 'padding'], 'supports.spacing'],
	[['supports'], ['fontSize', 'lineHeight'], 'supports.typography'],
];

/** What the shape of `supports` does not tell. */
export function checkSupports(block: Block, usesInteractivity: boolean): void {
	for (const [from, keys, home] of HOMES) {
		for (const key of keys.filter((name) => block.get(...from, name) !== undefined)) {
			block.report('block/unknown-key', [...from, key], 'is in the wrong place.', `Move it into "${home}".`, 'key');
		}
	}
	if (block.get('supports', 'autoRegister') === true && !block.rendersOnServer && isAtLeast(block.wordpress, '7.0')) {
		block.report(
			'block/auto-register-without-render',
			['supports', 'autoRegister'],
			'only works for a block that renders on the server, and this one has no "render".',
			'Add "render": "file:./render.php", unless PHP gives the block a render_callback.',
		);
	}
	const interactivity = ['supports', 'interactivity'];
	if (usesInteractivity && block.get(...interactivity) !== true && !block.get(...interactivity, 'interactive')) {
		block.report(
			'block/interactivity-not-declared',
			['viewScriptModule'],
			'uses the Interactivity API, but "supports.interactivity" does not say so. The server leaves its directives unprocessed.',
			'Set "supports.interactivity" to true, or to { "interactive": true }.',
		);
	}
}
