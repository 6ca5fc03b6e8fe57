import type { SetupProblem, SiteStatus } from '@unplugin-wordpress/core';
import type { Logger } from 'vite';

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
