import { statSync } from 'node:fs';
import type { ViteDevServer } from 'vite';

/** Twice the time for which Vite's watcher ignores a file after it has changed. */
const DELAY_MS = 100;

/** Catches the saves that Vite's watcher drops, such as the second half of a file, or a formatter's pass. */
export class LateSaves {
	readonly #timers = new Map<string, NodeJS.Timeout>();

	/** To be called when the watcher has reported a file, before that is read. */
	check(file: string, server: ViteDevServer | undefined): void {
		const seen = stamp(file);
		const compare = (): void => {
			this.#timers.delete(file);
			if (![seen, undefined].includes(stamp(file))) server?.watcher.emit('change', file);
		};
		clearTimeout(this.#timers.get(file));
		this.#timers.set(file, setTimeout(compare, DELAY_MS).unref());
	}
}

function stamp(file: string): string | undefined {
	const stats = statSync(file, { throwIfNoEntry: false });
	return stats && `${stats.mtimeMs} ${stats.size}`;
}
