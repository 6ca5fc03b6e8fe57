export { type TranslationOptions, translationsPart } from './part.ts';
export { CALL_RE as TRANSLATION_CALL_RE } from './translation-map.ts';
