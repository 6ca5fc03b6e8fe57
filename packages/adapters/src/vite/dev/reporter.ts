import { stripVTControlCharacters } from 'node:util';
import { type Build, formatDiagnostic, isError } from '@unplugin-wordpress/core';
import type { DevEnvironment, ErrorPayload, HotPayload } from 'vite';

/** Any update takes Vite's overlay away. */
const ALL_CLEAR: HotPayload = { type: 'update', updates: [] };

/** Shows errors in the terminal and in Vite's overlay, and each warning once. */
export class Reporter {
	readonly #environment: DevEnvironment;
	#warnings: readonly string[] = [];
	#error: ErrorPayload | undefined;

	constructor(environment: DevEnvironment) {
		this.#environment = environment;
	}

	/** What a page has to be told of the present state. */
	get state(): HotPayload {
		return this.#error ?? ALL_CLEAR;
	}

	/** Gives whether the build is free of errors. */
	report(build: Build): boolean {
		const findings = build.settledDiagnostics();
		const texts = (errors: boolean): string[] =>
			findings.filter((item) => isError(item) === errors).map((item) => formatDiagnostic(item, build.project.root));
		const [errors, warnings] = [texts(true), texts(false)];
		for (const text of warnings) if (!this.#warnings.includes(text)) this.#environment.logger.warn(text);
		if (errors.length > 0) {
			this.#show(errors.join('\n\n'));
			return false;
		}
		this.#warnings = warnings;
		if (this.#error) this.#environment.hot.send(ALL_CLEAR);
		this.#error = undefined;
		return true;
	}

	fail(error: unknown): void {
		const detail = (key: string): unknown => (error instanceof Error ? Reflect.get(error, key) : undefined);
		const lines = [detail('id'), detail('message') ?? error, detail('frame')];
		this.#show(lines.filter(Boolean).join('\n'));
	}

	#show(text: string): void {
		const message = stripVTControlCharacters(text);
		if (message !== this.#error?.err.message) this.#environment.logger.error(text);
		this.#error = { type: 'error', err: { message, stack: '', plugin: 'unplugin-wordpress' } };
		// Vite is about to send the update of the file that was saved.
		setImmediate(() => this.#environment.hot.send(this.state));
	}
}
