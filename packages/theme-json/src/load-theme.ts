import path from 'node:path';
import { type JsonDocument, readBlocks, relativePath, resolveVersion } from '@unplugin-wordpress/core';
import { assemble, type MergedTheme, pickVariation, withUserStyles } from './layers/assemble.ts';
import { isBlockStyleFile } from './layers/block-style-files.ts';
import { type CompileThemeOptions, LIBRARY_SCHEMA, type ResolvedThemeOptions, resolveThemeOptions } from './options.ts';
import { readSources, type ThemeSources } from './read/sources.ts';

/** A theme, read and merged. */
export interface LoadedTheme {
	options: ResolvedThemeOptions;
	sources: ThemeSources;
	/** The theme's own layers, which are what the checks see. A style variation takes the place of the user's styles. */
	merged: MergedTheme;
	/** The theme under the user's styles, as the site shows it. */
	active: MergedTheme;
}

export function loadTheme(root: string, options: ResolvedThemeOptions, blocks: readonly JsonDocument[]): LoadedTheme {
	const version = resolveVersion(options.wordpress);
	const sources = readSources(root, options, blocks);
	const merged = assemble(sources, version);
	return { options, sources, merged, active: sources.userStyles ? withUserStyles(merged, sources.userStyles) : merged };
}

/** For the library's functions, whose paths start from the current folder. `blocks` are those already at hand. */
export function loadThemeHere(given: CompileThemeOptions, blocks?: readonly JsonDocument[]): LoadedTheme {
	const options = resolveThemeOptions('compileTheme()', given, LIBRARY_SCHEMA, given?.wordpress);
	const parent = options.parent === undefined ? undefined : path.resolve(options.parent);
	const layers = options.layers.map((layer) => path.resolve(layer));
	const userStyles = typeof options.userStyles === 'string' ? path.resolve(options.userStyles) : options.userStyles;
	// Problems in a block.json are reported by the block checks.
	const documents = blocks ?? (given.blocks === undefined ? [] : readBlocks(path.resolve(given.blocks), []));
	return loadTheme(path.resolve(given.root ?? ''), { ...options, parent, layers, userStyles }, documents);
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
