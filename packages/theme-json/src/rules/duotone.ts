import { toText } from '../php/scalars.ts';
import { at, itemsAt, treeAt } from '../php/tree.ts';
import { parseColor, type Rgba } from './colors.ts';
import { presetsOf } from './presets.ts';
import type { Rule, Sheet } from './rule.ts';

export interface DuotoneFilter {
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
	return body ? [{ kind: 'text', selector: ':root', body }] : [];
}
