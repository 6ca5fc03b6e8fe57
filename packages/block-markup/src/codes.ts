import { type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export const MARKUP_CODES = {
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
	'markup/pattern-header': 'warning',
	'markup/outside-parent': 'warning',
	'markup/outside-ancestor': 'warning',
	'markup/missing-context': 'warning',
	'markup/repeated-block': 'warning',
	'markup/unknown-preset': 'warning',
	'markup/php-in-html': 'warning',
	'markup/missing-index': 'warning',
	'markup/local-url': 'warning',
	'markup/site-specific-ref': 'warning',
} as const;

export type MarkupCode = keyof typeof MARKUP_CODES;

export const diagnose: Diagnose<MarkupCode> = diagnoser(MARKUP_CODES);

/** Reports a diagnostic at an offset into one file. */
export type Report = (code: MarkupCode, offset: number, message: string, hint: string, cause?: string) => void;
