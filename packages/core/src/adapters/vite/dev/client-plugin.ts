import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';
import type { Serving } from '../../../build/serving.ts';

export const CLIENT_URL = '/@unplugin-wordpress/client';

/** Serves the parts' code for the browser, which lies outside the folders that Vite may read. */
export function clientPlugin({ client }: Serving): Plugin {
	const filter = { id: new RegExp(`^${CLIENT_URL}$`) };
	return {
		name: 'unplugin-wordpress:client',
		resolveId: { order: 'pre', filter, handler: () => CLIENT_URL },
		load: { order: 'pre', filter, handler: () => readFileSync(client, 'utf8') },
	};
}
