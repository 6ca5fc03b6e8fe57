import { type FileContent, type PendingWrite, relativePath } from '@unplugin-wordpress/core';
import type { OutputBundle } from '../plugin-api.ts';

/**
 * Rollup and Rolldown truncate a file before they fill it, so a running site may read half of it, and neither has a hook
 * for writing. Taking the files out of the bundle would hide them from `writeBundle` hooks and from the JavaScript API.
 * So each file has the name of a temporary file for as long as the bundler writes.
 * Rolldown follows such a change since https://github.com/rolldown/rolldown/issues/5440.
 */
export class StagedNames {
	/** The final name of each file in the bundle, by its temporary one. */
	readonly #names = new Map<string, string>();

	/** `compared` holds the files as they were when `write` compared them with those on disk. */
	apply(bundle: OutputBundle, write: PendingWrite, outDir: string, compared: ReadonlyMap<string, FileContent>): void {
		if (this.#names.size > 0) return;
		for (const item of Object.values(bundle)) {
			const { fileName } = item;
			const content = write.unchanged.has(fileName) ? (item.type === 'chunk' ? item.code : item.source) : undefined;
			// A later plugin may have replaced the content, and bytes can be changed in place.
			if (typeof content === 'string' && content === compared.get(fileName)) write.staging.keep(fileName);
			item.fileName = relativePath(outDir, write.staging.pathFor(fileName));
			this.#names.set(item.fileName, fileName);
		}
	}

	/** Whether the bundler has written this bundle under these names. */
	holds(bundle: OutputBundle): boolean {
		const [first] = Object.values(bundle);
		return !first || this.#names.has(first.fileName);
	}

	restore(bundle: OutputBundle): void {
		for (const item of Object.values(bundle)) item.fileName = this.#names.get(item.fileName) ?? item.fileName;
	}
}
