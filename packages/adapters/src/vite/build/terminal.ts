import { inspect, stripVTControlCharacters } from 'node:util';
import { DiagnosticError, UsageError } from '@unplugin-wordpress/core';
import type { Logger, Plugin, UserConfig, ViteBuilder } from 'vite';
import type { Driver } from '../../rollup-family/driver.ts';
import { summarise } from '../../shared/summary.ts';
import { loadVite } from '../find-vite.ts';

/** A line of Vite's reporter, with the name and the size of a file. */
const REPORT_RE = /^\S.* [\d,]+\.\d\d kB(?: │.*)?$/;

/** A logger without Vite's list of files, whose place the summary takes. `logLevel: 'info'` brings the list back. */
export async function summaryLogger({
	root = '',
	logLevel,
	clearScreen,
	customLogger,
	build,
}: UserConfig): Promise<Logger | undefined> {
	if (logLevel || customLogger || build?.reportCompressedSize) return undefined;
	const logger = (await loadVite(root))?.createLogger('info', { allowClearScreen: clearScreen });
	if (!logger) return undefined;
	const { info } = logger;
	logger.info = (message, options) => {
		const lines = stripVTControlCharacters(message).trim().split('\n');
		if (!lines.every((line) => REPORT_RE.test(line))) info(message, options);
	};
	return logger;
}

export function summaryPlugin(driver: Driver): Plugin {
	let isRebuild = false;
	return {
		name: 'unplugin-wordpress:summary',
		writeBundle: {
			order: 'post',
			handler() {
				const { logger, config } = this.environment;
				const summary = (config.logLevel ?? 'info') === 'info' && summarise(driver.build, isRebuild);
				if (summary) logger.info(summary);
				isRebuild = true;
			},
		},
	};
}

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
