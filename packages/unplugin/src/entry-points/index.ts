export { type Diagnostic, DiagnosticError, formatDiagnostic } from '@unplugin-wordpress/core';
