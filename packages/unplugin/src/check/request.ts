import type { Diagnostic, SeverityOverrides } from '@unplugin-wordpress/core';
import type { WordPressVersion } from '../options.ts';
import type { ConfigFile } from './bundler/config-files.ts';

/** The options of `check()` or the flags of the command, validated. They take precedence over a config's. Paths are absolute. */
export interface CheckRequest {
	root: string;
	configFiles: readonly ConfigFile[];
	wordpress: WordPressVersion | undefined;
	blocks: string | undefined;
	parent: string | undefined;
	checks: SeverityOverrides;
}

/** What the process that loads the config files answers. There are no diagnostics where none has one of our plugins. */
export type CheckAnswer = { diagnostics: Diagnostic[] | undefined } | { usageError: string };
