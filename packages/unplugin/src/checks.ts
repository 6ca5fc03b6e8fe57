import { BLOCK_CODES, type BlockCode } from '@unplugin-wordpress/block-json';
import { MARKUP_CODES, type MarkupCode } from '@unplugin-wordpress/block-markup';
import {
	type CodeTable,
	CORE_CODES,
	type CoreCode,
	didYouMean,
	type Severity,
	type SeverityOverrides,
	UsageError,
} from '@unplugin-wordpress/core';
import { DEPENDENCY_CODES, type DependencyCode } from '@unplugin-wordpress/dependency-extraction';
import { REGISTER_CODES, type RegisterCode } from '@unplugin-wordpress/register';
import { THEME_CODES, type ThemeCode } from '@unplugin-wordpress/theme-json';
import { ENTRY_CODES, type EntryCode } from './features/entries.ts';

/** The code of a diagnostic. */
export type CheckCode = CoreCode | EntryCode | DependencyCode | BlockCode | MarkupCode | ThemeCode | RegisterCode;

/** Raises, lowers or silences diagnostics by their code. */
export type Checks = { readonly [Code in CheckCode]?: Severity | 'off' };

/** Every code, with its default severity. */
export const CODES: CodeTable<CheckCode> = {
	...CORE_CODES,
	...ENTRY_CODES,
	...DEPENDENCY_CODES,
	...BLOCK_CODES,
	...MARKUP_CODES,
	...THEME_CODES,
	...REGISTER_CODES,
};

const SEVERITIES = ['error', 'warning', 'off'] as const;

/** Refuses a mistyped code or severity, which would otherwise change nothing in silence. */
export function resolveChecks(checks: Iterable<readonly [code: string, severity: unknown]>): SeverityOverrides {
	const overrides = Array.from(checks, ([code, given]) => {
		if (!Object.hasOwn(CODES, code)) {
			const hint = didYouMean(code, Object.keys(CODES), 'Each diagnostic shows its code in square brackets.');
			throw new UsageError(`There is no check "${code}". ${hint}`);
		}
		const severity = SEVERITIES.find((known) => known === given);
		if (!severity) throw new UsageError(`The check "${code}" must be set to "error", "warning" or "off".`);
		return [code, severity] as const;
	});
	return Object.fromEntries(overrides);
}
