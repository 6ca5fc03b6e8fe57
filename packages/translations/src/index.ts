export { type TranslationOptions, translationsPart } from './part.ts';
