import { type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export const ZIP_CODES = {
	'zip/no-build': 'error',
	'zip/development-build': 'error',
	'zip/stale-build': 'warning',
	'zip/missing-file': 'error',
	'zip/outside-link': 'error',
	'zip/broken-link': 'warning',
} as const;

export type ZipCode = keyof typeof ZIP_CODES;

export const diagnose: Diagnose<ZipCode> = diagnoser(ZIP_CODES);
