import type { Build } from '../../build/session.ts';
import { isError } from '../../diagnostics/diagnostic.ts';
import { formatDiagnostic } from '../../diagnostics/format.ts';
import type { HostContext } from './host.ts';

/** Hands all findings to the bundler. If any is an error this throws, with every error in its message. */
export function report(context: Pick<HostContext, 'warn' | 'error' | 'getWatchFiles'>, build: Build): void {
	const findings = build.findings();
	const { root } = build.project;
	for (const warning of findings.filter((finding) => !isError(finding))) {
		context.warn({ message: formatDiagnostic(warning, root), pluginCode: warning.code });
	}
	const errors = findings.filter(isError);
	if (!errors[0]) return;
	const message = errors.map((error) => formatDiagnostic(error, root)).join('\n\n');
	// After an error in `buildEnd`, Rollup watches only the files that the error itself names.
	const watchFiles = context.getWatchFiles?.();
	// The fault is in the user's files, so our own call stack would only bury it.
	context.error(Object.assign(new Error(message), { pluginCode: errors[0].code, stack: '', watchFiles }));
}
