import path from 'node:path';
import type { JsonDocument, Part, PartContext, Plan, WordPressVersion } from '@unplugin-wordpress/core';
import { THEME_OPTIONS, type ThemeOptions, validateThemeOptions } from '../options.ts';
import { findThemeSource, notFound, partialsFolder } from '../read/locate.ts';
import type { ThemeCss } from '../theme-css.ts';
import { themeModules } from './virtual-modules.ts';

/** The theme of one build, for the parts that run after this one. Paths are absolute. */
export interface BuiltTheme {
	/** The theme.json that WordPress reads, whether written by hand or merged from partials. */
	file: string;
	/** The files that WordPress makes the same CSS from: theme.json and `styles/**`, the parent's included. */
	inputs: readonly string[];
	/** The block.json sources that the CSS depends on. */
	blockFiles: readonly string[];
	/** The folder of the parent theme, if the options name one. */
	parent: string | undefined;
	/** The release whose rules were applied. */
	wordpress: WordPressVersion;
	/** The options in use that make the CSS differ from what a site would print. Empty if there are none. */
	changedBy: readonly ('scope' | 'url' | 'parentUrl' | 'dropDisabledPresets' | 'layers' | 'parent')[];
	/** The CSS, with URLs that work from a folder of the output, such as `theme`. To be called while finishing. */
	cssIn(folder: string): ThemeCss;
}

/** How the part fits with others in `wordpress()`. */
export interface ThemeWiring {
	/** A project without a theme.json is no error. */
	optional?: boolean;
	/** The project's own blocks. Without it they are looked for in `src/`. */
	blocks?(): readonly JsonDocument[];
	/** Called while planning, with nothing where there is no theme or it cannot be read. */
	onCompiled?(theme: BuiltTheme | undefined): void;
}

/** Compiles theme.json to stylesheets and tokens. */
export function themePart(options: ThemeOptions, wiring: ThemeWiring = {}): Part {
	validateThemeOptions('themeJson()', options, THEME_OPTIONS);
	return {
		name: 'theme',
		root: options.root,
		checks: options.checks,
		removesStaleFiles: true,
		isAddOn: true,
		async plan(context) {
			const { root } = context.project;
			wiring.onCompiled?.(undefined);
			const partials = partialsFolder(root, options.partials);
			if (partials) context.watchFolder(partials);
			const hasTheme = findThemeSource(root, options) ?? options.parent ?? options.layers?.[0];
			// Most plugins have no theme.json, and should not wait for the compiler to load.
			return hasTheme ? (await import('./plan.ts')).planTheme(context, options, wiring) : planNoTheme(context, wiring);
		},
	};
}

function planNoTheme({ project, diagnostics, watchFile }: PartContext, { optional }: ThemeWiring): Plan {
	const refuse = (): undefined => void diagnostics.push(notFound(project.root));
	watchFile(path.join(project.root, 'theme.json'));
	if (!optional) refuse();
	return { virtualModules: themeModules(refuse, refuse) };
}
