export { type BuiltTheme, themePart, type ThemeWiring } from './bundler/part.ts';
export { checkTheme } from './check-theme.ts';
export { THEME_CODES, type ThemeCode } from './codes.ts';
export { compileStyles, type CompileStylesOptions } from './compile-styles.ts';
export { type CompiledTheme, compileTheme } from './compile-theme.ts';
export type { CheckThemeOptions, CompileThemeOptions, ThemeOptions } from './options.ts';
export { findThemeSource, type ThemeSourceLocation } from './read/locate.ts';
export type { ThemeCss } from './theme-css.ts';
