import type { Diagnostic } from '@unplugin-wordpress/core';
import type { CommandLine, Flag } from './command-line.ts';

export interface Command {
	summary: string;
	/**
	 * What follows the command's name, for its help. A command that sets this reads `CommandLine.operands` itself.
	 * @default '[DIR]'
	 */
	operands?: string;
	flags: readonly Flag[];
	run(line: CommandLine): Result | Promise<Result>;
}

export interface Result {
	/** For standard output. */
	text: string;
	/** For standard error. */
	diagnostics: readonly Diagnostic[];
	/** The exit code is 1, although no diagnostic for standard error says why. */
	hasFailed?: boolean;
}
