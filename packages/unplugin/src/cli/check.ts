import {
	type Diagnostic,
	formatDiagnostic,
	groupRepeats,
	isError,
	isInside,
	realPath,
	relativePath,
} from '@unplugin-wordpress/core';
import { check } from '../check/check.ts';
import type { Request, Result } from './request.ts';

export async function checkCommand(request: Request): Promise<Result> {
	const { root, config, wordpress, blocks, parent, checks, format, maxWarnings } = request;
	const diagnostics = await check({ root, config, wordpress, blocks, parent, checks });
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
			: [...groupRepeats(diagnostics, folder).map((diagnostic) => formatDiagnostic(diagnostic, folder)), total].join(
					'\n\n',
				);
	return { text: `${text}\n`, diagnostics: [], hasFailed };
}

function count(amount: number, noun: string): string {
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
