import { type CodeTable, type Diagnose, diagnoser } from './diagnostic.ts';

export type CoreCode =
	| 'build/entry-conflict'
	| 'build/unresolved-import'
	| 'build/missing-compiler'
	| 'build/stylesheet'
	| 'file/unreadable'
	| 'file/too-large'
	| 'file/encoding'
	| 'json/syntax'
	| 'json/too-deep'
	| 'json/lone-surrogate'
	| 'json/not-strict'
	| 'json/not-plain-utf8'
	| 'json/duplicate-key';

export const CORE_CODES: CodeTable<CoreCode> = {
	'build/entry-conflict': 'error',
	'build/unresolved-import': 'error',
	'build/missing-compiler': 'error',
	'build/stylesheet': 'warning',
	'file/unreadable': 'error',
	'file/too-large': 'error',
	'file/encoding': 'error',
	'json/syntax': 'error',
	'json/too-deep': 'error',
	'json/lone-surrogate': 'error',
	'json/not-strict': 'error',
	'json/not-plain-utf8': 'warning',
	'json/duplicate-key': 'warning',
};

export const diagnose: Diagnose<CoreCode> = diagnoser(CORE_CODES);
