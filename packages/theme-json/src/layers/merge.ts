import type { PresetKind } from '@unplugin-wordpress/core';
import {
	at,
	type Change,
	EMPTY,
	isEmpty,
	isTree,
	itemsAt,
	listOf,
	overlay,
	type Path,
	toText,
	type Tree,
	treeAt,
	type Value,
	withValues,
} from '../php-values.ts';
import type { Release } from '../versions/release.ts';
import { ORIGINS, presetPlaces, SCALE_PATH, withScaleSizes } from './layer.ts';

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
	const changes: Change[] = [];
	for (const { settings, kind, path, value } of presetPlaces(layer, release)) {
		for (const [origin, list] of treeAt(value)) {
			if (!isTree(list)) continue;
			const reserved = origin === 'theme' ? reservedSlugs(merged, settings, kind, release) : [];
			const isFree = (preset: Value): boolean => ![undefined, ...reserved].includes(at(preset, 'slug'));
			const allowed = reserved.length > 0 ? listOf(itemsAt(list).filter(isFree)) : list;
			if (at(merged, ...path, origin) !== allowed) changes.push([[...path, origin], allowed]);
		}
	}
	return withValues(merged, changes);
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
	const owners = has('rootImageReplaced') ? [['styles']] : [];
	for (const [name, block] of has('blockBackgrounds') ? treeAt(layer, 'styles', 'blocks') : []) {
		owners.push(['styles', 'blocks', name]);
		for (const element of treeAt(block, 'elements').keys())
			owners.push(['styles', 'blocks', name, 'elements', element]);
	}
	const changes = owners.flatMap((owner): Change[] => {
		const image = at(layer, ...owner, ...IMAGE_PATH);
		return image === undefined ? [] : [[[...owner, ...IMAGE_PATH], image]];
	});
	return withValues(merged, changes);
}

/** As `merge`, except that presets of the lower layer stay unless the upper one has the same slug. */
export function mergeKeepingPresets(below: Tree, layer: Tree, release: Release): Tree {
	const merged = merge(below, layer, release);
	const changes = presetPlaces(below, release).flatMap(({ path, value }): Change[] => {
		if (at(value, 'theme') === undefined) return [];
		const presets = [...itemsAt(value, 'theme'), ...itemsAt(merged, ...path, 'theme')];
		const bySlug = new Map(presets.map((preset) => [toText(at(preset, 'slug')), preset]));
		return [[[...path, 'theme'], listOf([...bySlug.values()])]];
	});
	return withValues(merged, changes);
}
