import { at, isList, isTree, type Tree, treeAt, type Value, withValue } from '../php/tree.ts';
import type { Site } from '../versions/release.ts';
import type { Branch, Shape } from '../versions/shapes.ts';
import { schemaOf } from './schema.ts';
import { mediaQueries, viewportWidths } from './viewports.ts';

/**
 * Keeps the settings and styles that the site knows, with their `var:` shorthands written out. Matches
 * `WP_Theme_JSON::sanitize()`.
 */
export function sanitise(theme: Tree, site: Site): Tree {
	const { has } = site.release;
	const schema = schemaOf(site, [...mediaQueries(theme, has).keys()]);
	const settings = treeAt(theme, 'settings');
	const kept = keepKeys(settings, schema.settings);
	const setsViewport = has('viewports') && settings.has('viewport');
	return new Map<string, Value>([
		['settings', setsViewport ? withValue(kept, ['viewport'], viewportWidths(at(settings, 'viewport'))) : kept],
		['styles', keepKeys(treeAt(theme, 'styles'), schema.styles)],
	]);
}

/** Matches `WP_Theme_JSON::remove_keys_not_in_schema()`. */
export function keepKeys(tree: Tree, shape: Branch): Tree {
	return mapValues(tree, (value, key) => keep(value, shape.get(key)));
}

function keep(value: Value, shape: Shape | undefined): Value | undefined {
	if (shape === undefined) return undefined;
	if (shape === 'any') return expandShorthands(value);
	if (shape === 'flag') return typeof value === 'boolean' ? value : undefined;
	if (!isTree(value)) return undefined;
	if (isList(value)) {
		const { items } = shape;
		return mapValues(value, (item) => (items && isTree(item) ? keepKeys(item, items) : expandShorthands(item)));
	}
	const kept = keepKeys(value, shape);
	return kept.size > 0 ? kept : undefined;
}

function expandShorthands(value: Value): Value {
	if (isTree(value)) return mapValues(value, expandShorthands);
	return typeof value === 'string' ? expandShorthand(value) : value;
}

/**
 * `var:preset|color|base` stands for `var(--wp--preset--color--base)`. The slug is taken as written. Matches
 * `WP_Theme_JSON::convert_custom_properties()`.
 */
export function expandShorthand(text: string): string {
	return text.startsWith('var:') ? `var(--wp--${text.slice('var:'.length).replaceAll('|', '--')})` : text;
}

/** Leaves out what becomes `undefined`. Returns the tree itself where no value changes, which spares most copies. */
function mapValues(tree: Tree, change: (value: Value, key: string) => Value | undefined): Tree {
	let copy: Map<string, Value> | undefined;
	for (const [key, value] of tree) {
		const changed = change(value, key);
		if (changed === undefined) (copy ??= new Map(tree)).delete(key);
		else if (changed !== value) (copy ??= new Map(tree)).set(key, changed);
	}
	return copy ?? tree;
}
