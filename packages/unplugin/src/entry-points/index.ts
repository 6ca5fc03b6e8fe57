export {
	applyBlockHooks,
	type BlockHooksOptions,
	type HookContext,
	type HookPosition,
	type HookSite,
	type MarkupBlock,
	saveBlockHooks,
} from '@unplugin-wordpress/block-markup';
export { type Diagnostic, DiagnosticError, formatDiagnostic } from '@unplugin-wordpress/core';
export {
	type CompiledTheme,
	compileStyles,
	type CompileStylesOptions,
	compileTheme,
	type CompileThemeOptions,
	type ThemeCss,
} from '@unplugin-wordpress/theme-json';
