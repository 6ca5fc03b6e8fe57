import { inspect } from 'node:util';
import { DiagnosticError, UsageError } from '@unplugin-wordpress/core';
import type { ViteBuilder } from 'vite';

/** Rolldown reports a file that it cannot write as a bug of its own. */
const WRITE_FAILURE_RE = /Failed to (?:write file|create directory)[^]*?Caused by:\s+(.+?) \(os error/;

/**
 * Builds as `vite build` does when no plugin has. The command prints a failure with `inspect()`, which would add
 * Rolldown's call stack to each mistake in a user's file. An error that may be a bug keeps its stack.
 */
export async function buildWithShortErrors(builder: ViteBuilder): Promise<void> {
	const environments = Object.values(builder.environments);
	if (environments.some(({ isBuilt }) => isBuilt)) return;
	try {
		for (const environment of environments) await builder.build(environment);
	} catch (error) {
		if (!(error instanceof Error)) throw error;
		// Vite would name this plugin as the cause of every error that passes through its hook.
		if (!('plugin' in error)) Object.defineProperty(error, 'plugin', { get() {}, set() {} });
		const texts = ('errors' in error && Array.isArray(error.errors) ? error.errors : [error]).map(describe);
		if (texts.includes(undefined)) throw error;
		throw Object.assign(error, { [inspect.custom]: () => texts.join('\n\n') });
	}
}

function describe(error: Error & { id?: string; frame?: string }): string | undefined {
	const { message, id, frame } = error;
	const [, cause = 'syscall' in error && /^write|^mkdir/.test(String(error.syscall)) && message] =
		WRITE_FAILURE_RE.exec(message) ?? [];
	if (cause)
		return `The output could not be written: ${cause}.\nCheck the free space and the permissions of the output folder.`;
	if (error instanceof UsageError) return `${error.name}: ${message}`;
	// Our diagnostics and Rolldown's own name their place in the message.
	if ('kind' in error || error instanceof DiagnosticError) return message.trimEnd();
	const isInSource = id !== undefined && ('loc' in error || 'span' in error || frame !== undefined);
	return isInSource ? [id, message, !/\d [|│]/.test(message) && frame].filter(Boolean).join('\n') : undefined;
}
