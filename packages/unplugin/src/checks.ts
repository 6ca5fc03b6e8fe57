import { BLOCK_CHECK_CODES, BLOCK_FILE_CODES } from '@unplugin-wordpress/block-json';
import { MARKUP_CODES } from '@unplugin-wordpress/block-markup';
import { type CodeTable, CORE_CODES, didYouMean, type SeverityOverrides, UsageError } from '@unplugin-wordpress/core';
import { DEPENDENCY_CODES } from '@unplugin-wordpress/dependency-extraction';
import { THEME_CODES } from '@unplugin-wordpress/theme-json';
import { ENTRY_CODES } from './parts/codes.ts';
import { REGISTER_CODES } from './register/codes.ts';

/** Every code that a finding can have, with its default severity. */
export const CODES: CodeTable = {
	...CORE_CODES,
	...ENTRY_CODES,
	...DEPENDENCY_CODES,
	...BLOCK_FILE_CODES,
	...BLOCK_CHECK_CODES,
	...MARKUP_CODES,
	...THEME_CODES,
	...REGISTER_CODES,
};

const SEVERITIES = ['error', 'warning', 'off'] as const;

/** Refuses a mistyped code or severity, which would otherwise change nothing in silence. */
export function readChecks(checks: Iterable<readonly [code: string, severity: unknown]>): SeverityOverrides {
	const overrides = Array.from(checks, ([code, given]) => {
		if (!Object.hasOwn(CODES, code)) {
			const hint = didYouMean(code, Object.keys(CODES), 'Each finding shows its code in square brackets.');
			throw new UsageError(`There is no check "${code}". ${hint}`);
		}
		const severity = SEVERITIES.find((known) => known === given);
		if (!severity) throw new UsageError(`The check "${code}" must be set to "error", "warning" or "off".`);
		return [code, severity] as const;
	});
	return Object.fromEntries(overrides);
}
