import * as theme from '@unplugin-wordpress/theme-json';
import { type Checks, resolveChecks } from './checks.ts';
import type { WordPressVersion } from './options.ts';

export interface CompileThemeOptions extends theme.CompileThemeOptions {
	/** The WordPress whose rules apply. By default it is the newest known. */
	wordpress?: WordPressVersion | undefined;
	/** Raises, lowers or silences diagnostics by their code. */
	checks?: Checks | undefined;
}

/** The CSS that WordPress makes of a theme. Rejects with a `DiagnosticError` if theme.json is missing or unreadable. */
export async function compileTheme(options: CompileThemeOptions = {}): Promise<theme.CompiledTheme> {
	const compiled = await theme.compileTheme(options);
	resolveChecks(Object.entries(options.checks ?? {}));
	return compiled;
}
