import { type CodeTable, type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export type RegisterCode =
	| 'register/handle-conflict'
	| 'register/unknown-entry'
	| 'register/file-conflict'
	| 'register/uncacheable';

export const REGISTER_CODES: CodeTable<RegisterCode> = {
	'register/handle-conflict': 'error',
	'register/unknown-entry': 'warning',
	'register/file-conflict': 'error',
	'register/uncacheable': 'warning',
};

export const diagnose: Diagnose<RegisterCode> = diagnoser(REGISTER_CODES);
