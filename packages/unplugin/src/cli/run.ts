import { createRequire } from 'node:module';
import {
	type Diagnostic,
	DiagnosticError,
	didYouMean,
	formatDiagnostic,
	groupRepeats,
	isError,
	isNewerThanKnown,
	resolveVersion,
	settleDiagnostics,
	UsageError,
} from '@unplugin-wordpress/core';
import { existingFolder } from '../check/check.ts';
import { resolveChecks } from '../checks.ts';
import type { WordPressVersion } from '../options.ts';
import { type Command, COMMANDS } from './commands.ts';
import { type FlagName, FLAGS, parseArguments } from './flags.ts';
import { FORMATS, type Request } from './request.ts';

const EXIT = { success: 0, errors: 1, usage: 2 };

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
	const require = createRequire(import.meta.url);
	if (name === '--version' || name === '-v') return print(`${require('unplugin-wordpress/package.json').version}\n`);
	const command = COMMANDS.get(name);
	if (!command) {
		const hint = didYouMean(name, COMMANDS.keys(), `Use one of ${[...COMMANDS.keys()].join(', ')}.`);
		throw new UsageError(`There is no command "${name}". ${hint}`);
	}
	if (args.some(asksForHelp)) return print(commandHelp(name, command));

	const request = readRequest(name, command, args);
	const { text, diagnostics, hasFailed } = await command.run(request);
	print(text);
	const exitCode = report(settleDiagnostics(diagnostics, request.checks, request.root));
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
		process.stderr.write(`${formatDiagnostic(diagnostic, folder)}\n\n`);
	return diagnostics.some(isError) ? EXIT.errors : EXIT.success;
}

function overview(): string {
	const commands = table(Array.from(COMMANDS, ([name, { summary }]) => [name, summary]));
	return `Usage: unplugin-wordpress COMMAND [DIR] [flags]\n\n${commands}\n\nAdd --help to a command for its flags.\n`;
}

function commandHelp(name: string, { summary, flags }: Command): string {
	const rows = table(flags.map((flag) => [`--${flag} ${FLAGS[flag].value ?? ''}`, FLAGS[flag].summary]));
	return `Usage: unplugin-wordpress ${name} [DIR] [flags]\n\n${summary}.\n\n${rows}\n`;
}

function table(rows: readonly (readonly [term: string, meaning: string])[]): string {
	const width = Math.max(...rows.map(([term]) => term.length));
	return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}

function readRequest(name: string, command: Command, args: string[]): Request {
	const { positionals, flags } = parseArguments(name, command.flags, args);
	const [root = '.', extra] = positionals;
	if (extra !== undefined) throw new UsageError(`"${name}" takes one folder, but "${extra}" follows "${root}".`);

	const text = (flag: FlagName): string | undefined => flags.get(flag)?.at(-1);
	const [wordpress, blocks, theme, parent] = [text('wp'), text('blocks'), text('theme'), text('parent')];
	return {
		root: existingFolder(root),
		wordpress: wordpress === undefined || isLaterVersion(wordpress) ? wordpress : resolveVersion(wordpress),
		format: readFormat(text('format') ?? (flags.has('json') ? 'json' : 'text')),
		maxWarnings: readMaxWarnings(text('max-warnings')),
		config: !flags.has('no-config') && text('config'),
		blocks: blocks && existingFolder(blocks),
		theme: theme && existingFolder(theme),
		parent: parent && existingFolder(parent),
		url: text('url'),
		scope: text('scope'),
		output: text('output'),
		dryRun: flags.has('dry-run'),
		checks: resolveChecks(
			(flags.get('set') ?? []).map((setting) => [setting.replace(/=.*/, ''), setting.split('=')[1]]),
		),
	};
}

/** A version that is newer than all known ones stays as it was given, so that `check` can warn of it. */
function isLaterVersion(given: string): given is WordPressVersion {
	return isNewerThanKnown(given);
}

function readFormat(given: string): Request['format'] {
	const format = FORMATS.find((known) => known === given);
	if (format) return format;
	throw new UsageError(
		`There is no format "${given}". ${didYouMean(given, FORMATS, `Use one of ${FORMATS.join(', ')}.`)}`,
	);
}

/** As in ESLint, -1 sets no limit. */
function readMaxWarnings(given: string = '-1'): number {
	if (!/^(?:\d+|-1)$/.test(given))
		throw new UsageError(`--max-warnings needs a whole number, such as 0, not "${given}".`);
	return given === '-1' ? Infinity : Number(given);
}
