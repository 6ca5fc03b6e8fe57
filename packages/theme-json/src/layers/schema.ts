import { memoised } from '@unplugin-wordpress/core';
import { at, isList, isTree, mapText, mapValues, type Tree, treeAt, type Value, withValue } from '../php-values.ts';
import type { BlockType, Release, Site } from '../versions/release.ts';
import { mediaQueries, viewportWidths } from './sheet.ts';

/** What WordPress keeps at some place of a theme.json: anything, a boolean, or an object with certain keys. */
export type Shape = 'any' | 'flag' | Branch;

export interface Branch {
	fields: ReadonlyMap<string, Shape>;
	/** The shape of any other key, where the keys are names of blocks or slugs of block styles. */
	named?: Shape | undefined;
	/** The shape of each item, where a list may stand here. */
	items?: Shape | undefined;
}

/** The keys of theme.json that a version knows. */
export const schemaOf: (release: Release) => Branch = memoised(({ schema }) => {
	const branches: Branch[] = [];
	for (const node of schema) {
		const shapeOf = (key: string): Shape | undefined =>
			typeof node[key] === 'number' ? branches[node[key]] : node[key];
		const keys = Object.keys(node).filter((key) => key !== '*' && key !== '0');
		const fields = new Map(keys.map((key) => [key, shapeOf(key) ?? 'any']));
		branches.push({ fields, named: shapeOf('*'), items: shapeOf('0') });
	}
	return branches.at(-1) ?? { fields: new Map() };
});

/**
 * Keeps the settings and styles that the site knows, with their `var:` shorthands written out. Matches
 * `WP_Theme_JSON::sanitize()` and `remove_keys_not_in_schema()`.
 */
export function sanitise(theme: Tree, { release, blocks }: Site): Tree {
	const viewports = mediaQueries(theme, release.has);

	/** Below `variations`, `block` is the block that the styles belong to. */
	const keepKeys = (tree: Tree, { fields, named }: Branch, block?: BlockType): Tree =>
		mapValues(tree, (value, key) => {
			if (!named)
				return key.startsWith('@') && !viewports.has(key)
					? undefined
					: keep(value, fields.get(key), key === 'variations' ? block : undefined);
			if (block) return block.styles.includes(key) ? keep(value, named) : undefined;
			return blocks.has(key) ? keep(value, fields.get(key) ?? named, blocks.get(key)) : undefined;
		});

	const keep = (value: Value, shape: Shape | undefined, block?: BlockType): Value | undefined => {
		if (shape === 'any') return mapText(value, expandShorthand);
		if (shape === 'flag') return typeof value === 'boolean' ? value : undefined;
		if (shape === undefined || !isTree(value)) return undefined;
		if (isList(value)) {
			const { items } = shape;
			return mapValues(value, (item) =>
				typeof items === 'object' && isTree(item) ? keepKeys(item, items) : mapText(item, expandShorthand),
			);
		}
		const kept = keepKeys(value, shape, block);
		return kept.size > 0 ? kept : undefined;
	};

	const kept = keepKeys(theme, schemaOf(release));
	const settings = treeAt(theme, 'settings');
	if (!release.has('viewports') || !settings.has('viewport')) return kept;
	return withValue(kept, ['settings', 'viewport'], viewportWidths(at(settings, 'viewport')));
}

/**
 * `var:preset|color|base` stands for `var(--wp--preset--color--base)`. The slug is taken as written. Matches
 * `WP_Theme_JSON::convert_custom_properties()`.
 */
export function expandShorthand(text: string): string {
	return text.startsWith('var:') ? `var(--wp--${text.slice('var:'.length).replaceAll('|', '--')})` : text;
}
