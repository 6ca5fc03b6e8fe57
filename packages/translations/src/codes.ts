import { type Diagnose, diagnoser } from '@unplugin-wordpress/core';

export const TRANSLATION_CODES = {
	'translations/text-domain': 'warning',
	'translations/broken-po': 'warning',
	'translations/po-name': 'warning',
} as const;

export type TranslationCode = keyof typeof TRANSLATION_CODES;

export const diagnose: Diagnose<TranslationCode> = diagnoser(TRANSLATION_CODES);
