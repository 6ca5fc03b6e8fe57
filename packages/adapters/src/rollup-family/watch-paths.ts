import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { realPath } from '@unplugin-wordpress/core';
import type { HostContext } from './host.ts';

const POLL_MS = 250;

/**
 * Hands paths to the bundler's watcher. Rolldown ignores one that does not exist yet, and Rollup then loses track of
 * its neighbours. So those are polled, and a file that the bundler does watch is changed when one appears.
 */
export class PathWatcher {
	#signalFile: string | undefined;
	#timer: NodeJS.Timeout | undefined;

	watch(context: HostContext, paths: readonly string[]): void {
		if (!context.meta.watchMode) return;
		clearInterval(this.#timer);
		const missing: string[] = [];
		for (const file of paths) {
			if (existsSync(file)) context.addWatchFile(file);
			else missing.push(file);
		}
		if (missing.length === 0) return;

		const signalFile = (this.#signalFile ??= createSignalFile());
		context.addWatchFile(signalFile);
		// The signal is repeated until a build starts, since the bundler may not be listening yet.
		this.#timer = setInterval(() => {
			if (missing.some((file) => existsSync(file)) && existsSync(signalFile))
				writeFileSync(signalFile, `${Date.now()}`);
		}, POLL_MS).unref();
	}

	close(): void {
		clearInterval(this.#timer);
		if (this.#signalFile) rmSync(path.dirname(this.#signalFile), { recursive: true, force: true });
		this.#signalFile = undefined;
	}
}

function createSignalFile(): string {
	const file = path.join(realPath(mkdtempSync(path.join(tmpdir(), 'unplugin-wordpress-'))), 'new-files');
	writeFileSync(file, '');
	return file;
}
