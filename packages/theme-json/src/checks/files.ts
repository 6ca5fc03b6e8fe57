import { readdirSync } from 'node:fs';
import path from 'node:path';
import { didYouMean, isFile, isFolder } from '@unplugin-wordpress/core';
import { FILE_PREFIX } from '../layers/file-urls.ts';
import type { Path } from '../php/tree.ts';
import { leavesTheme, themeFile } from '../theme-files.ts';
import type { Subject } from './subject.ts';

/** Checks the URL of a font or an image, if it names a file of the theme. */
export function checkFileUrl(url: string, at: Path, { sources, isComplete, report }: Subject): void {
	if (!url.startsWith('file:')) return;
	if (!url.startsWith(FILE_PREFIX)) {
		const message = `WordPress resolves only URLs that start with "${FILE_PREFIX}", and prints this one as it stands.`;
		return report('theme/unresolved-file', at, message, `Write "${FILE_PREFIX}" and the path from the theme's folder.`);
	}
	const found = themeFile(url, sources);
	if (leavesTheme(found)) {
		const message = `"${found.name}" lies outside the theme, so a site may not have it. It is never bundled.`;
		report('theme/file-outside-theme', at, message, 'Move the file into the theme.');
	} else if (isComplete && !isFile(found.file)) {
		const hint = suggestFile(found.file, "Add the file, or correct its path. It starts from the theme's folder.");
		report('theme/missing-file', at, `The theme has no file "${found.name}".`, hint);
	}
}

export function suggestFile(missing: string, fallback: string): string {
	const folder = path.dirname(missing);
	return didYouMean(path.basename(missing), isFolder(folder) ? readdirSync(folder) : [], fallback);
}
