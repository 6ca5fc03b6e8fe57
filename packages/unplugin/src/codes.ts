import { type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export const OWN_CODES = {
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
	'zip/no-build': 'error',
	'zip/development-build': 'error',
	'zip/stale-build': 'warning',
	'zip/missing-file': 'error',
	'zip/outside-link': 'error',
	'zip/broken-link': 'warning',
} as const;

export type OwnCode = keyof typeof OWN_CODES;

export const diagnose: Diagnose<OwnCode> = diagnoser(OWN_CODES);
