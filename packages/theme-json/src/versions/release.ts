import { coreBlocks, fromPlain, type ThemeFacts, themeFacts, type WordPressVersion } from '@unplugin-wordpress/core';
import { toValue } from '../php/tree.ts';
import { type BlockTypes, toBlockType } from './block-types.ts';
import { type Element, ELEMENTS } from './elements.ts';
import { PRESET_KINDS, type PresetKind } from './presets.ts';
import { PROPERTIES, type Property } from './properties.ts';
import { type SelectorSyntax, selectorSyntax } from './selectors.ts';
import { type Branch, settingsShape, styleShape } from './shapes.ts';
import { type Has, known, LATE_BLOCKS, traitsOf } from './traits.ts';

/** All that the stages know of one WordPress release. */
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

const releases = new Map<WordPressVersion, Release>();

export function releaseFor(version: WordPressVersion): Release {
	const release = releases.get(version) ?? prepare(version);
	releases.set(version, release);
	return release;
}

function prepare(version: WordPressVersion): Release {
	const has = traitsOf(version);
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

/** A release with the blocks and block styles that a project adds to it. */
export interface Site {
	release: Release;
	blocks: BlockTypes;
}
