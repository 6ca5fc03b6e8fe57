export * from './feature.ts';

export { TRANSLATION_CODES, type TranslationCode } from './text-domains.ts';
