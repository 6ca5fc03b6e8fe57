import path from 'node:path';
import { BLOCK_NAME_RE, type WordPressVersion } from '@unplugin-wordpress/core';
import { at, EMPTY, type Tree } from '../php/tree.ts';
import type { JsonFile } from '../read/json-file.ts';
import type { ThemeSources } from '../read/sources.ts';
import { toBlockType } from '../versions/block-types.ts';
import { releaseFor, type Site } from '../versions/release.ts';
import { isBlockStyleFile, registerBlockStyles, toBlockStyle, withBlockStyles } from './block-style-files.ts';
import { defaultsOf } from './defaults.ts';
import { toLayer } from './layer.ts';
import { merge, mergeKeepingPresets } from './merge.ts';
import { LATEST_SCHEMA, migrate } from './migrate.ts';

/** All layers of a theme as one tree, and the site that it was made for. */
export interface MergedTheme {
	site: Site;
	tree: Tree;
}

const BLANK_THEME: Tree = new Map([['version', LATEST_SCHEMA]]);

/**
 * Merges core, the blocks, the parent theme and the theme. Matches `WP_Theme_JSON_Resolver::get_merged_data()` and
 * `get_theme_data()`.
 */
export function assemble(sources: ThemeSources, version: WordPressVersion): MergedTheme {
	const bare = siteFor(
		version,
		sources.blocks.map(({ tree }) => tree),
	);
	const blockStyles = activeStyleFiles(sources)
		.filter(({ tree }) => isBlockStyleFile(tree))
		.map(({ tree, file }) => toBlockStyle(tree, path.basename(file, '.json'), bare))
		.filter(({ style }) => style.size > 0);
	const site = registerBlockStyles(bare, blockStyles);
	const { release } = site;
	const layerOf = (json: Tree): Tree => toLayer(migrate(json), 'theme', site);

	// A child theme without a theme.json uses its parent's.
	const [own = BLANK_THEME, parent] = [sources.theme, sources.parent].flatMap((source) => source?.tree ?? []);
	const ownLayer = layerOf(withBlockStyles(own, blockStyles));
	const theme = parent ? merge(layerOf(parent), ownLayer, release) : ownLayer;
	const beneath = sources.layers.reduce((below, { tree }) => mergeKeepingPresets(below, layerOf(tree), release), EMPTY);
	const whole = beneath === EMPTY ? theme : mergeKeepingPresets(beneath, theme, release);
	return { site, tree: merge(defaultsOf(site), whole, release) };
}

/** The theme once a site owner has picked a style variation. */
export function pickVariation(theme: MergedTheme, variation: Tree): MergedTheme {
	return withUserStyles(theme, toLayer(migrate(variation), 'theme', theme.site));
}

/**
 * The theme under the changes made in the Site Editor, which WordPress saves in the latest schema. Matches
 * `WP_Theme_JSON_Resolver::get_user_data()`.
 */
export function withUserStyles({ site, tree }: MergedTheme, userStyles: Tree): MergedTheme {
	return { site, tree: merge(tree, toLayer(userStyles, 'custom', site), site.release) };
}

function siteFor(version: WordPressVersion, metadata: readonly Tree[]): Site {
	const release = releaseFor(version);
	if (metadata.length === 0) return { release, blocks: release.coreBlocks };
	const blocks = new Map(release.coreBlocks);
	for (const block of metadata) {
		const name = at(block, 'name');
		if (typeof name !== 'string' || !BLOCK_NAME_RE.test(name) || blocks.has(name)) continue;
		blocks.set(name, toBlockType(name, block, release.syntax, release.has));
	}
	return { release, blocks };
}

/**
 * A child's file hides any of the parent's with the same name, in whichever folder. Matches
 * `WP_Theme_JSON_Resolver::get_style_variations()`.
 */
function activeStyleFiles({ styles, parentStyles, folderNames }: ThemeSources): readonly JsonFile[] {
	if (parentStyles.length === 0) return styles;
	const hidden = new Set(styles.map(({ file }) => path.basename(file)));
	const inherited = parentStyles.filter(({ file }) => !hidden.has(path.basename(file)));
	// WordPress orders them by path, and there the two themes lie side by side.
	return `${folderNames.parent}/` < `${folderNames.own}/` ? [...inherited, ...styles] : [...styles, ...inherited];
}
