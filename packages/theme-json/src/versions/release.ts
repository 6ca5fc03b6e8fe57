import {
	coreBlocks,
	type Has,
	hasTrait,
	memoised,
	themeFacts,
	type ThemeFacts,
	type Trait,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { at, isEmpty, isTree, itemsAt, toText, type Tree, treeAt, treeOf, type Value } from '../php-values.ts';
import { selectorSyntax, type SelectorSyntax } from './selectors.ts';

/** All that the stages know of one WordPress version. */
export interface Release extends ThemeFacts {
	has: Has;
	syntax: SelectorSyntax;
	coreBlocks: BlockTypes;
}

/** A version with the blocks and block styles that a project adds to it. */
export interface Site {
	release: Release;
	blocks: BlockTypes;
}

export const releaseFor: (version: WordPressVersion) => Release = memoised((version) => {
	const has: Has = memoised((trait: Trait) => hasTrait(version, trait));
	const blocks = new Map<string, BlockType>();
	const release = { ...themeFacts(version), has, syntax: selectorSyntax(has), coreBlocks: blocks };
	for (const name of release.blockOrder) {
		const { selectors, supports, styles } = coreBlocks(version)[name] ?? {};
		blocks.set(name, toBlockType(name, treeOf({ selectors, supports, styles }), release));
	}
	return release;
});

/** By feature, such as `border`: one selector, or one for each of its keys with `root` for the rest. */
export type FeatureSelectors = ReadonlyMap<string, string | ReadonlyMap<string, string>>;

/** What the compiler needs of a block.json. */
export interface BlockType {
	name: string;
	selector: string;
	features: FeatureSelectors;
	duotoneSelector: string | undefined;
	/** The slugs of its block styles. */
	styles: readonly string[];
	hasLayout: boolean;
	/** The block's default gap in a theme without block gaps. */
	fallbackGap: Value | undefined;
	defaultStyle: Value | undefined;
}

/** By name, in the order of registration. */
type BlockTypes = ReadonlyMap<string, BlockType>;

/** Matches `WP_Theme_JSON::get_blocks_metadata()`. */
export function toBlockType(name: string, metadata: Value, release: Release): BlockType {
	const selectors = treeAt(metadata, 'selectors');
	const supports = treeAt(metadata, 'supports');
	const selector =
		textAt(selectors, 'root') ??
		textAt(supports, '__experimentalSelector') ??
		`.wp-block-${name.replaceAll('core/', '').replaceAll('/', '-')}`;
	const legacyDuotone = at(supports, 'color', '__experimentalDuotone');

	return {
		name,
		selector,
		features: selectors.size > 0 ? declaredFeatures(selectors) : legacyFeatures(supports, selector, release),
		duotoneSelector:
			textAt(selectors, 'filter', 'duotone') ||
			(isEmpty(legacyDuotone) ? undefined : release.syntax.nest(selector, toText(legacyDuotone))),
		styles: itemsAt(metadata, 'styles').map((style) => toText(at(style, 'name') ?? style)),
		hasLayout: ['layout', '__experimentalLayout'].some(
			(key) => at(supports, key) === true || isTree(at(supports, key)),
		),
		fallbackGap: at(supports, 'spacing', 'blockGap', '__experimentalDefault'),
		defaultStyle: at(supports, '__experimentalStyle'),
	};
}

function textAt(tree: Tree, ...path: string[]): string | undefined {
	const value = at(tree, ...path);
	return typeof value === 'string' ? value : undefined;
}

function declaredFeatures(selectors: Tree): FeatureSelectors {
	const features = new Map<string, string | Map<string, string>>();
	for (const [feature, value] of selectors) {
		if (typeof value === 'string') features.set(feature, value);
		else if (isTree(value)) features.set(feature, new Map(Array.from(value, ([key, item]) => [key, toText(item)])));
	}
	features.delete('root');
	return features;
}

/** Before the Block Selectors API, a support could name a selector inside the block. */
function legacyFeatures(supports: Tree, root: string, { featureSupports, syntax }: Release): FeatureSelectors {
	const features = new Map<string, string>();
	for (const [support, feature] of Object.entries(featureSupports)) {
		const inner = textAt(supports, support, '__experimentalSelector');
		if (inner) features.set(feature, syntax.nest(root, inner));
	}
	return features;
}

export function mapFeatures(features: FeatureSelectors, change: (selector: string) => string): FeatureSelectors {
	const changed = new Map<string, string | Map<string, string>>();
	for (const [feature, value] of features) {
		if (typeof value === 'string') changed.set(feature, change(value));
		else changed.set(feature, new Map(Array.from(value, ([key, selector]) => [key, change(selector)])));
	}
	return changed;
}

/** The selector for a feature as a whole. */
export function featureRoot(features: FeatureSelectors, feature: string): string | undefined {
	const selectors = features.get(feature);
	return typeof selectors === 'string' ? selectors : selectors?.get('root');
}
