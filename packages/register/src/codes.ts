import { type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export const REGISTER_CODES = {
	'register/handle-conflict': 'error',
	'register/unknown-entry': 'warning',
	'register/file-conflict': 'error',
	'register/uncacheable': 'warning',
	'register/too-new': 'warning',
	'register/missing-folder': 'error',
	'register/unknown-block': 'warning',
} as const;

export type RegisterCode = keyof typeof REGISTER_CODES;

export const diagnose: Diagnose<RegisterCode> = diagnoser(REGISTER_CODES);
