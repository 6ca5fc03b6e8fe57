import type { MergedTheme } from '../layers/assemble.ts';
import { mediaQueries } from '../layers/viewports.ts';
import { at, treeAt } from '../php/tree.ts';
import { rulesByBlock } from './blocks.ts';
import { customCssRules } from './custom-css.ts';
import { bodyRules, pageElementRules } from './elements.ts';
import { pageLayoutRules } from './layout.ts';
import { presetClassRules, variableRules } from './presets.ts';
import type { Rule, Sheet } from './rule.ts';

/** The sections of the global stylesheet, in their order. */
export interface StylesheetRules {
	variables: Rule[];
	page: Rule[];
	blocks: Map<string, Rule[]>;
	presetClasses: Rule[];
}

export function sheetOf({ site, tree }: MergedTheme): Sheet {
	return { ...site, tree, fluidSettings: treeAt(tree, 'settings'), mediaQueries: mediaQueries(tree, site.release.has) };
}

/** Matches `WP_Theme_JSON::get_stylesheet()`. */
export function stylesheetRules(sheet: Sheet): StylesheetRules {
	return {
		variables: variableRules(sheet),
		page: [...pageLayoutRules(sheet), ...bodyRules(sheet), ...pageElementRules(sheet)],
		blocks: rulesByBlock(sheet),
		presetClasses: presetClassRules(sheet),
	};
}

/**
 * The blocks' custom CSS, which older versions repeat after the theme's own. Matches
 * `WP_Theme_JSON::get_custom_css()`.
 */
export function repeatedCustomCssRules({ tree, blocks, release }: Sheet): Rule[] {
	if (release.has('customCssOnce')) return [];
	return [...treeAt(tree, 'styles', 'blocks')].flatMap(([name, style]) => {
		const block = blocks.get(name);
		return block ? customCssRules(at(style, 'css'), block.selector, release.syntax) : [];
	});
}
