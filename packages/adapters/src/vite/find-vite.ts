import path from 'node:path';
import { loadPackage, resolvePackage } from '@unplugin-wordpress/core';
import type * as Vite from 'vite';

/** The project's Vite, for the time before the config is resolved. */
export function loadVite(root: string): typeof Vite | undefined {
	return loadPackage<typeof Vite>('vite', [path.resolve(root), import.meta.dirname]);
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
