import { at, Draft, EMPTY, type Tree, treeAt } from '../php/tree.ts';
import type { Site } from '../versions/release.ts';
import { toLayer } from './layer.ts';
import { IMAGE_PATH, merge } from './merge.ts';

export const FILE_PREFIX = 'file:./';

/** Returns the URL for a `file:./` reference. */
export type FileUrl = (reference: string, use: 'font' | 'image') => string;

/**
 * Resolves `file:./` in the backgrounds of the page and of blocks. WordPress resolves no other background. Matches
 * `WP_Theme_JSON_Resolver::resolve_theme_file_uris()`.
 */
export function resolveImages(theme: Tree, site: Site, fileUrl: FileUrl): Tree {
	const { release } = site;
	const blocks = release.has('blockBackgrounds') ? [...treeAt(theme, 'styles', 'blocks').keys()] : [];
	const rereads = release.has('rereadAfterFileUrls');
	const start = rereads ? theme : EMPTY;
	const draft = new Draft(start);
	for (const owner of [['styles'], ...blocks.map((name) => ['styles', 'blocks', name])]) {
		const path = [...owner, ...IMAGE_PATH, 'url'];
		const url = at(theme, ...path);
		if (typeof url === 'string' && url.startsWith(FILE_PREFIX)) draft.set(path, fileUrl(url, 'image'));
	}
	if (draft.tree === start) return theme;
	const layer = toLayer(draft.tree, 'theme', site);
	return rereads ? layer : merge(theme, layer, release);
}
