import { isEmpty, toText } from '../php/scalars.ts';
import {
	at,
	Draft,
	EMPTY,
	isTree,
	itemsAt,
	listOf,
	overlay,
	type Path,
	type Tree,
	treeAt,
	type Value,
	without,
} from '../php/tree.ts';
import { ORIGINS, type PresetKind } from '../versions/presets.ts';
import type { Release } from '../versions/release.ts';
import { SCALE_PATH } from './layer.ts';
import { settingsPaths } from './migrate.ts';
import { withScaleSizes } from './spacing-scale.ts';

export const IMAGE_PATH: readonly string[] = ['background', 'backgroundImage'];

/**
 * Lays a layer over those before it. Preset lists and background images are replaced whole, all else key by key.
 * Matches `WP_Theme_JSON::merge()`.
 */
export function merge(below: Tree, layer: Tree, release: Release): Tree {
	const merged = overlay(below, layer);
	return replaceImages(replacePresets(merged, completeScales(merged, layer), release), layer, release);
}

/** A scale takes the keys that it lacks from the origins before it. */
function completeScales(merged: Tree, layer: Tree): Tree {
	let result = layer;
	let scale = EMPTY;
	for (const origin of ORIGINS) {
		scale = overlay(scale, treeAt(merged, ...SCALE_PATH, origin));
		if (at(layer, ...SCALE_PATH, origin) !== undefined) result = withScaleSizes(result, origin, scale);
	}
	return result;
}

function replacePresets(merged: Tree, layer: Tree, release: Release): Tree {
	const draft = new Draft(merged);
	for (const path of settingsPaths(layer)) {
		const settings = treeAt(layer, ...path);
		for (const kind of release.presets) {
			for (const [origin, list] of treeAt(settings, ...kind.path)) {
				if (!isTree(list)) continue;
				const reserved = origin === 'theme' ? reservedSlugs(merged, path, kind, release) : [];
				const isFree = (preset: Value): boolean => ![undefined, ...reserved].includes(at(preset, 'slug'));
				const allowed = reserved.length > 0 ? listOf(itemsAt(list).filter(isFree)) : list;
				const listPath = [...path, ...kind.path, origin];
				if (at(draft.tree, ...listPath) !== allowed) draft.set(listPath, allowed);
			}
		}
	}
	return draft.tree;
}

/**
 * The slugs of core's presets that a theme may not redefine in the settings at `path`. Matches
 * `WP_Theme_JSON::get_default_slugs()`.
 */
export function reservedSlugs(merged: Tree, path: Path, kind: PresetKind, { has }: Release): (Value | undefined)[] {
	if (!kind.defaultsSwitch) return [];
	const own = has('blockDefaultSwitches') ? treeAt(merged, ...path, kind.path[0]) : EMPTY;
	const group = own.has(kind.defaultsSwitch) ? own : treeAt(merged, 'settings', kind.path[0]);
	if (isEmpty(group.get(kind.defaultsSwitch))) return [];
	return [['settings'], path].flatMap((from) =>
		itemsAt(merged, ...from, ...kind.path, 'default').map((preset) => at(preset, 'slug')),
	);
}

function replaceImages(merged: Tree, layer: Tree, { has }: Release): Tree {
	const draft = new Draft(merged);
	const replace = (style: Value | undefined, ...path: Path): void => {
		const image = at(style, ...IMAGE_PATH);
		if (image !== undefined) draft.set([...path, ...IMAGE_PATH], image);
	};
	if (has('rootImageReplaced')) replace(layer.get('styles'), 'styles');
	if (!has('blockBackgrounds')) return draft.tree;
	for (const [name, block] of treeAt(layer, 'styles', 'blocks')) {
		replace(block, 'styles', 'blocks', name);
		for (const [element, style] of treeAt(block, 'elements'))
			replace(style, 'styles', 'blocks', name, 'elements', element);
	}
	return draft.tree;
}

/** As `merge`, except that presets of the lower layer stay unless the upper one has the same slug. */
export function mergeKeepingPresets(below: Tree, layer: Tree, release: Release): Tree {
	const draft = new Draft(merge(below, layer, release));
	for (const settings of settingsPaths(below)) {
		for (const kind of release.presets) {
			const path = [...settings, ...kind.path, 'theme'];
			if (at(below, ...path) === undefined) continue;
			const presets = [...itemsAt(below, ...path), ...itemsAt(draft.tree, ...path)];
			const bySlug = new Map(presets.map((preset): [string, Value] => [toText(at(preset, 'slug')), preset]));
			draft.set(path, listOf([...bySlug.values()]));
		}
	}
	return draft.tree;
}

/** Removes core's presets of each kind that the theme has switched off. WordPress only hides them in the editor. */
export function dropDisabledPresets(theme: Tree, release: Release): Tree {
	let result = theme;
	for (const { path, defaultsSwitch } of release.presets) {
		if (defaultsSwitch && at(theme, 'settings', path[0], defaultsSwitch) === false) {
			result = without(result, 'settings', ...path, 'default');
		}
	}
	return result;
}
