import { type Build, type Diagnostic, formatDiagnostic, isError } from '@unplugin-wordpress/core';
import type { HostContext, HostLog } from './host.ts';

type Reporter = Pick<HostContext, 'warn' | 'error' | 'getWatchFiles' | 'meta'>;

/** Hands all diagnostics to the bundler. If any is an error this throws, with every error in its message. */
export function report(context: Reporter, build: Build): void {
	const diagnostics = build.settledDiagnostics();
	const { root } = build.project;
	for (const warning of diagnostics) if (!isError(warning)) warn(context, warning, root);
	const errors = diagnostics.filter(isError);
	const last = errors.pop();
	if (!last) return;
	build.sourceFiles.rollBack();
	// The bundler prints an error's frame below its message, so that has to be the frame of the last one.
	const log = toLog(last, root, true);
	const message = [...errors.map((other) => formatDiagnostic(other, root)), log.message].join('\n\n');
	// After an error in `buildEnd`, Rollup watches only the files that the error itself names.
	const watchFiles = context.getWatchFiles?.();
	// The problem is in the user's files, so our call stack would only distract from it.
	context.error(Object.assign(new Error(), log, { message, stack: '', watchFiles }));
}

/** Only Rollup prints the frame of a warning. */
export function warn(context: Reporter, diagnostic: Diagnostic, root: string): void {
	context.warn(toLog(diagnostic, root, context.meta.rolldownVersion === undefined));
}

/** The bundlers count columns from 0. */
function toLog(diagnostic: Diagnostic, root: string, printsFrame: boolean): HostLog {
	const { code, file, line, column, frame } = diagnostic;
	const loc = { file, line, column: column - 1 };
	const message = formatDiagnostic(printsFrame ? { ...diagnostic, frame: '' } : diagnostic, root);
	return { message, pluginCode: code, id: file, loc, frame };
}
