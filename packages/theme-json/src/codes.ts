import { type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export const THEME_CODES = {
	'theme/not-found': 'error',
	'theme/not-an-object': 'error',
	'theme/invalid-user-styles': 'error',
	'theme/experimental-format': 'error',
	'theme/missing-version': 'error',
	'theme/ignored-file': 'warning',
	'theme/unknown-version': 'warning',
	'theme/missing-parent': 'warning',
	'theme/not-generated': 'error',
	'theme/repeated-slug': 'warning',
	'theme/conflicting-partials': 'warning',
	'theme/unknown-key': 'warning',
	'theme/newer-key': 'warning',
	'theme/unknown-block': 'warning',
	'theme/unknown-block-style': 'warning',
	'theme/invalid-value': 'warning',
	'theme/unprinted-style': 'warning',
	'theme/dead-variable': 'warning',
	'theme/unknown-preset': 'warning',
	'theme/dead-ref': 'warning',
	'theme/dropped-preset': 'warning',
	'theme/overridden-preset': 'warning',
	'theme/invalid-preset': 'warning',
	'theme/invalid-font-face': 'warning',
	'theme/mangled-css': 'warning',
	'theme/missing-file': 'warning',
	'theme/file-outside-theme': 'warning',
	'theme/unresolved-file': 'warning',
	'theme/missing-template': 'warning',
	'theme/unknown-area': 'warning',
} as const;

export type ThemeCode = keyof typeof THEME_CODES;

export const diagnose: Diagnose<ThemeCode> = diagnoser(THEME_CODES);
