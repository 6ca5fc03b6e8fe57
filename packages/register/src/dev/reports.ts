import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { fromPlain, type JsonValue, tryParseJson, valueAt } from '@unplugin-wordpress/core';

/** What a site says of itself when it loads register.php. hand-over.php and dev-report.php write it. */
export interface SiteReport {
	url: string;
	environment: string;
	/** The version of WordPress. Only a site that loads from the server gives it. */
	wordpress: string | undefined;
	/** The site's own calls that register the project's blocks, each with its place. */
	registrations: string[];
}

/** Follows the file to which sites add their reports. */
export class SiteReports {
	readonly #file: string;
	readonly #latest = new Map<string, SiteReport>();
	readonly #origins = new Set<string>();
	#offset = 0;

	constructor(file: string) {
		this.#file = file;
	}

	/** The last report of each site. */
	latest(): SiteReport[] {
		this.#readNew();
		return [...this.#latest.values()];
	}

	allowsOrigin(origin: string): boolean {
		this.#readNew();
		return this.#origins.has(origin);
	}

	/** Drops the reports so far. A site that still loads register.php reports again. */
	forget(): void {
		this.#readNew();
		this.#latest.clear();
	}

	#readNew(): void {
		const size = statSync(this.#file, { throwIfNoEntry: false })?.size ?? 0;
		// The folder was deleted, and written again.
		if (size < this.#offset) this.#offset = 0;
		if (size === this.#offset) return;
		const bytes = Buffer.alloc(size - this.#offset);
		const descriptor = openSync(this.#file, 'r');
		readSync(descriptor, bytes, 0, bytes.length, this.#offset);
		closeSync(descriptor);
		// A site may be in the middle of the last line.
		const end = bytes.lastIndexOf('\n') + 1;
		this.#offset += end;
		for (const line of bytes.toString('utf8', 0, end).split('\n')) this.#add(fromPlain(tryParseJson(line)));
	}

	#add(report: JsonValue): void {
		const texts = (key: string): string[] =>
			[valueAt(report, [key])].flat().flatMap((value) =>
				// Control characters would be commands to the terminal.
				typeof value === 'string' && value !== '' ? [value.replace(/\p{Cc}/gu, '')] : [],
			);
		const [[url], [environment], [wordpress]] = [texts('url'), texts('environment'), texts('wordpress')];
		if (url === undefined || environment === undefined) return;
		this.#latest.set(url, { url, environment, wordpress, registrations: texts('registrations') });
		for (const origin of texts('origins')) this.#origins.add(origin);
	}
}
