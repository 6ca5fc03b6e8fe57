import path from 'node:path';
import { type JsonDocument, type JsonValue, readBlocks, relativePath, resolveVersion } from '@unplugin-wordpress/core';
import { assemble, isBlockStyleFile, pickVariation, withUserStyles } from './layers/assemble.ts';
import type { Sheet } from './layers/sheet.ts';
import { type CompileThemeOptions, LIBRARY_SCHEMA, type ResolvedThemeOptions, resolveThemeOptions } from './options.ts';
import { readSources, type ThemeSources } from './read/sources.ts';

/** A theme, read and merged. */
export interface LoadedTheme {
	options: ResolvedThemeOptions;
	sources: ThemeSources;
	/** The metadata of the project's own blocks. */
	blocks: readonly JsonValue[];
	/** The theme's own layers, which are what the checks see. A style variation takes the place of the user's styles. */
	merged: Sheet;
	/** The theme under the user's styles, as the site shows it. */
	active: Sheet;
}

export function loadTheme(root: string, options: ResolvedThemeOptions, blocks: readonly JsonValue[]): LoadedTheme {
	const version = resolveVersion(options.wordpress);
	const sources = readSources(root, options);
	const merged = assemble(sources, blocks, version);
	const active = sources.userStyles ? withUserStyles(merged, sources.userStyles) : merged;
	return { options, sources, blocks, merged, active };
}

/** For the library's functions, whose paths start from the current folder. `blocks` are those already at hand. */
export function loadThemeHere(given: CompileThemeOptions, blocks?: readonly JsonDocument[]): LoadedTheme {
	const options = resolveThemeOptions('compileTheme()', given, LIBRARY_SCHEMA, given?.wordpress);
	const parent = options.parent === undefined ? undefined : path.resolve(options.parent);
	const layers = options.layers.map((layer) => path.resolve(layer));
	const userStyles = typeof options.userStyles === 'string' ? path.resolve(options.userStyles) : options.userStyles;
	// Problems in a block.json are reported by the block checks.
	const documents = blocks ?? (given.blocks === undefined ? [] : readBlocks(path.resolve(given.blocks), []));
	const metadata = documents.map(({ value }) => value);
	return loadTheme(path.resolve(given.root ?? ''), { ...options, parent, layers, userStyles }, metadata);
}

export function hasThemeJson({ isReadable, theme, parent, layers }: ThemeSources): boolean {
	return !isReadable || Boolean(theme ?? parent ?? layers[0]);
}

/** The theme under each of its own style variations, by the file's path inside the theme. */
export function variationsOf({ sources, merged }: LoadedTheme): [file: string, theme: Sheet][] {
	return sources.styles
		.filter((file) => !isBlockStyleFile(file))
		.map(({ file, tree }) => [relativePath(sources.root, file), pickVariation(merged, tree)]);
}
