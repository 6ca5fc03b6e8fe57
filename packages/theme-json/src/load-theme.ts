import path from 'node:path';
import { type JsonDocument, readBlocks, relativePath, resolveVersion } from '@unplugin-wordpress/core';
import { assemble, type MergedTheme, pickVariation } from './layers/assemble.ts';
import { isBlockStyleFile } from './layers/block-style-files.ts';
import { type CompileThemeOptions, LIBRARY_SCHEMA, type ResolvedThemeOptions, resolveThemeOptions } from './options.ts';
import { readSources, type ThemeSources } from './read/sources.ts';

/** A theme, read and merged. */
export interface LoadedTheme {
	options: ResolvedThemeOptions;
	sources: ThemeSources;
	merged: MergedTheme;
}

export function loadTheme(root: string, options: ResolvedThemeOptions, blocks: readonly JsonDocument[]): LoadedTheme {
	const version = resolveVersion(options.wordpress);
	const sources = readSources(root, options, blocks);
	return { options, sources, merged: assemble(sources, version) };
}

/** For the library's functions, whose paths start from the current folder. `blocks` are those already at hand. */
export function loadThemeHere(given: CompileThemeOptions, blocks?: readonly JsonDocument[]): LoadedTheme {
	const options = resolveThemeOptions('compileTheme()', given, LIBRARY_SCHEMA, given?.wordpress);
	const parent = options.parent === undefined ? undefined : path.resolve(options.parent);
	const layers = options.layers.map((layer) => path.resolve(layer));
	// Problems in a block.json are reported by the block checks.
	const documents = blocks ?? (given.blocks === undefined ? [] : readBlocks(path.resolve(given.blocks), []));
	return loadTheme(path.resolve(given.root ?? ''), { ...options, parent, layers }, documents);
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
