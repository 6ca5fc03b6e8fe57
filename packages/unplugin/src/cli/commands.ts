import type { Diagnostic, SeverityOverrides } from '@unplugin-wordpress/core';
import type { FlagName } from './flags.ts';

/** A command line, read and checked. Folders are absolute, and exist. */
export interface Request {
	root: string;
	wordpress: string | undefined;
	json: boolean;
	blocks: string | undefined;
	theme: string | undefined;
	parent: string | undefined;
	url: string | undefined;
	scope: string | undefined;
	output: string | undefined;
	checks: SeverityOverrides;
}

export interface Result {
	/** For standard output. */
	text: string;
	diagnostics: readonly Diagnostic[];
	/** The findings are the result, so they are not repeated on standard error. */
	printsDiagnostics?: boolean;
}

export interface Command {
	summary: string;
	flags: readonly FlagName[];
	run(request: Request): Promise<Result>;
}

export const COMMANDS: ReadonlyMap<string, Command> = new Map<string, Command>([
	[
		'theme',
		{
			summary: "Prints a theme's CSS",
			flags: ['wp', 'json', 'blocks', 'parent', 'url', 'scope', 'set'],
			run: async (request) => (await import('./commands/theme.ts')).theme(request),
		},
	],
	[
		'manifest',
		{
			summary: 'Writes the manifest for blocks that are already built',
			flags: ['output'],
			run: async (request) => (await import('./commands/manifest.ts')).manifest(request),
		},
	],
	[
		'check',
		{
			summary: 'Runs every metadata check, without a build',
			flags: ['wp', 'json', 'blocks', 'parent', 'set'],
			run: async (request) => (await import('./commands/check.ts')).check(request),
		},
	],
	[
		'hooks',
		{
			summary: 'Shows where hooked blocks land in templates, parts and patterns',
			flags: ['wp', 'json', 'blocks', 'theme', 'parent', 'set'],
			run: async (request) => (await import('./commands/hooks.ts')).hooks(request),
		},
	],
]);
