export { type Diagnostic, DiagnosticError, formatDiagnostic } from '@unplugin-wordpress/core';
export { compileTheme } from '@unplugin-wordpress/theme-json';
