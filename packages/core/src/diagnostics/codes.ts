import { type Diagnose, diagnoser } from './diagnostic.ts';

export const CORE_CODES = {
	'build/entry-conflict': 'error',
	'build/unresolved-import': 'error',
	'build/missing-compiler': 'error',
	'build/overwrites-input': 'error',
	'build/overwrites-file': 'error',
	'build/shared-register-file': 'warning',
	'build/invalid-output': 'error',
	'build/patch-not-applied': 'warning',
	'build/newer-wordpress': 'warning',
	'build/newer-tool': 'warning',
	'build/webpack-only': 'warning',
	'build/node-only': 'warning',
	'build/computed-path': 'warning',
	'build/sloppy-mode': 'warning',
	'build/sloppy-syntax': 'error',
	'build/stylesheet': 'warning',
	'build/file-url': 'warning',
	'build/file-name': 'warning',
	'file/unreadable': 'error',
	'file/too-large': 'error',
	'file/encoding': 'error',
	'file/not-plain-utf8': 'warning',
	'json/syntax': 'error',
	'json/too-deep': 'error',
	'json/lone-surrogate': 'error',
	'json/not-strict': 'error',
	'json/not-plain-utf8': 'warning',
	'json/duplicate-key': 'warning',
} as const;

export type CoreCode = keyof typeof CORE_CODES;

export const diagnoseBuild: Diagnose<CoreCode> = diagnoser(CORE_CODES);
