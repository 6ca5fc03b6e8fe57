export {
	applyBlockHooks,
	type BlockHooksOptions,
	type HookContext,
	type HookPosition,
	type HookSite,
	type MarkupBlock,
	saveBlockHooks,
} from '@unplugin-wordpress/block-markup';
export {
	type AssetRecord as AssetFile,
	type Diagnostic,
	DiagnosticError,
	formatDiagnostic,
	type Severity,
	UsageError,
} from '@unplugin-wordpress/core';
export type { BlockManifest } from '@unplugin-wordpress/block-json';
export {
	type CompiledTheme,
	compileStyles,
	type CompileStylesOptions,
	type ThemeCss,
} from '@unplugin-wordpress/theme-json';
export { check, type CheckOptions } from '../check/check.ts';
export { compileTheme, type CompileThemeOptions } from '../library.ts';
export type * from '../options.ts';
