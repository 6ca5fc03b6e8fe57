import { type Build, type Diagnostic, formatDiagnostic, isError } from '@unplugin-wordpress/core';
import type { HostContext, HostLog } from './host.ts';

/** Hands all diagnostics to the bundler. If any is an error this throws, with every error in its message. */
export function report(context: Pick<HostContext, 'warn' | 'error' | 'getWatchFiles'>, build: Build): void {
	const diagnostics = build.settledDiagnostics();
	const { root } = build.project;
	for (const warning of diagnostics) if (!isError(warning)) context.warn(toLog(warning, root));
	const [error, ...others] = diagnostics.filter(isError);
	if (!error) return;
	build.sourceFiles.rollBack();
	const log = toLog(error, root);
	const message = [log.message, ...others.map((other) => formatDiagnostic(other, root))].join('\n\n');
	// After an error in `buildEnd`, Rollup watches only the files that the error itself names.
	const watchFiles = context.getWatchFiles?.();
	// The fault is in the user's files, so our own call stack would only bury it.
	context.error(Object.assign(new Error(), log, { message, stack: '', watchFiles }));
}

/** The bundlers count columns from 0. */
export function toLog(diagnostic: Diagnostic, root: string): HostLog {
	const { code, file, line, column, frame } = diagnostic;
	const loc = { file, line, column: column - 1 };
	return { message: formatDiagnostic(diagnostic, root), pluginCode: code, id: file, loc, frame };
}
