export type { BlockOptions } from '@unplugin-wordpress/block-json';
export type { ExternalDeclaration } from '@unplugin-wordpress/dependency-extraction';
export type { ThemeOptions } from '@unplugin-wordpress/theme-json';
export type { TranslationOptions } from '@unplugin-wordpress/translations';
export type { DependencyOptions, EntryOptions, Options } from './options.ts';
export type { RegisterOptions } from './register/index.ts';
