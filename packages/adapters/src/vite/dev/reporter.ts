import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import {
	type Build,
	type Diagnostic,
	formatForTerminal,
	isError,
	isInside,
	relativePath,
	type SetupProblem,
	type SiteStatus,
	withoutQuery,
} from '@unplugin-wordpress/core';
import type { Connect, DevEnvironment, ErrorPayload, HotPayload, Logger } from 'vite';

/** Any HMR update removes Vite's error overlay. */
const ALL_CLEAR: HotPayload = { type: 'update', updates: [] };

/** An error that Vite or one of its plugins threw, as opposed to a diagnostic. */
export interface Failure {
	file: string | undefined;
	text: string;
}

/** Shows errors in the terminal and in Vite's overlay. Each error and warning is printed once for as long as it lasts. */
export class Reporter {
	/** The diagnostics of the last build that was reported. */
	diagnostics: readonly Diagnostic[] = [];
	failure: Failure | undefined;
	readonly #environment: DevEnvironment;
	readonly #hasPages: () => boolean;
	#printed = new Set<string>();
	#error: ErrorPayload | undefined;

	/**
	 * If no page is connected, Vite keeps an error for the next page, even once it is fixed. `hasPages` can prevent that.
	 */
	constructor(environment: DevEnvironment, hasPages: () => boolean = () => true) {
		this.#environment = environment;
		this.#hasPages = hasPages;
	}

	/** What a page has to be told of the present state. */
	get state(): HotPayload {
		return this.#error ?? ALL_CLEAR;
	}

	/** Returns whether the build is free of errors. */
	report(build: Build): boolean {
		this.failure = undefined;
		const { errors, warnings } = this.#printDiagnostics(build);
		if (errors.length > 0) {
			this.#showOverlay(errors);
			return false;
		}
		// Only a build without errors runs every check, so only now is a warning known to be gone.
		this.#printed = new Set(warnings);
		if (this.#error) this.#environment.hot.send(ALL_CLEAR);
		this.#error = undefined;
		return true;
	}

	/** `build` is the one that the error cut short. */
	fail(error: unknown, build?: Build): void {
		if (build) this.#printDiagnostics(build);
		const { file, text } = describe(error, this.#environment.config.root);
		this.failure = { file, text: stripVTControlCharacters(text) };
		this.#printError(text);
		this.#showOverlay([this.failure.text]);
	}

	/** Answers a request for a module that does not compile. Vite would print the error again for each. */
	readonly onRequestError: Connect.ErrorHandleFunction = (error, _request, response, next) => {
		if (!this.#error) return next(error);
		this.#printError(describe(error, this.#environment.config.root).text);
		response.writeHead(500).end();
	};

	/** Returns the texts of the errors, and the keys of the warnings. */
	#printDiagnostics(build: Build): { errors: string[]; warnings: string[] } {
		this.diagnostics = build.settledDiagnostics();
		const format = (item: Diagnostic): string => formatForTerminal(item, build.project.root);
		// A warning is the same one after an edit has moved it to another line.
		const keyOf = ({ code, file, message }: Diagnostic): string => [code, file, message].join();
		const warnings = this.diagnostics.filter((item) => !isError(item));
		const errors = this.diagnostics.filter(isError).map(format);
		const known = new Set(this.#printed);
		for (const item of warnings) if (!known.has(keyOf(item))) this.#environment.logger.warn(`${format(item)}\n`);
		for (const item of warnings) this.#printed.add(keyOf(item));
		for (const text of errors) this.#printError(text);
		return { errors, warnings: warnings.map(keyOf) };
	}

	#printError(text: string): void {
		if (!this.#printed.has(text)) this.#environment.logger.error(`${text}\n`);
		this.#printed.add(text);
	}

	#showOverlay(errors: readonly string[]): void {
		this.#error = {
			type: 'error',
			err: { message: stripVTControlCharacters(errors.join('\n\n')), stack: '', plugin: 'unplugin-wordpress' },
		};
		// Vite is about to send the update of the file that was saved.
		setImmediate(() => this.#hasPages() && this.#environment.hot.send(this.state));
	}
}

/** A line of a code frame, as our diagnostics, Sass and Oxc print it. */
const FRAME_LINE_RE = /^[> ]*\d+ [|│]/m;

function describe(error: unknown, root: string): Failure {
	const detail = (key: string): unknown => (error instanceof Error ? Reflect.get(error, key) : undefined);
	const [id, message, frame] = [detail('id'), String(detail('message') ?? error), detail('frame')];
	const file = typeof id === 'string' ? path.normalize(withoutQuery(id)) : undefined;
	const name = file !== undefined && isInside(root, file) ? relativePath(root, file) : file;
	// Many messages name the file and show the line already.
	const plain = stripVTControlCharacters(message);
	const lines = [name !== undefined && !plain.includes(name) && name, message, !FRAME_LINE_RE.test(plain) && frame];
	return { file, text: lines.filter(Boolean).join('\n').trimEnd() };
}

/**
 * Tells the terminal when a site connects, and what keeps one from it. Each message is printed once, until the state
 * changes.
 */
export class SiteLog {
	readonly #logger: Logger;
	#said = new Set<string>();

	constructor(logger: Logger) {
		this.#logger = logger;
	}

	update({ connected, problems }: SiteStatus): void {
		const before = this.#said;
		const greetings = connected.map(({ url, description }) => `  ${url} is connected (${description}).`);
		const warnings = problems.map(formatProblem);
		this.#said = new Set([...greetings, ...warnings]);
		for (const text of greetings) if (!before.has(text)) this.#logger.info(text);
		for (const text of warnings) if (!before.has(text)) this.#logger.warn(text);
	}
}

function formatProblem({ message, hint, snippet }: SetupProblem): string {
	return `\n  ${message}\n  ${hint}\n${snippet === undefined ? '' : `\n      ${snippet}\n`}`;
}
