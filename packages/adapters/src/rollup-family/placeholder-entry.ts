import type { OutputBundle } from './plugin-api.ts';

/** A placeholder entry that is always there. A bundler needs one entry, and this one imports the stylesheet entries. */
export const PLACEHOLDER_ENTRY_NAME = 'unplugin-wordpress-placeholder';
export const PLACEHOLDER_ENTRY_ID: string = `\0${PLACEHOLDER_ENTRY_NAME}`;

/** Takes the placeholder entry's chunk, and its source map, out of a bundle. */
export function dropPlaceholderEntry(bundle: OutputBundle): void {
	for (const [file, item] of Object.entries(bundle)) {
		if (item.type !== 'chunk' || item.facadeModuleId !== PLACEHOLDER_ENTRY_ID) continue;
		delete bundle[file];
		delete bundle[`${file}.map`];
	}
}
