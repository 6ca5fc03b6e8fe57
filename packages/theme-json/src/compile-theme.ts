import { type Diagnostic, DiagnosticError, settleDiagnostics } from '@unplugin-wordpress/core';
import { findingsOf } from './checks/index.ts';
import { lazy } from './lazy.ts';
import { hasThemeJson, loadThemeHere, variationsOf } from './load-theme.ts';
import { COMPILE_OPTIONS, type CompileThemeOptions, validateThemeOptions } from './options.ts';
import { printSettings, type ThemeCss, themeCss } from './theme-css.ts';

export interface CompiledTheme extends ThemeCss {
	/** By file, as in `styles/night.json`: `stylesheet + customCss` once that style variation is picked. */
	readonly variations: Readonly<Record<string, string>>;
	/** The findings of all checks. */
	readonly diagnostics: readonly Diagnostic[];
}

/** The CSS that WordPress makes of a theme. Rejects with a `DiagnosticError` if theme.json is missing or unreadable. */
export async function compileTheme(options: CompileThemeOptions = {}): Promise<CompiledTheme> {
	validateThemeOptions('compileTheme()', options, COMPILE_OPTIONS);
	const theme = loadThemeHere(options);
	const { sources, merged } = theme;
	if (!hasThemeJson(sources) || !sources.isReadable) {
		throw new DiagnosticError(settleDiagnostics(findingsOf(theme, options)), sources.root);
	}
	const settings = await printSettings(sources, options);
	const variations = lazy(() => {
		const picked = options.variations === false ? [] : variationsOf(theme);
		return Object.fromEntries(
			picked.map(([file, variation]) => {
				const { stylesheet, customCss } = themeCss(variation, settings);
				return [file, stylesheet + customCss];
			}),
		);
	});
	const diagnostics = lazy(() => settleDiagnostics(findingsOf(theme, options), options.checks));
	// The getters stay enumerable, as the fields that they replace are.
	return Object.defineProperties(Object.assign(themeCss(merged, settings), { variations: {}, diagnostics: [] }), {
		variations: { get: variations },
		diagnostics: { get: diagnostics },
	});
}
