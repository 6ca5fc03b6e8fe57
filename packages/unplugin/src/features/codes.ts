import { type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export const FEATURE_CODES = {
	'build/custom-media': 'warning',
	'build/design-token': 'warning',
	'build/theme-header': 'warning',
	'entry/missing-file': 'error',
	'entry/no-match': 'warning',
	'entry/none': 'warning',
	'copy/missing-file': 'error',
	'copy/no-match': 'warning',
	'copy/conflict': 'error',
	'compat/unread-config': 'warning',
	'compat/missing-svgr': 'warning',
} as const;

export type FeatureCode = keyof typeof FEATURE_CODES;

export const diagnose: Diagnose<FeatureCode> = diagnoser(FEATURE_CODES);
