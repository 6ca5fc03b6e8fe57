import { type Diagnostic, type JsonDocument, readJson, type SeverityOverrides } from '@unplugin-wordpress/core';
import { findProjectBlocks } from '../check/without-config.ts';
import type { WordPressVersion } from '../options.ts';

export const FORMATS = ['text', 'json', 'github'] as const;

/** A command line, read and checked. Folders are absolute, and exist. */
export interface Request {
	root: string;
	wordpress: WordPressVersion | undefined;
	format: (typeof FORMATS)[number];
	maxWarnings: number;
	config: string | false | undefined;
	blocks: string | undefined;
	theme: string | undefined;
	parent: string | undefined;
	url: string | undefined;
	scope: string | undefined;
	output: string | undefined;
	dryRun: boolean;
	checks: SeverityOverrides;
}

export interface Result {
	/** For standard output. */
	text: string;
	/** For standard error. */
	diagnostics: readonly Diagnostic[];
	/** The exit code is 1, although no diagnostic for standard error says why. */
	hasFailed?: boolean;
}

export function readProjectBlocks({ root, blocks }: Request, diagnostics: Diagnostic[]): JsonDocument[] {
	return findProjectBlocks(root, blocks).files.flatMap((file) => readJson(file, diagnostics) ?? []);
}
