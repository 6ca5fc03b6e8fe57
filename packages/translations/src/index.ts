export { TRANSLATION_CODES, type TranslationCode } from './codes.ts';
export * from './feature.ts';
export { poFilesFeature } from './po/feature.ts';
