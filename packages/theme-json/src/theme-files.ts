import path from 'node:path';
import { isFile, isInside, realPath, relativePath, toPosix } from '@unplugin-wordpress/core';
import { toLayer } from './layers/layer.ts';
import { IMAGE_PATH, merge } from './layers/merge.ts';
import { type Sheet, sheetOf } from './layers/sheet.ts';
import type { ResolvedThemeOptions } from './options.ts';
import { at, type Change, EMPTY, isTree, treeAt, type Value, withValues } from './php-values.ts';

export const FILE_PREFIX = 'file:./';

/** Returns the URL for a `file:./` reference. */
export type FileUrl = (reference: string, use: 'font' | 'image') => string;

/**
 * Resolves `file:./` in the backgrounds of the page and of blocks. WordPress resolves no other background. Matches
 * `WP_Theme_JSON_Resolver::resolve_theme_file_uris()`.
 */
export function resolveImages(sheet: Sheet, fileUrl: FileUrl): Sheet {
	const { release, tree } = sheet;
	const blocks = release.has('blockBackgrounds') ? [...treeAt(tree, 'styles', 'blocks').keys()] : [];
	const changes = [['styles'], ...blocks.map((name) => ['styles', 'blocks', name])].flatMap((owner): Change[] => {
		const place = [...owner, ...IMAGE_PATH, 'url'];
		const url = at(tree, ...place);
		return typeof url === 'string' && url.startsWith(FILE_PREFIX) ? [[place, fileUrl(url, 'image')]] : [];
	});
	if (changes.length === 0) return sheet;
	const rereads = release.has('rereadAfterFileUrls');
	const layer = toLayer(withValues(rereads ? tree : EMPTY, changes), 'theme', sheet);
	return sheetOf(sheet, rereads ? layer : merge(tree, layer, release));
}

const UNSAFE_IN_URL_RE = /[\t\n\f\r "'()<>\\]/g;

export interface ThemeFolders {
	root: string;
	parentRoot: string | undefined;
}

/** What a `file:./` reference names. */
interface ThemeFile {
	/** The path inside its theme, as written. */
	name: string;
	/** The folder of the theme that WordPress serves it from. */
	folder: string;
	file: string;
}

/** A file that a child theme lacks is looked for in its parent. Matches `get_theme_file_uri()`. */
export function themeFile(reference: string, { root, parentRoot }: ThemeFolders): ThemeFile {
	const name = reference.replaceAll(FILE_PREFIX, '').replace(/^\/+/, '');
	const folder = parentRoot === undefined || isFile(path.join(root, onDisk(name))) ? root : parentRoot;
	return { name, folder, file: path.join(folder, onDisk(name)) };
}

/** The name is a piece of a URL, so it may be escaped and may end in a query or a fragment. */
function onDisk(name: string): string {
	const bare = name.replace(/[?#].*/s, '');
	try {
		return decodeURIComponent(bare);
	} catch {
		return bare;
	}
}

export function leavesTheme({ folder, file }: ThemeFile): boolean {
	return !isInside(folder, file) || (isFile(file) && !isInside(realPath(folder), realPath(file)));
}

/** The file that a value names by `file:./`, unless that is missing or lies outside its theme. */
export function existingFile(value: Value | undefined, folders: ThemeFolders): ThemeFile | undefined {
	const found = typeof value === 'string' && value.startsWith(FILE_PREFIX) && themeFile(value, folders);
	return found && isFile(found.file) && !leavesTheme(found) ? found : undefined;
}

/** The files in a theme's own folder that the `file:./` references below a value name. */
export function namedFiles(value: Value | undefined, folders: ThemeFolders): string[] {
	if (isTree(value)) return [...new Set([...value.values()].flatMap((item) => namedFiles(item, folders)))];
	const found = existingFile(value, folders);
	return found?.folder === folders.root ? [found.file] : [];
}

/** URLs as the site has them, or without `url` relative to the theme's folder. */
export function siteFileUrl(folders: ThemeFolders, { url, parentUrl }: ResolvedThemeOptions): FileUrl {
	const ownBase = url?.replace(/\/+$/, '');
	return (reference, use) => {
		const { name, folder } = themeFile(reference, folders);
		const sibling = ownBase?.replace(/[^/]*$/, () => path.basename(folder)) ?? relativePath(folders.root, folder);
		const base = folder === folders.root ? (ownBase ?? '.') : (parentUrl?.replace(/\/+$/, '') ?? sibling);
		return `${base}/${use === 'image' ? cleanUrl(name) : name}`;
	};
}

/** URLs that work from a folder on disk, unless `url` makes them absolute. */
export function fileUrlFrom(from: string, folders: ThemeFolders, options: ResolvedThemeOptions): FileUrl {
	if (options.url !== undefined) return siteFileUrl(folders, options);
	return (reference) => {
		const { name, folder } = themeFile(reference, folders);
		return escapePath(relativePath(from, folder) || '.') + `/${name}`.replace(UNSAFE_IN_URL_RE, escapeByte);
	};
}

/** Absolute paths, so that a bundler takes the files along. It must not meet one that is missing or not the theme's. */
export function bundledFileUrl(folders: ThemeFolders, options: ResolvedThemeOptions): FileUrl {
	if (options.url !== undefined) return siteFileUrl(folders, options);
	return (reference) => {
		const found = existingFile(reference, folders);
		return found ? escapePath(toPosix(found.file)) : 'data:,';
	};
}

function escapePath(file: string): string {
	return file.replace(/[%?#]/g, escapeByte).replace(UNSAFE_IN_URL_RE, escapeByte);
}

function escapeByte(character: string): string {
	return `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;
}

/** What is left of a path after WordPress's `sanitize_url`. */
function cleanUrl(name: string): string {
	return name.replace(/[ [\]]/g, encodeURIComponent).replace(/[^\w~+.?#=!&;,/:%@$|*'()\u0080-\uffff-]|%0[ad]/gi, '');
}
