import { isInside, relativePath } from '../files/paths.ts';

export type Severity = 'error' | 'warning';

/** A place in a file. Lines and columns count from 1. */
export interface SourceLocation {
	/** An absolute path. */
	file: string;
	line: number;
	column: number;
	/** The lines around the place, with a marker under it. */
	frame?: string;
}

/** One error or warning, in the form shared by the bundlers, the command line and the library. */
export interface Diagnostic extends SourceLocation {
	/** A stable name, such as `json/syntax`. */
	code: string;
	severity: Severity;
	/** What is wrong. */
	message: string;
	/** What to do about it. */
	hint: string;
	/** Groups the diagnostics of one code whose messages differ, and that one change would fix. */
	cause?: string;
}

/** The codes that a package can report, each with its default severity. */
export type CodeTable<Code extends string = string> = Readonly<Record<Code, Severity>>;

export type Diagnose<Code extends string> = (
	code: Code,
	location: SourceLocation,
	message: string,
	hint: string,
) => Diagnostic;

/** Makes a constructor of diagnostics that accepts only the codes of one table. */
export function diagnoser<Code extends string>(codes: CodeTable<Code>): Diagnose<Code> {
	return (code, location, message, hint) => ({ code, severity: codes[code], ...location, message, hint });
}

export function isError(diagnostic: Diagnostic): boolean {
	return diagnostic.severity === 'error';
}

/** A place as `file:line:column`. A path inside `root` is shown relative to it. */
export function formatPlace({ file, line, column }: SourceLocation, root: string): string {
	return `${isInside(root, file) ? relativePath(root, file) || '.' : file}:${line}:${column}`;
}

/** The SGR codes of a terminal for each part of a diagnostic. */
const STYLES = { place: '1', error: '1;31', warning: '1;33', code: '2', frame: '2', hint: '36', plain: '0' };

type Paint = (part: keyof typeof STYLES, text: string) => string;

/** A diagnostic as a person reads it. Paths inside `root` are shown relative to it. */
export function formatDiagnostic(diagnostic: Diagnostic, root: string): string {
	return layOut(diagnostic, root, (_, text) => text);
}

/** The same text, in colour if the stream shows it. Node's test follows `NO_COLOR` and `FORCE_COLOR`. */
export function formatForTerminal(
	diagnostic: Diagnostic,
	root: string,
	stream: { isTTY?: boolean } = process.stderr,
): string {
	const mayShow = stream.isTTY || 'FORCE_COLOR' in process.env;
	if (!mayShow || !process.getBuiltinModule('node:tty').WriteStream.prototype.hasColors())
		return formatDiagnostic(diagnostic, root);
	// Each part starts with a reset, because Vite prints all of a message in red or yellow.
	return layOut(diagnostic, root, (part, text) => `\x1b[0;${STYLES[part]}m${text}\x1b[0m`);
}

function layOut(diagnostic: Diagnostic, root: string, paint: Paint): string {
	const { severity, code, message, frame, hint } = diagnostic;
	const place = paint('place', asText(formatPlace(diagnostic, root)));
	const paintFrame = (line: string): string =>
		paint(line.startsWith('>') ? 'plain' : /^ +\| +\^$/.test(line) ? severity : 'frame', line);
	return [
		`${place} ${paint(severity, severity)} ${paint('code', `[${code}]`)} ${asText(message)}`,
		...(frame ? frame.split('\n').map(asText).map(paintFrame) : []),
		...(hint ? hint.split('\n').map((line) => paint('hint', asText(line))) : []),
	].join('\n');
}

/** Names from a user's files may hold control characters, or what GitHub Actions would take for a command. */
function asText(line: string): string {
	const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
	return line
		.replaceAll('\n', '\\n')
		.replace(/[^\P{Cc}\t]/gu, escape)
		.replace(/(?<=^\s*:):|(?<=#)#(?=\[)/g, escape);
}

/** Thrown where errors stop the work. Its message holds them all. */
export class DiagnosticError extends Error {
	override readonly name: string = 'DiagnosticError';
	readonly diagnostics: readonly Diagnostic[];

	constructor(diagnostics: readonly Diagnostic[], root: string = process.cwd()) {
		super(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, root)).join('\n\n'));
		this.diagnostics = diagnostics;
		// The problem is in the user's files, so our call stack would only distract from it.
		this.stack = `${this.name}: ${this.message}`;
	}
}

/** Thrown for a wrong option or argument, as opposed to a wrong file. */
export class UsageError extends Error {
	override readonly name: string = 'UsageError';

	constructor(message: string) {
		super(message);
		this.stack = `${this.name}: ${this.message}`;
	}
}
