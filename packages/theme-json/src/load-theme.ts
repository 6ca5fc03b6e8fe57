import path from 'node:path';
import { relativePath, resolveVersion } from '@unplugin-wordpress/core';
import { assemble, type MergedTheme, pickVariation } from './layers/assemble.ts';
import { isBlockStyleFile } from './layers/block-style-files.ts';
import type { CheckThemeOptions } from './options.ts';
import { readSources, type ThemeSources } from './read/sources.ts';

/** A theme, read and merged. */
export interface LoadedTheme {
	sources: ThemeSources;
	merged: MergedTheme;
}

export function loadTheme(root: string, options: CheckThemeOptions): LoadedTheme {
	const version = resolveVersion(options.wordpress);
	const sources = readSources(root, options);
	return { sources, merged: assemble(sources, version) };
}

/** For the library's functions, whose paths start from the current folder. */
export function loadThemeHere(options: CheckThemeOptions): LoadedTheme {
	const { root = '.', parent, layers, blocks } = options;
	return loadTheme(path.resolve(root), {
		...options,
		parent: parent === undefined ? undefined : path.resolve(parent),
		layers: layers?.map((layer) => path.resolve(layer)),
		blocks: typeof blocks === 'string' ? path.resolve(blocks) : blocks,
	});
}

export function hasThemeJson({ isReadable, theme, parent, layers }: ThemeSources): boolean {
	return !isReadable || Boolean(theme ?? parent ?? layers[0]);
}

/** The theme under each of its own style variations, by the file's path inside the theme. */
export function variationsOf({ sources, merged }: LoadedTheme): [file: string, theme: MergedTheme][] {
	return sources.styles
		.filter(({ tree }) => !isBlockStyleFile(tree))
		.map(({ file, tree }) => [relativePath(sources.root, file), pickVariation(merged, tree)]);
}
