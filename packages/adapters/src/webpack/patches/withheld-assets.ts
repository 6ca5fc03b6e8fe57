import type { Compilation } from 'webpack';

/**
 * A dev server truncates each file before it fills it, while a site may be reading those that PHP needs. This patch
 * takes such assets out of the compilation in the `emit` hook, so that we can write them. webpack has frozen its list
 * of assets by then, and deprecates changes to it, so the list is replaced with a copy. Returns whether that worked.
 */
export function withholdAssets(compilation: Compilation, files: readonly string[]): boolean {
	if (!('rspack' in compilation.compiler)) compilation.assets = { ...compilation.assets };
	for (const file of files) compilation.deleteAsset(file);
	return files.every((file) => !compilation.getAsset(file));
}
