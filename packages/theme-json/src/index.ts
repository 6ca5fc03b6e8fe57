export { type CompiledTheme, compileTheme } from './compile-theme.ts';
