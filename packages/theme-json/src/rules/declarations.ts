import type { Has } from '@unplugin-wordpress/core';
import type { Sheet } from '../layers/sheet.ts';
import { at, isEmpty, isNumeric, isTree, kebabCase, round, toText, type Tree, type Value } from '../php-values.ts';
import { declaration, type Declaration } from './rule.ts';

const ROOT_VARIABLE_PREFIX = '--wp--style--root--';

/**
 * The declarations of one style object. `isRoot` marks that of the page itself. Matches
 * `WP_Theme_JSON::compute_style_properties()`.
 */
export function declarationsOf(style: Tree, sheet: Sheet, isRoot = false): Declaration[] {
	if (style.size === 0) return [];
	const { has, properties } = sheet.release;
	const paddingAsVariables = isRoot && at(sheet.tree, 'settings', 'useRootPaddingAwareAlignments') === true;
	let declarations: Declaration[] = [];

	for (const { name, path } of properties) {
		if (!style.has(path[0])) continue;
		let value = resolveRef(at(style, ...path), sheet);
		if (name.startsWith(ROOT_VARIABLE_PREFIX)) {
			// A padding shorthand cannot be split into sides, so it stays on the body.
			if (!paddingAsVariables || (path.length === 2 && typeof value !== 'number')) continue;
			declarations = declarations.filter((earlier) => ROOT_VARIABLE_PREFIX + earlier.name !== name);
		}
		if (name === 'background-image') {
			// Merged layers can leave a URL beside a `ref`.
			const urlWins = !has('blockBackgrounds') && !isEmpty(at(style, ...path, 'url'));
			value = backgroundImage(urlWins ? at(style, ...path) : value, at(style, 'background', 'gradient'));
		} else if (path[0] === 'background' && !isRoot && has('blockBackgrounds'))
			value = withUploadDefault(name, value, style);

		if (isTree(value) || (isEmpty(value) && !isNumeric(value))) continue;
		if (name === 'font-size') value = fontSize(value, undefined, sheet.fluidSettings, has);
		if (name === 'aspect-ratio') declarations.push({ name: 'min-height', value: 'unset' });
		declarations.push(declaration(name, value, has));
	}
	return declarations;
}

/**
 * A `ref` is followed for one step, and only to a string or an image. Matches `WP_Theme_JSON::get_property_value()`.
 */
export function resolveRef(value: Value | undefined, { tree, release }: Sheet): Value | undefined {
	const ref = at(value, 'ref');
	if (ref === undefined) return value;
	const target = at(tree, ...toText(ref).split('.'));
	const isImage = release.has('blockBackgrounds') && typeof at(target, 'url') === 'string';
	return isImage || (typeof target === 'string' && !isEmpty(target)) ? target : value;
}

function backgroundImage(image: Value | undefined, gradient: Value | undefined): Value | undefined {
	if (isEmpty(image) && isEmpty(gradient)) return image;
	const url = at(image, 'url');
	const picture = isEmpty(url) ? (typeof image === 'string' ? image : '') : `url('${toText(url)}')`;
	return [gradientLayer(gradient), picture].filter((layer) => !isEmpty(layer)).join(', ');
}

function gradientLayer(gradient: Value | undefined): string {
	const text = isTree(gradient) ? '' : toText(gradient);
	if (!text.includes('var:')) return text;
	const slug = text.includes('var:preset|gradient|') ? kebabCase(text.slice(text.lastIndexOf('|') + 1)) : '';
	return slug && `var(--wp--preset--gradient--${slug})`;
}

/** An image from the media library covers its block, or is centred where it is contained. */
function withUploadDefault(name: string, value: Value | undefined, style: Tree): Value | undefined {
	if (!isEmpty(value) || isEmpty(at(style, 'background', 'backgroundImage', 'id'))) return value;
	if (name === 'background-size') return 'cover';
	if (name !== 'background-position') return value;
	return at(style, 'background', 'backgroundSize') === 'contain' ? '50% 50%' : undefined;
}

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
