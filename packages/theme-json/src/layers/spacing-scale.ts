import { isNumeric, round, toNumber, toText } from '../php/scalars.ts';
import { at, listOf, type Tree, treeAt, type Value, withValue } from '../php/tree.ts';
import type { Origin } from '../versions/presets.ts';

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

	const unit =
		rawUnit === '%'
			? '%'
			: toText(rawUnit)
					.toLowerCase()
					.replace(/[^\w-]/g, '');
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
