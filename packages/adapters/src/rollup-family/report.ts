import { type Build, type Diagnostic, formatForTerminal, isError } from '@unplugin-wordpress/core';
import type { PluginContext, BundlerLog } from './plugin-api.ts';

type Reporter = Pick<PluginContext, 'warn' | 'error' | 'getWatchFiles' | 'meta'>;

/** Hands all diagnostics to the bundler. If any is an error this throws, with every error in its message. */
export function report(context: Reporter, build: Build): void {
	const diagnostics = build.settledDiagnostics();
	const { root } = build.project;
	for (const warning of diagnostics) if (!isError(warning)) warn(context, warning, root);
	const errors = diagnostics.filter(isError);
	const [first] = errors;
	if (!first) return;
	build.sourceFiles.rollBack();
	const message = errors.map((error) => formatForTerminal(error, root)).join('\n\n');
	// After an error in `buildEnd`, Rollup watches only the files that the error itself names.
	const watchFiles = context.getWatchFiles?.();
	// The problem is in the user's files, so our call stack would only distract from it. Rolldown prints an error that
	// has a `kind` as it is, and adds a second position to any other.
	context.error(
		Object.assign(new Error(), toLog(first, message), { name: '', kind: 'Diagnostic', stack: '', watchFiles }),
	);
}

/** Only Rollup prints the `frame` of a warning, so there the message leaves it out. */
export function warn(context: Reporter, diagnostic: Diagnostic, root: string): void {
	const shown = context.meta.rolldownVersion === undefined ? { ...diagnostic, frame: '' } : diagnostic;
	context.warn({ ...toLog(diagnostic, `${formatForTerminal(shown, root)}\n`), frame: diagnostic.frame });
}

/** The bundlers count columns from 0. */
function toLog({ code, file, line, column }: Diagnostic, message: string): BundlerLog {
	return { message, pluginCode: code, id: file, loc: { file, line, column: column - 1 } };
}
