import type { Has } from '@unplugin-wordpress/core';
import { isEmpty, isNumeric, round, toText } from '../php/scalars.ts';
import { at, type Tree, type Value } from '../php/tree.ts';

interface Length {
	value: number;
	unit: string;
}

const LENGTH_RE = /^(\d+|\d*\.\d+)(px|r?em)$/;
const PIXELS_PER_EM = 16;

/**
 * A font size as a `clamp()` where it is to be fluid and can be, and otherwise as it stands. Matches
 * `wp_get_typography_font_size_value()`.
 */
export function fontSize(size: Value | undefined, own: Value | undefined, settings: Tree, has: Has): Value | undefined {
	const fluid = at(settings, 'typography', 'fluid');
	const isWanted = !isEmpty(fluid) || (has('fluidPresetOptIn') && !isEmpty(own));
	const preferred = isWanted && own !== false ? parseLength(size) : undefined;
	if (!preferred) return size;

	const floor =
		parseLength(at(fluid, 'minFontSize'), preferred.unit) ?? convert({ value: 14, unit: 'px' }, preferred.unit);
	const [min, max] = [at(own, 'min'), at(own, 'max')];
	if (isEmpty(min) && isEmpty(max) && preferred.value <= floor.value) return size;

	const wideSize = at(settings, 'layout', 'wideSize');
	const fluidSize = clamp(
		isEmpty(min) ? lengthText(derivedMinimum(preferred, floor)) : min,
		isEmpty(max) ? lengthText(preferred) : max,
		at(fluid, 'minViewportWidth') ?? '320px',
		at(fluid, 'maxViewportWidth') ?? (parseLength(wideSize) ? wideSize : '1600px'),
	);
	return fluidSize ?? size;
}

/** The larger a size, the further it may shrink. */
function derivedMinimum({ value, unit }: Length, floor: Length): Length {
	const pixels = unit === 'px' ? value : value * PIXELS_PER_EM;
	const factor = Math.min(Math.max(1 - 0.075 * Math.log2(pixels), 0.25), 0.75);
	return { value: Math.max(round(value * factor, 3), floor.value), unit };
}

function clamp(...[min, max, narrow, wide]: (Value | undefined)[]): string | undefined {
	const from = parseLength(min);
	if (!from) return undefined;
	const [to, start, end] = [max, narrow, wide].map((length) => parseLength(length, from.unit));
	const base = parseLength(min, 'rem');
	if (!to || !start || !end || !base || start.value === end.value) return undefined;
	const offset = lengthText({ value: round(start.value / 100, 3), unit: from.unit });
	const slope = round(100 * ((to.value - from.value) / (end.value - start.value)), 3) || 1;
	return `clamp(${toText(min)}, ${lengthText(base)} + ((1vw - ${offset}) * ${toText(slope)}), ${toText(max)})`;
}

/** Matches `wp_get_typography_value_and_unit()`. */
export function parseLength(raw: Value | undefined, toUnit?: string): Length | undefined {
	if (isEmpty(raw)) return undefined;
	const [, value, unit] = LENGTH_RE.exec(toText(raw) + (isNumeric(raw) ? 'px' : '')) ?? [];
	return unit ? convert({ value: Number(value), unit }, toUnit ?? unit) : undefined;
}

function convert({ value, unit }: Length, toUnit: string): Length {
	if ((unit === 'px') === (toUnit === 'px')) return { value: round(value, 3), unit: toUnit };
	return { value: round(unit === 'px' ? value / PIXELS_PER_EM : value * PIXELS_PER_EM, 3), unit: toUnit };
}

function lengthText({ value, unit }: Length): string {
	return toText(value) + unit;
}
