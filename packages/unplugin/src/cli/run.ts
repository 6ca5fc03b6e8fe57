import { createRequire } from 'node:module';
import {
	type Diagnostic,
	DiagnosticError,
	didYouMean,
	formatForTerminal,
	groupRepeats,
	isError,
	settleDiagnostics,
	UsageError,
} from '@unplugin-wordpress/core';
import { type Command, CommandLine } from './command.ts';
import { COMMANDS } from './commands/index.ts';
import { readChecks } from './shared-flags.ts';

const EXIT = { success: 0, errors: 1, usage: 2 };

/** Runs a command line, and gives its exit code. */
export async function run([name, ...args]: string[]): Promise<number> {
	try {
		if (name === undefined) throw new UsageError(overview().trimEnd());
		return await runCommand(name, args);
	} catch (error) {
		if (error instanceof DiagnosticError) return report(error.diagnostics);
		// The message of a failed system call names the file and the cause, such as a missing permission.
		if (!(error instanceof UsageError || (error instanceof Error && 'syscall' in error))) throw error;
		process.stderr.write(`${error.message}\n`);
		return EXIT.usage;
	}
}

async function runCommand(name: string, args: string[]): Promise<number> {
	if (name === 'help' || asksForHelp(name)) return print(overview());
	const require = createRequire(import.meta.url);
	if (name === '--version' || name === '-v') return print(`${require('unplugin-wordpress/package.json').version}\n`);
	const command = COMMANDS.get(name);
	if (!command) {
		const hint = didYouMean(name, COMMANDS.keys(), `Use one of ${[...COMMANDS.keys()].join(', ')}.`);
		throw new UsageError(`There is no command "${name}". ${hint}`);
	}
	if (args.some(asksForHelp)) return print(commandHelp(name, command));

	const line = new CommandLine(name, command.flags, args);
	const checks = readChecks(line);
	const root = command.operands ? process.cwd() : line.root();
	const { text, diagnostics, hasFailed } = await command.run(line);
	print(text);
	const exitCode = report(settleDiagnostics(diagnostics, checks, root));
	return hasFailed ? EXIT.errors : exitCode;
}

function asksForHelp(argument: string): boolean {
	return argument === '--help' || argument === '-h';
}

function print(text: string): number {
	process.stdout.write(text);
	return EXIT.success;
}

function report(diagnostics: readonly Diagnostic[]): number {
	const folder = process.cwd();
	for (const diagnostic of groupRepeats(diagnostics, folder))
		process.stderr.write(`${formatForTerminal(diagnostic, folder)}\n\n`);
	return diagnostics.some(isError) ? EXIT.errors : EXIT.success;
}

function overview(): string {
	const commands = table(Array.from(COMMANDS, ([name, { summary }]) => [name, summary]));
	return `Usage: unplugin-wordpress COMMAND [DIR] [flags]\n\n${commands}\n\nAdd --help to a command for its flags.\n`;
}

function commandHelp(name: string, { summary, operands = '[DIR]', flags }: Command): string {
	const rows = table(flags.map((flag) => [`--${flag.name} ${flag.value ?? ''}`, flag.summary]));
	return `Usage: unplugin-wordpress ${name} ${operands} [flags]\n\n${summary}.\n\n${rows}\n`;
}

function table(rows: readonly (readonly [term: string, meaning: string])[]): string {
	const width = Math.max(...rows.map(([term]) => term.length));
	return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}
