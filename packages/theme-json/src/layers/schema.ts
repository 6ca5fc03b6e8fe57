import { blockCustomStates, blockPseudoClasses } from '../versions/elements.ts';
import type { Site } from '../versions/release.ts';
import { type Branch, branch, each, elementsShape } from '../versions/shapes.ts';

export interface Schema {
	settings: Branch;
	styles: Branch;
	/** What one of a block's styles may hold. */
	blockStyle(block: string): Branch;
}

/** The keys that a site keeps of a theme.json. Those of a block are worked out only when a theme names it. */
export function schemaOf({ release, blocks }: Site, viewports: readonly string[]): Schema {
	const { has, shapes } = release;
	const style = shapes.nestedStyle;
	const elements = elementsShape([...release.elements.values()], style, viewports, has);
	const perBlock = (shape: (name: string) => Branch): Branch => ({
		get: (name) => (blocks.has(name) ? shape(name) : undefined),
		keys: () => blocks.keys(),
	});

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

	const section = (base: Branch): Branch =>
		branch(
			[
				['elements', elements],
				['blocks', perBlock(block)],
			],
			base,
		);
	const blockStyle = (name: string): Branch => responsive(name, section(shapes.rootStyle), section(style));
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
		styles: branch([['blocks', perBlock(blockWithStyles)]], section(shapes.rootStyle)),
		blockStyle,
	};
}
