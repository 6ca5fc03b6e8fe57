import {
	type Diagnostic,
	formatForTerminal,
	groupRepeats,
	isError,
	isInside,
	realPath,
	relativePath,
	UsageError,
} from '@unplugin-wordpress/core';
import type { CommandLine, Flag, Result } from './command.ts';
import { AS_JSON } from './shared-flags.ts';

const FORMAT: Flag = {
	name: 'format',
	value: 'NAME',
	summary: 'text, json, or github for annotations on a pull request',
};
const MAX_WARNINGS: Flag = {
	name: 'max-warnings',
	value: 'N',
	summary: 'Exits with 1 if there are more warnings than this',
};

/** The flags of a command whose output is a list of diagnostics. */
export const REPORT_FLAGS: readonly Flag[] = [AS_JSON, FORMAT, MAX_WARNINGS];

export interface ReportOptions {
	format: 'text' | 'json' | 'github';
	maxWarnings: number;
}

export function readReportOptions(line: CommandLine): ReportOptions {
	const format = line.choice(FORMAT, ['text', 'json', 'github']) ?? (line.has(AS_JSON) ? 'json' : 'text');
	// As in ESLint, -1 sets no limit.
	const limit = line.value(MAX_WARNINGS) ?? '-1';
	if (!/^(?:\d+|-1)$/.test(limit))
		throw new UsageError(`--max-warnings needs a whole number, such as 0, not "${limit}".`);
	return { format, maxWarnings: limit === '-1' ? Infinity : Number(limit) };
}

export function report(diagnostics: readonly Diagnostic[], { format, maxWarnings }: ReportOptions): Result {
	const errors = diagnostics.filter(isError).length;
	const warnings = diagnostics.length - errors;
	const hasFailed = errors > 0 || warnings > maxWarnings;
	if (format === 'json') return { text: `${JSON.stringify(diagnostics, null, '\t')}\n`, diagnostics: [], hasFailed };

	const limit = warnings > maxWarnings ? `, which is more than --max-warnings ${maxWarnings} allows` : '';
	const total = `${count(errors, 'error')}, ${count(warnings, 'warning')}${limit}`;
	const folder = process.cwd();
	const text =
		format === 'github'
			? [...diagnostics.map(annotation), total].join('\n')
			: [
					...groupRepeats(diagnostics, folder).map((diagnostic) =>
						formatForTerminal(diagnostic, folder, process.stdout),
					),
					total,
				].join('\n\n');
	return { text: `${text}\n`, diagnostics: [], hasFailed };
}

export function count(amount: number, noun: string): string {
	return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}

/** A workflow command of GitHub Actions. Its path has to start from the repository, wherever the step runs. */
function annotation({ severity, code, file, line, column, message, hint }: Diagnostic): string {
	const workspace = process.env['GITHUB_WORKSPACE'];
	const from = workspace && isInside(realPath(workspace), file) ? realPath(workspace) : process.cwd();
	const properties = Object.entries({ file: relativePath(from, file) || '.', line, col: column, title: code }).map(
		([name, value]) => `${name}=${String(value).replace(/[%\r\n:,]/g, encodeURIComponent)}`,
	);
	return `::${severity} ${properties.join(',')}::${`${message}\n${hint}`.replace(/[%\r\n]/g, encodeURIComponent)}`;
}
