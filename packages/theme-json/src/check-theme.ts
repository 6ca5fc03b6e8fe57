import { type Diagnostic, settleDiagnostics } from '@unplugin-wordpress/core';
import { findingsOf } from './checks/index.ts';
import { loadThemeHere } from './load-theme.ts';
import { CHECK_OPTIONS, type CheckThemeOptions, validateThemeOptions } from './options.ts';

/** All findings about theme.json, its partials and `styles/`. It writes nothing, and throws only for a wrong option. */
export function checkTheme(options: CheckThemeOptions = {}): Diagnostic[] {
	validateThemeOptions('checkTheme()', options, CHECK_OPTIONS);
	return settleDiagnostics(findingsOf(loadThemeHere(options), options), options.checks);
}
