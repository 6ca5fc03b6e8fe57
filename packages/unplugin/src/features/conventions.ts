import path from 'node:path';
import type { Feature } from '@unplugin-wordpress/core';
import type { DeclaredEntries } from './entry-options.ts';

const FRONT_END_STYLESHEET_RE = /^style(?:\.module)?\.\w+$/;
const FONT_RE = /\.(?:woff2?|eot|[ot]tf)$/i;
const IMAGE_RE = /\.(?:avif|bmp|gif|ico|jpe?g|png|svg|webp)$/i;

/** The output names and constants that projects built with `@wordpress/scripts` rely on. */
export function conventionsFeature(rtl: boolean, entries: DeclaredEntries): Feature {
	const stylesheetName = (entry: string): string => (entries.get(entry) || undefined)?.stylesheet ?? entry;
	return {
		name: 'conventions',
		configure({ mode }) {
			const debug = String(mode === 'development');
			return {
				constants: { SCRIPT_DEBUG: debug, 'globalThis.SCRIPT_DEBUG': debug },
				layout: { stylesheetFile: (entry, source) => stylesheetFile(stylesheetName(entry), source), assetFolder, rtl },
			};
		},
	};
}

/** `style.scss` is for the front end too, so it is kept apart from the entry's other stylesheets. */
function stylesheetFile(entryName: string, source: string): string {
	const prefix = FRONT_END_STYLESHEET_RE.test(path.basename(source)) ? 'style-' : '';
	return path.posix.join(path.posix.dirname(entryName), `${prefix}${path.posix.basename(entryName)}.css`);
}

export function assetFolder(source: string): string {
	if (FONT_RE.test(source)) return 'fonts';
	return IMAGE_RE.test(source) ? 'images' : 'assets';
}
