import { type CodeTable, type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export type ThemeCode =
	| 'theme/not-found'
	| 'theme/not-an-object'
	| 'theme/experimental-format'
	| 'theme/missing-version'
	| 'theme/ignored-file'
	| 'theme/unknown-version'
	| 'theme/missing-parent'
	| 'theme/not-generated'
	| 'theme/repeated-slug'
	| 'theme/conflicting-partials'
	| 'theme/unknown-key'
	| 'theme/newer-key'
	| 'theme/unknown-block'
	| 'theme/unknown-block-style'
	| 'theme/invalid-value'
	| 'theme/unprinted-style'
	| 'theme/dead-variable'
	| 'theme/dead-ref'
	| 'theme/dropped-preset'
	| 'theme/overridden-preset'
	| 'theme/invalid-preset'
	| 'theme/invalid-font-face'
	| 'theme/mangled-css'
	| 'theme/missing-file'
	| 'theme/file-outside-theme'
	| 'theme/unresolved-file'
	| 'theme/missing-template'
	| 'theme/unknown-area';

export const THEME_CODES: CodeTable<ThemeCode> = {
	'theme/not-found': 'error',
	'theme/not-an-object': 'error',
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
};

export const diagnose: Diagnose<ThemeCode> = diagnoser(THEME_CODES);
