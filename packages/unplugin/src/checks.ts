import { BLOCK_CODES, type BlockCode } from '@unplugin-wordpress/block-json';
import { MARKUP_CODES, type MarkupCode } from '@unplugin-wordpress/block-markup';
import {
	type CheckLevel,
	type CheckSetting,
	type CodeTable,
	CORE_CODES,
	type CoreCode,
	didYouMean,
	type SeverityOverrides,
	UsageError,
} from '@unplugin-wordpress/core';
import { DEPENDENCY_CODES, type DependencyCode } from '@unplugin-wordpress/dependency-extraction';
import { REGISTER_CODES, type RegisterCode } from '@unplugin-wordpress/register';
import { THEME_CODES, type ThemeCode } from '@unplugin-wordpress/theme-json';
import { TRANSLATION_CODES, type TranslationCode } from '@unplugin-wordpress/translations';
import { VERIFY_CODES, type VerifyCode } from '@unplugin-wordpress/verify/codes';
import { OWN_CODES, type OwnCode } from './codes.ts';

/** The code of a diagnostic. */
export type CheckCode =
	| CoreCode
	| OwnCode
	| DependencyCode
	| BlockCode
	| MarkupCode
	| ThemeCode
	| RegisterCode
	| TranslationCode
	| VerifyCode;

/** Raises, lowers or silences diagnostics by their code, in all files or in those that match a pattern. */
export type Checks = { readonly [Code in CheckCode]?: CheckSetting };

/** Every code, with its default severity. */
export const CODES: CodeTable<CheckCode> = {
	...CORE_CODES,
	...OWN_CODES,
	...DEPENDENCY_CODES,
	...BLOCK_CODES,
	...MARKUP_CODES,
	...THEME_CODES,
	...REGISTER_CODES,
	...TRANSLATION_CODES,
	...VERIFY_CODES,
};

const LEVELS = ['error', 'warning', 'warn', 'off'] as const;

/** Refuses a mistyped code or level, which would otherwise change nothing in silence. */
export function resolveChecks(checks: Iterable<readonly [code: string, setting: unknown]>): SeverityOverrides {
	const overrides = Array.from(checks, ([code, given]): [string, CheckSetting] => {
		if (!Object.hasOwn(CODES, code)) {
			const hint = didYouMean(code, Object.keys(CODES), 'Each diagnostic shows its code in square brackets.');
			throw new UsageError(`There is no check "${code}". ${hint}`);
		}
		const readLevel = (value: unknown): CheckLevel => {
			const level = LEVELS.find((known) => known === value);
			if (level) return level;
			throw new UsageError(
				`The check "${code}" must be set to "error", "warning" or "off", or to levels by file, as in { "patterns/**": "off" }.`,
			);
		};
		if (typeof given !== 'object' || given === null || Array.isArray(given)) return [code, readLevel(given)];
		if (Object.hasOwn(given, '')) throw new UsageError(`The check "${code}" has an empty file pattern.`);
		return [code, Object.fromEntries(Object.entries(given).map(([pattern, level]) => [pattern, readLevel(level)]))];
	});
	return Object.fromEntries(overrides);
}
