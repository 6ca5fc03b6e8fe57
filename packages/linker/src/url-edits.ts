import path from 'node:path';
import { PUBLIC_PATH, type TextEdit } from '@unplugin-wordpress/core';
import type { ModuleSyntax } from './analyse.ts';
import { fileUrl, relativeUrl, URLS } from './urls.ts';

/** A classic script has no `import.meta`, so the runtime makes it from the URL of the output folder. */
export function classicUrlEdits({ importMetas, publicPaths }: ModuleSyntax, file: string): TextEdit[] {
	const importMeta = `${URLS}.meta(${JSON.stringify(fileUrl(file.replace(/~\d+(?=\.js$)/, '')))})`;
	return [
		...importMetas.map(({ start, end }) => ({ start, end, text: importMeta })),
		...publicPaths.map(({ start, end, role }) => ({
			start,
			end,
			text: `${role === 'shorthand' ? `${PUBLIC_PATH}:` : ''}${URLS}.folder`,
		})),
	];
}

/** Keeps `import.meta.url` as it was, for code that moves to a file in another folder. */
export function movedUrlEdits({ importMetas }: ModuleSyntax, from: string, to: string): TextEdit[] {
	if (path.posix.dirname(from) === path.posix.dirname(to)) return [];
	const text = `Object({...import.meta,url:new URL(${JSON.stringify(relativeUrl(to, from))},import.meta.url).href})`;
	return importMetas.map(({ start, end }) => ({ start, end, text }));
}
