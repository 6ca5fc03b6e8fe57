import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Build, FileContent } from '@unplugin-wordpress/core';
import type { Compilation } from 'webpack';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import { report } from '../reporting.ts';

/**
 * A dev server keeps its files in memory or truncates them, while a site may be reading those that PHP needs. This patch
 * takes such assets out of the compilation in the `emit` hook, and returns them for us to write. webpack has frozen its
 * list of assets by then, and deprecates changes to it, so the list is replaced with a copy.
 */
export function withholdServerFiles(
	compilation: Compilation,
	build: Build,
	files: ReadonlyMap<string, FileContent>,
): [string, FileContent][] {
	const withheld = [...files].filter(([file]) => /\.(?:php|json)$/.test(file));
	if (!withheld.some(([file]) => existsSync(path.join(build.project.outDir, file)))) return [];
	if (!('rspack' in compilation.compiler)) compilation.assets = { ...compilation.assets };
	for (const [file] of withheld) compilation.deleteAsset(file);
	if (withheld.every(([file]) => !compilation.getAsset(file))) return withheld;

	const effect = 'Files are not swapped in whole, so a running site may read half of one.';
	reportLapsedPatch(build, effect);
	// The other diagnostics have been reported by now.
	report(compilation, build, ({ message }) => message === effect);
	return withheld;
}
