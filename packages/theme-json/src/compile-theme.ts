import { type Diagnostic, DiagnosticError } from '@unplugin-wordpress/core';
import { lazy } from './lazy.ts';
import { hasThemeJson, loadThemeHere, notFound, variationsOf } from './load-theme.ts';
import { COMPILE_OPTIONS, type CompileThemeOptions, validateThemeOptions } from './options.ts';
import { createScoper, UNSCOPED } from './print/scope.ts';
import { type PrintSettings, type ThemeCss, themeCss } from './theme-css.ts';
import { siteFileUrl } from './theme-files.ts';

export interface CompiledTheme extends ThemeCss {
	/** By file, as in `styles/night.json`: `stylesheet + customCss` once that style variation is picked. */
	readonly variations: Readonly<Record<string, string>>;
	readonly diagnostics: readonly Diagnostic[];
}

export async function compileTheme(options: CompileThemeOptions = {}): Promise<CompiledTheme> {
	validateThemeOptions('compileTheme()', options, COMPILE_OPTIONS);
	const theme = loadThemeHere(options);
	const { sources, merged } = theme;
	if (!hasThemeJson(theme)) throw new DiagnosticError([notFound(sources.root)], sources.root);
	if (!sources.isReadable) throw new DiagnosticError(sources.diagnostics, sources.root);
	const settings: PrintSettings = {
		fileUrl: siteFileUrl(sources, options),
		scoper: options.scope === undefined ? UNSCOPED : await createScoper(options.scope),
		dropsDisabledPresets: options.dropDisabledPresets ?? false,
	};
	const variations = lazy(() => {
		const picked = options.variations === false ? [] : variationsOf(theme);
		return Object.fromEntries(
			picked.map(([file, variation]) => {
				const { stylesheet, customCss } = themeCss(variation, settings);
				return [file, stylesheet + customCss];
			}),
		);
	});
	return Object.defineProperties(
		Object.assign(themeCss(merged, settings), { variations: {}, diagnostics: sources.diagnostics }),
		{
			variations: { get: variations },
		},
	);
}
