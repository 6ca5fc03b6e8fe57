import { type CodeTable, type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export type MarkupCode =
	| 'markup/malformed-delimiter'
	| 'markup/invalid-attributes'
	| 'markup/unclosed-block'
	| 'markup/stray-closer'
	| 'markup/too-deep'
	| 'markup/mismatched-closer'
	| 'markup/unknown-block'
	| 'markup/missing-part'
	| 'markup/foreign-part'
	| 'markup/missing-pattern'
	| 'markup/missing-overlay'
	| 'markup/circular-reference'
	| 'markup/unregistered-pattern'
	| 'markup/outside-parent'
	| 'markup/outside-ancestor'
	| 'markup/missing-context'
	| 'markup/repeated-block';

export const MARKUP_CODES: CodeTable<MarkupCode> = {
	'markup/malformed-delimiter': 'error',
	'markup/invalid-attributes': 'error',
	'markup/unclosed-block': 'error',
	'markup/stray-closer': 'error',
	'markup/too-deep': 'error',
	'markup/mismatched-closer': 'warning',
	'markup/unknown-block': 'warning',
	'markup/missing-part': 'warning',
	'markup/foreign-part': 'warning',
	'markup/missing-pattern': 'warning',
	'markup/missing-overlay': 'warning',
	'markup/circular-reference': 'warning',
	'markup/unregistered-pattern': 'warning',
	'markup/outside-parent': 'warning',
	'markup/outside-ancestor': 'warning',
	'markup/missing-context': 'warning',
	'markup/repeated-block': 'warning',
};

export const diagnose: Diagnose<MarkupCode> = diagnoser(MARKUP_CODES);

/** Reports a finding at an offset into one file. */
export type Report = (code: MarkupCode, offset: number, message: string, hint: string) => void;
