import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolvePackage } from '@unplugin-wordpress/core';
import type * as Vite from 'vite';

/** The Vite that these folders see. Yarn's Plug'n'Play cannot `require()` an ES module, so it is imported. */
export async function loadVite(...folders: string[]): Promise<typeof Vite | undefined> {
	const file = resolvePackage('vite', [...folders.map((folder) => path.resolve(folder)), import.meta.dirname]);
	return file === undefined ? undefined : import(pathToFileURL(file).href);
}

/**
 * The folders from which Vite and its dependencies resolve. A project may hold several versions, and the alias of
 * `/@vite/client` leads into the one that runs.
 */
export function viteFolders({ resolve, root }: Vite.ResolvedConfig): string[] {
	const client = resolve.alias.find(({ find }) => find instanceof RegExp && find.test('@vite/client'));
	const file = client?.replacement.replace(/^\/@fs(?:\/(?=[a-z]:))?/i, '') ?? resolvePackage('vite', [root]);
	return file === undefined ? [] : [path.dirname(file)];
}
