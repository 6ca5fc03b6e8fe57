import path from 'node:path';
import { BLOCK_NAME_RE, type JsonValue, memoised, type WordPressVersion } from '@unplugin-wordpress/core';
import {
	at,
	EMPTY,
	isEmpty,
	itemsAt,
	kebabCase,
	overlay,
	toText,
	toValue,
	type Tree,
	treeAt,
	treeOf,
	type Value,
	withValue,
} from '../php-values.ts';
import type { JsonFile } from '../read/json-file.ts';
import type { ThemeSources } from '../read/sources.ts';
import { type BlockType, type Release, releaseFor, type Site, toBlockType } from '../versions/release.ts';
import { toLayer } from './layer.ts';
import { merge, mergeKeepingPresets } from './merge.ts';
import { LATEST_SCHEMA, migrate } from './migrate.ts';
import { type Sheet, sheetOf } from './sheet.ts';

const BLANK_THEME: Tree = new Map([['version', LATEST_SCHEMA]]);

/**
 * Merges core, the blocks, the parent theme and the theme. Matches `WP_Theme_JSON_Resolver::get_merged_data()` and
 * `get_theme_data()`.
 */
export function assemble(sources: ThemeSources, blocks: readonly JsonValue[], version: WordPressVersion): Sheet {
	const bare = siteFor(releaseFor(version), blocks.map(toValue));
	const blockStyles = activeStyleFiles(sources)
		.filter(isBlockStyleFile)
		.map((file) => toBlockStyle(file, bare))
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
	return sheetOf(site, merge(defaultsOf(site), whole, release));
}

/** The theme once a site owner has picked a style variation. */
export function pickVariation(theme: Sheet, variation: Tree): Sheet {
	return withUserStyles(theme, toLayer(migrate(variation), 'theme', theme));
}

/**
 * The theme under the changes made in the Site Editor, which WordPress saves in the latest schema. Matches
 * `WP_Theme_JSON_Resolver::get_user_data()`.
 */
export function withUserStyles(theme: Sheet, userStyles: Tree): Sheet {
	return sheetOf(theme, merge(theme.tree, toLayer(userStyles, 'custom', theme), theme.release));
}

function siteFor(release: Release, metadata: readonly Value[]): Site {
	const blocks = new Map(release.coreBlocks);
	for (const block of metadata) {
		const name = at(block, 'name');
		if (typeof name !== 'string' || !BLOCK_NAME_RE.test(name) || blocks.has(name)) continue;
		blocks.set(name, toBlockType(name, block, release));
	}
	return { release, blocks };
}

/**
 * A child's file hides any of the parent's with the same name, in whichever folder. Matches
 * `WP_Theme_JSON_Resolver::get_style_variations()`.
 */
function activeStyleFiles({ styles, parentStyles, isParentFirst }: ThemeSources): readonly JsonFile[] {
	if (parentStyles.length === 0) return styles;
	const hidden = new Set(styles.map(({ file }) => path.basename(file)));
	const inherited = parentStyles.filter(({ file }) => !hidden.has(path.basename(file)));
	// WordPress orders them by path, and there the two themes lie side by side.
	return isParentFirst ? [...inherited, ...styles] : [...styles, ...inherited];
}

/**
 * What lies beneath every theme: core's theme.json, then the styles that blocks declare in block.json. Matches
 * `WP_Theme_JSON_Resolver::get_core_data()` and `get_block_data()`.
 */
function defaultsOf(site: Site): Tree {
	const { release } = site;
	const core = coreDefaults(release);
	const own = [...site.blocks.values()].filter(({ name }) => !release.coreBlocks.has(name));
	return own.length > 0 ? merge(core, blocksLayer(own, site), release) : core;
}

const coreDefaults = memoised((release: Release): Tree => {
	const site: Site = { release, blocks: release.coreBlocks };
	const core = merge(EMPTY, toLayer(treeOf(release.defaults), 'default', site), release);
	return merge(core, blocksLayer(site.blocks.values(), site), release);
});

function blocksLayer(blocks: Iterable<BlockType>, site: Site): Tree {
	const styles = new Map<string, Value>();
	for (const { name, defaultStyle, fallbackGap } of blocks) {
		if (defaultStyle !== undefined) styles.set(name, defaultStyle);
		// An entry without a value, so that the block has a place for its fallback gap.
		if (fallbackGap !== undefined && at(defaultStyle, 'spacing', 'blockGap') === undefined) {
			styles.set(name, withValue(treeAt(styles, name), ['spacing', 'blockGap'], null));
		}
	}
	return toLayer(withValue(EMPTY, ['styles', 'blocks'], styles), 'blocks', site);
}

/** A block or section style that a file in `styles/` defines. */
interface BlockStyleFile {
	slug: string;
	blockTypes: readonly string[];
	style: Tree;
}

export function isBlockStyleFile({ tree }: JsonFile): boolean {
	return at(tree, 'blockTypes') !== undefined;
}

/** The name of the file stands in for a missing slug and title. */
export function blockStyleSlug({ tree, file }: JsonFile): string {
	const title = at(tree, 'title');
	return toText(at(tree, 'slug') ?? kebabCase(isEmpty(title) ? path.basename(file, '.json') : toText(title)));
}

export function toBlockStyle(json: JsonFile, site: Site): BlockStyleFile {
	return {
		slug: blockStyleSlug(json),
		blockTypes: itemsAt(json.tree, 'blockTypes').map(toText),
		style: treeAt(toLayer(migrate(json.tree), 'theme', site), 'styles'),
	};
}

/** Matches `wp_register_block_style_variations_from_theme_json_partials()`. */
function registerBlockStyles(site: Site, files: readonly BlockStyleFile[]): Site {
	const blocks = new Map(site.blocks);
	for (const { slug, blockTypes } of files) {
		for (const name of blockTypes) {
			const block = blocks.get(name);
			if (block && !block.styles.includes(slug)) blocks.set(name, { ...block, styles: [...block.styles, slug] });
		}
	}
	return { ...site, blocks };
}

/**
 * Puts the files' styles into a theme.json, beneath what it says of them itself. Matches
 * `WP_Theme_JSON_Resolver::inject_variations_from_block_style_variation_files()`.
 */
function withBlockStyles(theme: Tree, files: readonly BlockStyleFile[]): Tree {
	let result = theme;
	for (const file of files) {
		// WordPress reuses one variable in its loop, so the theme's overrides for a block carry over to the later ones.
		let { style } = file;
		for (const name of file.blockTypes) {
			const place = ['styles', 'blocks', name, 'variations', file.slug];
			style = overlay(overlay(style, treeAt(result, 'styles', 'variations', file.slug)), treeAt(result, ...place));
			result = withValue(result, place, style);
		}
	}
	return result;
}
