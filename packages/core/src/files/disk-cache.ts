import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { lazy } from '../cache.ts';
import { findPackage, resolvePackage } from './find-package.ts';
import { hashContents } from './hash.ts';
import { isFolder } from './paths.ts';
import { swapFile } from './swap-file.ts';

const CHECKSUM_LENGTH = 32;

/** The names of this package's built files hold hashes of their content, so they change whenever its code does. */
const ownCode = lazy(() => {
	const libraries = ['postcss', 'rtlcss'].map((name) => findTool(name, [import.meta.dirname])?.identity);
	return hashContents([[...readdirSync(import.meta.dirname), ...libraries].join()], CHECKSUM_LENGTH);
});

/** An installed package, which is not loaded until a result is missing from the cache. */
export interface Tool<Exports> {
	/** Differs from version to version. */
	identity: string;
	version: string;
	load(): Exports;
}

export function findTool<Exports>(name: string, folders: readonly string[]): Tool<Exports> | undefined {
	const file = resolvePackage(name, folders);
	const found = file && findPackage(name, [path.dirname(file), ...folders]);
	if (!found) return undefined;
	const identity = hashContents([JSON.stringify(found)], CHECKSUM_LENGTH);
	return { identity, version: found.version, load: () => createRequire(file)(file) };
}

/**
 * Results that outlast a build, in one file below the nearest `node_modules`. There is one for each id, so the
 * cache does not grow with edits. If the file is damaged, or another version wrote it, the cache starts empty.
 */
export class DiskCache<Value> {
	readonly #file: string | undefined;
	#records: Map<string, { source: string; key: string; value: Value }> | undefined;
	#isChanged = false;

	constructor(root: string, name: string) {
		const packages = nearestNodeModules(root);
		this.#file = packages && path.join(packages, '.cache/unplugin-wordpress', `${name}-${hashContents([root], 12)}`);
	}

	/** `key` has to differ whenever the value would. */
	get(id: string, key: string): Value | undefined {
		const record = (this.#records ??= this.#read()).get(id);
		return record?.key === key ? record.value : undefined;
	}

	/** The value is kept for as long as the file `source` exists. It has to survive `JSON.stringify`. */
	set(id: string, key: string, value: Value, source: string): void {
		(this.#records ??= this.#read()).set(id, { source, key, value });
		this.#isChanged = true;
	}

	save(): void {
		if (this.#file === undefined || !this.#isChanged) return;
		this.#isChanged = false;
		const json = JSON.stringify([...(this.#records ?? [])].filter(([, { source }]) => existsSync(source)));
		try {
			swapFile(this.#file, checksum(json) + json);
		} catch {
			// The folder may be read-only, and the build has no need of the cache.
		}
	}

	#read(): Map<string, { source: string; key: string; value: Value }> {
		try {
			const text = this.#file === undefined ? '' : readFileSync(this.#file, 'utf8');
			const json = text.slice(CHECKSUM_LENGTH);
			return new Map(text.startsWith(checksum(json)) ? JSON.parse(json) : []);
		} catch {
			return new Map();
		}
	}
}

function checksum(json: string): string {
	return hashContents([ownCode(), json], CHECKSUM_LENGTH);
}

function nearestNodeModules(folder: string): string | undefined {
	const candidate = path.join(folder, 'node_modules');
	if (isFolder(candidate)) return candidate;
	return path.dirname(folder) === folder ? undefined : nearestNodeModules(path.dirname(folder));
}
