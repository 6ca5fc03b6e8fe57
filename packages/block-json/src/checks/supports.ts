import { hasTrait, type Trait } from '@unplugin-wordpress/core';
import type { Block } from './block.ts';
import { BOOLEAN, OBJECT, type Shape, type Shapes, STRINGS } from './shapes.ts';

function flags(...names: string[]): Shapes {
	return Object.fromEntries(names.map((name) => [name, BOOLEAN]));
}

function newerFlag(needs: Trait): Shape {
	return { ...BOOLEAN, needs };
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
	fitText: newerFlag('fitTextSupport'),
	textIndent: newerFlag('textIndent'),
};

const FEATURES: Shapes = {
	...flags('alignWide', 'anchor', 'className', 'customClassName', 'html', 'inserter', 'lock', 'multiple'),
	...flags('renaming', 'reusable', 'splitting'),
	align: someOf('left', 'center', 'right', 'wide', 'full', 'none'),
	allowedBlocks: newerFlag('allowedBlocksSupport'),
	ariaLabel: { kinds: ['boolean', 'object'] },
	autoRegister: newerFlag('autoRegisterSupport'),
	background: group({ ...flags('backgroundImage', 'backgroundSize'), gradient: newerFlag('backgroundGradient') }),
	color: group(flags('background', 'text', 'link', 'gradients', 'heading', 'button', 'enableContrastChecker')),
	contentRole: newerFlag('contentRoleSupport'),
	customCSS: newerFlag('customCssSupport'),
	dimensions: group({
		...flags('aspectRatio', 'minHeight'),
		height: newerFlag('dimensions'),
		width: newerFlag('dimensions'),
		minWidth: newerFlag('minWidth'),
	}),
	filter: group(flags('duotone')),
	interactivity: group(flags('clientNavigation', 'interactive')),
	layout: group({
		...flags('allowSwitching', 'allowEditing', 'allowInheriting', 'allowSizingOnChildren', 'allowOrientation'),
		...flags('allowVerticalAlignment', 'allowJustification', 'allowCustomContentAndWideSize'),
		allowWrap: newerFlag('allowWrapSupport'),
		default: OBJECT,
	}),
	listView: newerFlag('listViewSupport'),
	position: group(flags('sticky', 'fixed')),
	shadow: { kinds: ['boolean', 'object'] },
	spacing: group(SPACING),
	typography: group(TYPOGRAPHY),
	visibility: newerFlag('visibilitySupport'),
	__experimentalBorder: group(flags('color', 'radius', 'style', 'width')),
};

export const SUPPORTS: Shape = { ...OBJECT, keys: FEATURES, open: true };

/** Keys that are often written one level too high, with the object that they belong in. */
const HOMES: readonly [from: string[], keys: readonly string[], home: string][] = [
	[[], ['autoRegister', 'inserter', 'interactivity', 'multiple'], 'supports'],
	[['supports'], ['blockGap', 'margin', 'padding'], 'supports.spacing'],
	[['supports'], ['fontSize', 'lineHeight'], 'supports.typography'],
];

/** Checks the rules of `supports` that its schema cannot express. */
export function checkSupports(block: Block, needsInteractivity: boolean): void {
	for (const [from, keys, home] of HOMES) {
		for (const key of keys.filter((name) => block.get(...from, name) !== undefined)) {
			block.report('block/unknown-key', [...from, key], 'is in the wrong place.', `Move it into "${home}".`, 'key');
		}
	}
	const isAutomatic =
		block.get('supports', 'autoRegister') === true && hasTrait(block.wordpress, 'autoRegisterSupport');
	if (isAutomatic && !block.rendersOnServer) {
		const message = 'only works for a block that renders on the server, and this one has no "render".';
		const hint = 'Add "render": "file:./render.php", unless PHP gives the block a render_callback.';
		block.report('block/auto-register-without-render', ['supports', 'autoRegister'], message, hint);
	}
	const interactivity = ['supports', 'interactivity'];
	if (needsInteractivity && block.get(...interactivity) !== true && !block.get(...interactivity, 'interactive')) {
		const message =
			'uses the Interactivity API, but "supports.interactivity" does not say so. The server leaves its directives unprocessed.';
		const hint = 'Set "supports.interactivity" to true, or to { "interactive": true }.';
		block.report('block/interactivity-not-declared', ['viewScriptModule'], message, hint);
	}
}
