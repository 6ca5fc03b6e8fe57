import type { Has } from '@unplugin-wordpress/core';
import { toNumber, toText, trim } from '../php/scalars.ts';
import { at, type Tree, type Value } from '../php/tree.ts';

const WIDTH_RE = /^(?:\d+|\d*\.\d+)(?:px|r?em)$/;
const DEFAULTS: ReadonlyMap<string, string> = new Map([
	['mobile', '480px'],
	['tablet', '782px'],
]);

/**
 * The usable widths of `settings.viewport`, or the defaults where it has none. Matches
 * `WP_Theme_JSON::sanitize_viewport_settings()`.
 */
export function viewportWidths(setting: Value | undefined): ReadonlyMap<string, string> {
	const widths = new Map<string, string>();
	for (const name of DEFAULTS.keys()) {
		const width = trim(toText(at(setting, name)));
		const narrower = widths.get('mobile');
		if (WIDTH_RE.test(width) && (!narrower || pixels(narrower) < pixels(width))) widths.set(name, width);
	}
	return widths.size > 0 ? widths : DEFAULTS;
}

function pixels(width: string): number {
	return toNumber(width.replace(/[a-z]+$/, '')) * (width.endsWith('px') ? 1 : 16);
}

/**
 * The media query of each responsive state that a theme can use, by its key. Matches
 * `WP_Theme_JSON::get_viewport_media_queries()`.
 */
export function mediaQueries(theme: Tree, has: Has): ReadonlyMap<string, string> {
	const queries = new Map<string, string>();
	if (!has('viewports')) return queries;
	let lowerBound = '';
	for (const [name, width] of viewportWidths(at(theme, 'settings', 'viewport'))) {
		queries.set(`@${name}`, `(${lowerBound}width <= ${width})`);
		lowerBound = `${width} < `;
	}
	return queries;
}
