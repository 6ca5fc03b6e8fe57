import { toText } from '../php/scalars.ts';
import { at, Draft, itemsAt, listOf, type Tree, type Value, without } from '../php/tree.ts';
import type { Release } from '../versions/release.ts';
import { merge } from './merge.ts';
import { settingsPaths } from './migrate.ts';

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
