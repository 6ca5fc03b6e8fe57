import type { Sheet } from '../layers/sheet.ts';
import { at, itemsAt, toText, treeAt } from '../php-values.ts';
import { parseColor, type Rgba } from './colors.ts';
import { presetsOf } from './presets.ts';
import type { Rule } from './rule.ts';

interface DuotoneFilter {
	id: string;
	slug: string;
	colors: readonly Rgba[];
	/** The value of the preset's CSS variable. */
	value: string;
}

/** Matches `WP_Duotone::get_all_global_styles_presets()`. */
export function duotoneFilters({ tree, release }: Sheet): DuotoneFilter[] {
	const kinds = release.presets.filter(({ name }) => name === 'duotone');
	const presets = new Map(kinds.flatMap((kind) => presetsOf(treeAt(tree, 'settings'), kind)));
	return Array.from(presets, ([name, preset]) => {
		const id = `wp-duotone-${name}`;
		const colors = at(preset, 'colors');
		return {
			id,
			slug: toText(at(preset, 'slug')),
			colors: itemsAt(colors)
				.map((color) => parseColor(toText(color)))
				.filter((color) => color !== undefined),
			value: typeof colors === 'string' ? colors : `url(#${id})`,
		};
	});
}

/** Unlike all other presets, these keep their slugs as written in the names of their variables. */
export function duotoneVariable({ slug }: DuotoneFilter): string {
	return `--wp--preset--duotone--${slug}`;
}

/** Matches `WP_Duotone::get_global_styles_presets()`. */
export function duotoneRules(filters: readonly DuotoneFilter[]): Rule[] {
	const body = filters.map((filter) => `${duotoneVariable(filter)}:${filter.value};`).join('');
	return body ? [{ selector: ':root', body }] : [];
}

const HIDDEN = 'visibility: hidden; position: absolute; left: -9999px; overflow: hidden;';
const GRAYSCALE = '.299 .587 .114 0 0 '.repeat(4);

/** A hidden `<svg>`, as WordPress prints it in a page's footer. Matches `WP_Duotone::get_filter_svg()`. */
export function printFilter({ id, colors }: DuotoneFilter): string {
	const channels = ['R', 'G', 'B', 'A'].map((channel, index) => {
		const values = colors.map((color) => toText((color[index] ?? 0) / (channel === 'A' ? 1 : 255)));
		return `<feFunc${channel} type="table" tableValues="${values.join(' ')}" />`;
	});
	return [
		`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 0 0" width="0" height="0" focusable="false" role="none" style="${HIDDEN}" >`,
		`<defs><filter id="${id}">`,
		`<feColorMatrix color-interpolation-filters="sRGB" type="matrix" values=" ${GRAYSCALE}" />`,
		`<feComponentTransfer color-interpolation-filters="sRGB" >${channels.join('')}</feComponentTransfer>`,
		'<feComposite in2="SourceGraphic" operator="in" />',
		'</filter></defs></svg>',
	].join('');
}
