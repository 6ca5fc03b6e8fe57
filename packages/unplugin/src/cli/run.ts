import { createRequire } from 'node:module';
import {
	type Diagnostic,
	DiagnosticError,
	didYouMean,
	formatDiagnostic,
	isError,
	settleDiagnostics,
	UsageError,
} from '@unplugin-wordpress/core';
import { COMMANDS } from './commands.ts';
import { commandHelp, overview } from './help.ts';
import { readRequest } from './request.ts';

const EXIT = { success: 0, findings: 1, usage: 2 };

/** Runs a command line, and gives its exit code. */
export async function run([name, ...args]: string[]): Promise<number> {
	try {
		if (name === undefined) throw new UsageError(overview().trimEnd());
		return await runCommand(name, args);
	} catch (error) {
		if (error instanceof DiagnosticError) return report(error.diagnostics);
		if (!(error instanceof UsageError)) throw error;
		process.stderr.write(`${error.message}\n`);
		return EXIT.usage;
	}
}

async function runCommand(name: string, args: string[]): Promise<number> {
	if (name === 'help' || asksForHelp(name)) return print(overview());
	if (name === '--version' || name === '-v') return print(`${ownVersion()}\n`);
	const command = COMMANDS.get(name);
	if (!command) {
		const names = [...COMMANDS.keys()];
		throw new UsageError(
			`There is no command "${name}". ${didYouMean(name, names, `Use one of ${names.join(', ')}.`)}`,
		);
	}
	if (args.some(asksForHelp)) return print(commandHelp(name, command));

	const request = readRequest(name, command, args);
	const { text, diagnostics, printsDiagnostics } = await command.run(request);
	print(text);
	const findings = settleDiagnostics(diagnostics, request.checks);
	return printsDiagnostics ? exitCode(findings) : report(findings);
}

function asksForHelp(argument: string): boolean {
	return argument === '--help' || argument === '-h';
}

function ownVersion(): string {
	return createRequire(import.meta.url)('unplugin-wordpress/package.json').version;
}

function print(text: string): number {
	process.stdout.write(text);
	return EXIT.success;
}

function report(findings: readonly Diagnostic[]): number {
	for (const finding of findings) process.stderr.write(`${formatDiagnostic(finding, process.cwd())}\n\n`);
	return exitCode(findings);
}

function exitCode(findings: readonly Diagnostic[]): number {
	return findings.some(isError) ? EXIT.findings : EXIT.success;
}
