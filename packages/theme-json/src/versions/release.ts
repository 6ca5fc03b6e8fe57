import {
	coreBlocks,
	fromPlain,
	type Has,
	hasTrait,
	known,
	memoised,
	type ThemeFacts,
	themeFacts,
	type Trait,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { toValue } from '../php/tree.ts';
import { type BlockTypes, toBlockType } from './block-types.ts';
import { type Element, ELEMENTS } from './elements.ts';
import { PRESET_KINDS, type PresetKind } from './presets.ts';
import { PROPERTIES, type Property } from './properties.ts';
import { type SelectorSyntax, selectorSyntax } from './selectors.ts';
import { type Branch, settingsShape, styleShape } from './shapes.ts';

/**
 * Core registers its blocks by name, but those without a render callback after all others, and rules come in that order.
 * The list has the late blocks that bring default styles or block styles.
 */
const LATE_BLOCKS: readonly string[] = [
	'core/columns',
	'core/pullquote',
	'core/quote',
	'core/separator',
	'core/social-links',
	'core/table',
];

/** All that the stages know of one WordPress version. */
export interface Release {
	version: WordPressVersion;
	has: Has;
	facts: ThemeFacts;
	presets: readonly PresetKind[];
	properties: readonly Property[];
	elements: ReadonlyMap<string, Element>;
	syntax: SelectorSyntax;
	shapes: { rootSettings: Branch; blockSettings: Branch; rootStyle: Branch; nestedStyle: Branch };
	coreBlocks: BlockTypes;
}

export const releaseFor: (version: WordPressVersion) => Release = memoised(prepare);

function prepare(version: WordPressVersion): Release {
	const has: Has = memoised((trait: Trait) => hasTrait(version, trait));
	const presets = known(PRESET_KINDS, has);
	const properties = known(PROPERTIES, has);
	const syntax = selectorSyntax(has);
	const blocks = Object.entries(coreBlocks(version)).map(([name, { selectors, supports, styles }]) =>
		toBlockType(name, toValue(fromPlain({ selectors, supports, styles })), syntax, has),
	);
	blocks.sort((a, b) => Number(LATE_BLOCKS.includes(a.name)) - Number(LATE_BLOCKS.includes(b.name)));
	return {
		version,
		has,
		facts: themeFacts(version),
		presets,
		properties,
		elements: new Map(known(ELEMENTS, has).map((element) => [element.name, element])),
		syntax,
		shapes: {
			rootSettings: settingsShape('root', presets, has),
			blockSettings: settingsShape('block', presets, has),
			rootStyle: styleShape('root', properties, has),
			nestedStyle: styleShape('nested', properties, has),
		},
		coreBlocks: new Map(blocks.map((block) => [block.name, block])),
	};
}

/** A version with the blocks and block styles that a project adds to it. */
export interface Site {
	release: Release;
	blocks: BlockTypes;
}
