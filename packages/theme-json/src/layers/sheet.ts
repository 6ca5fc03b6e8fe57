import type { Has } from '@unplugin-wordpress/core';
import { at, toNumber, toText, type Tree, treeAt, trim, type Value, without } from '../php-values.ts';
import type { Site } from '../versions/release.ts';

/** All layers of a theme as one tree, on the site that it was made for. Rules are made from a sheet. */
export interface Sheet extends Site {
	/** The merged theme.json, which a `ref` points into. */
	tree: Tree;
	/** The settings by which font sizes are made fluid. A block style's sheet keeps those of the site here. */
	fluidSettings: Tree;
	mediaQueries: ReadonlyMap<string, string>;
	/** Set while a block style is compiled, as a small theme of its own. */
	blockStyle?: { block: string; slug: string };
}

export function sheetOf({ release, blocks }: Site, tree: Tree): Sheet {
	return {
		release,
		blocks,
		tree,
		fluidSettings: treeAt(tree, 'settings'),
		mediaQueries: mediaQueries(tree, release.has),
	};
}

/** Removes core's presets of each kind that the theme has switched off. WordPress only hides them in the editor. */
export function dropDisabledPresets(sheet: Sheet): Sheet {
	let { tree } = sheet;
	for (const { path, defaultsSwitch } of sheet.release.presets) {
		if (defaultsSwitch && at(tree, 'settings', path[0], defaultsSwitch) === false) {
			tree = without(tree, 'settings', ...path, 'default');
		}
	}
	return sheetOf(sheet, tree);
}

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
