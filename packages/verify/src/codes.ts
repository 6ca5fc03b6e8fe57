import { type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export const VERIFY_CODES = {
	'verify/not-registered': 'error',
	'verify/crash': 'error',
	'verify/missing-block-props': 'error',
	'verify/undeclared-attribute': 'error',
	'verify/lost-content': 'error',
	'verify/invalid-save': 'error',
	'verify/unstable-save': 'error',
	'verify/invalid-saved-block': 'error',
	'verify/lost-saved-value': 'error',
	'verify/removed-block': 'error',
	'verify/no-longer-runs': 'error',
	'verify/invalid-markup': 'error',
	'verify/not-run': 'warning',
	'verify/unconfirmed': 'warning',
} as const;

export type VerifyCode = keyof typeof VERIFY_CODES;

export const diagnose: Diagnose<VerifyCode> = diagnoser(VERIFY_CODES);
