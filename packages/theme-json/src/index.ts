export { themeFeature } from './bundler/feature.ts';
export { THEME_CODES, type ThemeCode } from './codes.ts';
export { compileStyles, type CompileStylesOptions } from './compile-styles.ts';
export { type CompiledTheme, compileTheme } from './compile-theme.ts';
export * from './options.ts';
export { findThemeSource } from './read/locate.ts';
export type { ThemeCss } from './theme-css.ts';
