import { isEmpty, kebabCase, toText } from '../php/scalars.ts';
import { at, Draft, itemsAt, overlay, type Tree, treeAt } from '../php/tree.ts';
import type { Site } from '../versions/release.ts';
import { toLayer } from './layer.ts';
import { migrate } from './migrate.ts';

/** A block or section style that a file in `styles/` defines. */
export interface BlockStyleFile {
	slug: string;
	blockTypes: readonly string[];
	style: Tree;
}

export function isBlockStyleFile(json: Tree): boolean {
	return at(json, 'blockTypes') !== undefined;
}

/** `fileTitle` stands in for a missing slug and title. */
export function blockStyleSlug(json: Tree, fileTitle: string): string {
	const title = at(json, 'title');
	return toText(at(json, 'slug') ?? kebabCase(isEmpty(title) ? fileTitle : toText(title)));
}

export function toBlockStyle(json: Tree, fileTitle: string, site: Site): BlockStyleFile {
	return {
		slug: blockStyleSlug(json, fileTitle),
		blockTypes: itemsAt(json, 'blockTypes').map(toText),
		style: treeAt(toLayer(migrate(json), 'theme', site), 'styles'),
	};
}

/** Matches `wp_register_block_style_variations_from_theme_json_partials()`. */
export function registerBlockStyles(site: Site, files: readonly BlockStyleFile[]): Site {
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
export function withBlockStyles(theme: Tree, files: readonly BlockStyleFile[]): Tree {
	const draft = new Draft(theme);
	for (const file of files) {
		// WordPress reuses one variable in its loop, so the theme's overrides for a block carry over to the later ones.
		let { style } = file;
		for (const name of file.blockTypes) {
			const path = ['styles', 'blocks', name, 'variations', file.slug];
			style = overlay(
				overlay(style, treeAt(draft.tree, 'styles', 'variations', file.slug)),
				treeAt(draft.tree, ...path),
			);
			draft.set(path, style);
		}
	}
	return draft.tree;
}
