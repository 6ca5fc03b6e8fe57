import { isInside, relativePath } from '../files/paths.ts';
import type { Diagnostic } from './diagnostic.ts';

/** A diagnostic as a person reads it. Paths inside `root` are shown relative to it. */
export function formatDiagnostic(diagnostic: Diagnostic, root: string): string {
	const { file, line, column, severity, code, message, frame, hint } = diagnostic;
	const path = isInside(root, file) ? relativePath(root, file) || '.' : file;
	return [`${path}:${line}:${column} ${severity} [${code}] ${message}`, frame, hint].filter(Boolean).join('\n');
}

/** Thrown where findings stop the work. Its message holds them all. */
export class DiagnosticError extends Error {
	override readonly name: string = 'DiagnosticError';
	readonly diagnostics: readonly Diagnostic[];

	constructor(diagnostics: readonly Diagnostic[], root: string = process.cwd()) {
		super(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, root)).join('\n\n'));
		this.diagnostics = diagnostics;
		// The fault is in the user's files, so our own call stack would only bury it.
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
