import { type Diagnostic, DiagnosticError, type JsonDocument, lazy, settleDiagnostics } from '@unplugin-wordpress/core';
import { diagnosticsOf } from './checks/index.ts';
import { hasThemeJson, loadThemeHere, variationsOf } from './load-theme.ts';
import type { CompileThemeOptions } from './options.ts';
import { printSettings, type ThemeCss, themeCss } from './theme-css.ts';

export interface CompiledTheme extends ThemeCss {
	/** By file, as in `styles/night.json`: `stylesheet + customCss` once that style variation is picked. */
	readonly variations: Readonly<Record<string, string>>;
	/** The diagnostics of all checks. */
	readonly diagnostics: readonly Diagnostic[];
}

/** The CSS that WordPress makes of a theme. Rejects with a `DiagnosticError` if theme.json is missing or unreadable. */
export async function compileTheme(
	given: CompileThemeOptions = {},
	blocks?: readonly JsonDocument[],
): Promise<CompiledTheme> {
	const theme = loadThemeHere(given, blocks);
	const { sources, active, options } = theme;
	if (!hasThemeJson(sources) || !sources.isReadable) {
		throw new DiagnosticError(settleDiagnostics(diagnosticsOf(theme)), sources.root);
	}
	const settings = await printSettings(sources, options);
	const variations = lazy(() => {
		const picked = options.variations ? variationsOf(theme) : [];
		return Object.fromEntries(
			picked.map(([file, variation]) => {
				const { stylesheet, customCss } = themeCss(variation, settings);
				return [file, stylesheet + customCss];
			}),
		);
	});
	const diagnostics = lazy(() => settleDiagnostics(diagnosticsOf(theme), given.checks, sources.root));
	// The getters stay enumerable, as the fields that they replace are.
	return Object.defineProperties(Object.assign(themeCss(active, settings), { variations: {}, diagnostics: [] }), {
		variations: { get: variations },
		diagnostics: { get: diagnostics },
	});
}
