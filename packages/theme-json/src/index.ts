export { themeFeature } from './bundler/feature.ts';
export { THEME_CODES, type ThemeCode } from './codes.ts';
export { type CompiledTheme, compileStyles, type CompileStylesOptions, compileTheme } from './library.ts';
export * from './options.ts';
export { findThemeSource } from './read/locate.ts';
export type { ThemeCss } from './theme-css.ts';
