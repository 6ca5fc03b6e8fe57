import { isEmpty } from '../php/scalars.ts';
import { at, Draft, isTree, overlay, type Tree, treeAt, without, withValue } from '../php/tree.ts';
import { type Origin, ORIGINS } from '../versions/presets.ts';
import type { Site } from '../versions/release.ts';
import { settingsPaths } from './migrate.ts';
import { sanitise } from './sanitise.ts';
import { withScaleSizes } from './spacing-scale.ts';

export const SCALE_PATH: readonly string[] = ['settings', 'spacing', 'spacingScale'];

/**
 * Makes a migrated theme.json ready to merge: sanitised, with its presets filed under their origin. Matches
 * `WP_Theme_JSON::__construct()`.
 */
export function toLayer(theme: Tree, origin: Origin, site: Site): Tree {
	const sanitised = applyAppearanceTools(sanitise(shareBlockStyles(theme, site), site));
	return fileScale(filePresets(sanitised, origin, site), origin);
}

/** `styles.variations` applies to every block that has a style of that name. */
function shareBlockStyles(theme: Tree, { blocks }: Site): Tree {
	const shared = treeAt(theme, 'styles', 'variations');
	if (shared.size === 0) return theme;
	const draft = new Draft(theme);
	for (const { name, styles } of blocks.values()) {
		for (const slug of styles) {
			const path = ['styles', 'blocks', name, 'variations', slug];
			const style = overlay(treeAt(shared, slug), treeAt(theme, ...path));
			if (style.size > 0) draft.set(path, style);
		}
	}
	return draft.tree;
}

/** Of all that `appearanceTools` switches on, only the block gap shows in CSS. */
function applyAppearanceTools(layer: Tree): Tree {
	if (at(layer, 'settings', 'appearanceTools') !== true) return layer;
	const applied = without(layer, 'settings', 'appearanceTools');
	const isDecided = treeAt(layer, 'settings', 'spacing').has('blockGap');
	return isDecided ? applied : withValue(applied, ['settings', 'spacing', 'blockGap'], true);
}

function filePresets(layer: Tree, origin: Origin, { release }: Site): Tree {
	const draft = new Draft(layer);
	for (const path of settingsPaths(layer)) {
		const settings = treeAt(layer, ...path);
		for (const kind of release.presets) {
			const list = at(settings, ...kind.path);
			if (list === undefined || !(isEmpty(list) || at(list, '0') !== undefined)) continue;
			draft.set([...path, ...kind.path], new Map([[origin, list]]));
		}
	}
	return draft.tree;
}

function fileScale(layer: Tree, origin: Origin): Tree {
	const setting = at(layer, ...SCALE_PATH);
	if (!isTree(setting)) return layer;
	const byOrigin = ORIGINS.some((key) => setting.has(key)) ? setting : new Map([[origin, setting]]);
	const filed = withValue(layer, SCALE_PATH, byOrigin);
	const scale = byOrigin.get(origin);
	return isTree(scale) ? withScaleSizes(filed, origin, scale) : filed;
}
