import type { PresetKind } from '@unplugin-wordpress/core';
import {
	at,
	type Change,
	isEmpty,
	isNumeric,
	isTree,
	listOf,
	overlay,
	type Path,
	round,
	toNumber,
	toText,
	type Tree,
	treeAt,
	type Value,
	without,
	withValue,
	withValues,
} from '../php-values.ts';
import type { Release, Site } from '../versions/release.ts';
import { settingsPaths } from './migrate.ts';
import { sanitise } from './schema.ts';

/** The origin of a layer. Each origin has preset lists of its own. */
type Origin = 'default' | 'blocks' | 'theme' | 'custom';
export const ORIGINS: readonly Origin[] = ['default', 'blocks', 'theme', 'custom'];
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
	const changes = [...blocks.values()].flatMap(({ name, styles }) =>
		styles.flatMap((slug): Change[] => {
			const path = ['styles', 'blocks', name, 'variations', slug];
			const style = overlay(treeAt(shared, slug), treeAt(theme, ...path));
			return style.size > 0 ? [[path, style]] : [];
		}),
	);
	return withValues(theme, changes);
}

/** Of all that `appearanceTools` switches on, only the block gap shows in CSS. */
function applyAppearanceTools(layer: Tree): Tree {
	if (at(layer, 'settings', 'appearanceTools') !== true) return layer;
	const applied = without(layer, 'settings', 'appearanceTools');
	const isDecided = treeAt(layer, 'settings', 'spacing').has('blockGap');
	return isDecided ? applied : withValue(applied, ['settings', 'spacing', 'blockGap'], true);
}

/** Where a theme.json has presets of one kind. `settings` is the path of the page's settings, or of a block's. */
interface PresetPlace {
	settings: Path;
	kind: PresetKind;
	path: Path;
	value: Value;
}

export function presetPlaces(theme: Tree, { presets }: Release): PresetPlace[] {
	return settingsPaths(theme).flatMap((settings) => {
		const own = treeAt(theme, ...settings);
		return presets.flatMap((kind) => {
			const value = at(own, ...kind.path);
			return value === undefined ? [] : [{ settings, kind, path: [...settings, ...kind.path], value }];
		});
	});
}

function filePresets(layer: Tree, origin: Origin, { release }: Site): Tree {
	const changes = presetPlaces(layer, release).flatMap(({ path, value: list }): Change[] =>
		isEmpty(list) || at(list, '0') !== undefined ? [[path, new Map([[origin, list]])]] : [],
	);
	return withValues(layer, changes);
}

function fileScale(layer: Tree, origin: Origin): Tree {
	const setting = at(layer, ...SCALE_PATH);
	if (!isTree(setting)) return layer;
	const byOrigin = ORIGINS.some((key) => setting.has(key)) ? setting : new Map([[origin, setting]]);
	const filed = withValue(layer, SCALE_PATH, byOrigin);
	const scale = byOrigin.get(origin);
	return isTree(scale) ? withScaleSizes(filed, origin, scale) : filed;
}

const MEDIUM_SLUG = 50;
const MOST_BELOW_MEDIUM = 4;
/** Far above any real scale, and low enough that a typo cannot hang a build. */
export const MOST_STEPS = 1000;

/**
 * Adds the sizes of a scale to an origin's spacing presets. Listed presets win, and all are ordered by number. Matches
 * `WP_Theme_JSON::compute_spacing_sizes()` and `merge_spacing_sizes()`.
 */
export function withScaleSizes(theme: Tree, origin: Origin, scale: Tree): Tree {
	const path = ['settings', 'spacing', 'spacingSizes', origin];
	const generated = scaleSizes(scale);
	const listed = treeAt(theme, ...path);
	if (generated.length === 0) return withValue(theme, path, listed);
	const bySlug = new Map([...generated, ...listed.values()].map((preset) => [toText(at(preset, 'slug')), preset]));
	const ordered = [...bySlug].sort(([a], [b]) => toNumber(a) - toNumber(b));
	return withValue(theme, path, listOf(ordered.map(([, preset]) => preset)));
}

function scaleSizes(scale: Tree): Value[] {
	const [steps, medium, increment, operator, rawUnit] = ['steps', 'mediumStep', 'increment', 'operator', 'unit'].map(
		(key) => at(scale, key),
	);
	if (!isNumeric(steps) || steps === 0 || !isNumeric(medium) || !isNumeric(increment)) return [];
	if (rawUnit === undefined || (operator !== '+' && operator !== '*')) return [];

	const lowerUnit = toText(rawUnit).toLowerCase();
	const unit = lowerUnit === '%' ? '%' : lowerUnit.replace(/[^\w-]/g, '');
	const preset = (offset: number, size: string): Value =>
		new Map([
			['slug', String(MEDIUM_SLUG + offset * 10)],
			['size', size + unit],
		]);
	const by = Number(increment);
	const smaller = (size: number): number => (operator === '+' ? size - by : by > 1 ? size / by : size * by);
	const larger = (size: number): number => (operator === '+' ? size + by : by >= 1 ? size * by : size / by);

	const count = Math.min(Number(steps), MOST_STEPS);
	const middle = round(count / 2, 0);
	const sizes = [preset(0, toText(medium))];
	let above = count - middle;
	for (let step = 1, size = Number(medium); step < middle && step <= MOST_BELOW_MEDIUM; step++) {
		size = smaller(size);
		if (size <= 0) {
			// Steps that would fall below zero go on top instead.
			above += middle - step;
			break;
		}
		sizes.unshift(preset(-step, toText(round(size, 2))));
	}
	for (let step = 1, size = Number(medium); step - 1 < above; step++) {
		size = larger(size);
		sizes.push(preset(step, toText(round(size, 2))));
	}
	return sizes;
}
