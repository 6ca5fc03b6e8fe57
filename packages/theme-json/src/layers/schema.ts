import { memoised } from '@unplugin-wordpress/core';
import { blockCustomStates, blockPseudoClasses } from '../versions/elements.ts';
import type { Release, Site } from '../versions/release.ts';
import { type Branch, branch, each, elementsShape } from '../versions/shapes.ts';

export interface Schema {
	settings: Branch;
	styles: Branch;
	/** What one of a block's styles may hold. */
	blockStyle(block: string): Branch;
}

/** The part of a schema that is the same whichever blocks a site has. */
interface StateShapes {
	elements: Branch;
	block(name: string): Branch;
	/** Adds the pseudo-classes and viewports of a block to a shape. */
	responsive(name: string, base: Branch, inViewport: Branch): Branch;
}

/** By release, and then by the keys of the viewports with a space between them. */
const stateShapesOf = memoised((release: Release) =>
	memoised((keys: string) => stateShapes(release, keys.match(/\S+/g) ?? [])),
);

/**
 * The keys that a site keeps of a theme.json. Those of a block are worked out only when a theme names it. Matches the
 * schema that `WP_Theme_JSON::sanitize()` builds.
 */
export function schemaOf({ release, blocks }: Site, viewports: readonly string[]): Schema {
	const { shapes } = release;
	const { elements, block, responsive } = stateShapesOf(release)(viewports.join(' '));
	const perBlock = (shape: (name: string) => Branch): Branch => ({
		get: (name) => (blocks.has(name) ? shape(name) : undefined),
		keys: () => blocks.keys(),
	});

	const withContents = (base: Branch): Branch =>
		branch(
			[
				['elements', elements],
				['blocks', perBlock(block)],
			],
			base,
		);
	const [section, nestedSection] = [withContents(shapes.rootStyle), withContents(shapes.nestedStyle)];
	const blockStyle = memoised((name: string) => responsive(name, section, nestedSection));
	const blockWithStyles = (name: string): Branch => {
		const slugs = blocks.get(name)?.styles ?? [];
		const variations: Branch = {
			get: (slug) => (slugs.includes(slug) ? blockStyle(name) : undefined),
			keys: () => slugs,
		};
		return branch([['variations', variations]], block(name));
	};

	return {
		settings: branch([['blocks', perBlock(() => shapes.blockSettings)]], shapes.rootSettings),
		styles: branch([['blocks', perBlock(blockWithStyles)]], section),
		blockStyle,
	};
}

function stateShapes({ has, shapes, elements: known }: Release, viewports: readonly string[]): StateShapes {
	const style = shapes.nestedStyle;
	const elements = elementsShape([...known.values()], style, viewports, has);
	const withPseudoClasses = (name: string, base: Branch): Branch =>
		branch(each(blockPseudoClasses(name, has), style), base);
	const responsive = (name: string, base: Branch, inViewport: Branch): Branch =>
		branch(each(viewports, withPseudoClasses(name, inViewport)), withPseudoClasses(name, base));

	const withElements = branch([['elements', elements]], style);
	const block = (name: string): Branch =>
		branch(
			each(blockCustomStates(name, has), withPseudoClasses(name, style)),
			responsive(name, withElements, withElements),
		);
	return { elements, responsive, block: memoised(block) };
}
