import { createRequire } from 'node:module';
import type * as Unplugin from 'unplugin';

/** Loads unplugin when a plugin is made. It takes longer to load than all the rest of an entry point. */
export function unplugin(): typeof Unplugin {
	return createRequire(import.meta.url)('unplugin');
}
