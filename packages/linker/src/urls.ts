import path from 'node:path';
import type { TextEdit } from '@unplugin-wordpress/core';
import type { ModuleSyntax } from './analyse.ts';

/** The variable that stands for the runtime's `Urls` from shaking until linking. */
export const URLS = '__wordpress_urls__';
export const VERSION_LENGTH = 12;

/** The URL by which one output file refers to another. */
export function relativeUrl(from: string, to: string): string {
	const relative = path.posix.relative(path.posix.dirname(`/${from}`), `/${to}`);
	return relative.startsWith('../') ? fileUrl(relative) : `./${fileUrl(relative)}`;
}

/** The URL of a file, to append to that of the output folder. */
export function fileUrl(file: string): string {
	return file.replace(/[\s#%?]/g, encodeURIComponent);
}

/** The URL of the output folder, as seen from one of its files. */
export function outDirUrl(from: string): string {
	return '../'.repeat(from.split('/').length - 1) || './';
}

/** The file of a chunk that is loaded by another. An entry's own file would run the entry a second time. */
export function chunkFile({ file, output }: { file: string; output: { isEntry: boolean } }, suffix: string): string {
	const named = file.replace(/(?:\.[cm]?js)?$/, `${output.isEntry ? '.chunk' : ''}${suffix}`);
	// These characters are in the names of the linker's own chunks, and Plugin Check refuses them.
	return named.replace(/[~$](?!.*\/)/g, '.');
}

/** A classic script has no `import.meta`, so the runtime makes it from the URL of the output folder. */
export function classicUrlEdits({ syntax, file }: { syntax: ModuleSyntax; file: string }): TextEdit[] {
	const text = `${URLS}.meta(${JSON.stringify(fileUrl(file.replace(/~\d+(?=\.js$)/, '')))})`;
	return syntax.importMetas.map((span) => ({ ...span, text }));
}

/** Keeps `import.meta.url` as it was, for code that moves to a file in another folder. */
export function movedUrlEdits({ importMetas }: ModuleSyntax, from: string, to: string): TextEdit[] {
	if (path.posix.dirname(from) === path.posix.dirname(to)) return [];
	const text = `Object({...import.meta,url:new URL(${JSON.stringify(relativeUrl(to, from))},import.meta.url).href})`;
	return importMetas.map((span) => ({ ...span, text }));
}
