import path from 'node:path';
import { isFile, isInside, realPath, relativePath, toPosix } from '@unplugin-wordpress/core';
import { FILE_PREFIX, type FileUrl } from './layers/file-urls.ts';
import type { OutputOptions } from './options.ts';
import { isTree, type Value } from './php/tree.ts';

const UNSAFE_IN_URL_RE = /[\t\n\f\r "'()<>\\]/g;

export interface ThemeFolders {
	root: string;
	parentRoot: string | undefined;
}

/** What a `file:./` reference names. */
export interface ThemeFile {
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

/** The files in a theme's own folder that the `file:./` references below a value name. */
export function namedFiles(value: Value | undefined, folders: ThemeFolders): string[] {
	if (isTree(value)) return [...new Set([...value.values()].flatMap((item) => namedFiles(item, folders)))];
	const found = typeof value === 'string' && value.startsWith(FILE_PREFIX) ? themeFile(value, folders) : undefined;
	return found?.folder === folders.root && isFile(found.file) && !leavesTheme(found) ? [found.file] : [];
}

/** URLs as the site has them, or without `url` relative to the theme's folder. */
export function siteFileUrl(folders: ThemeFolders, { url, parentUrl }: OutputOptions): FileUrl {
	const ownBase = url?.replace(/\/+$/, '');
	return (reference, use) => {
		const { name, folder } = themeFile(reference, folders);
		const sibling = ownBase?.replace(/[^/]*$/, () => path.basename(folder)) ?? relativePath(folders.root, folder);
		const base = folder === folders.root ? (ownBase ?? '.') : (parentUrl?.replace(/\/+$/, '') ?? sibling);
		return `${base}/${use === 'image' ? cleanUrl(name) : name}`;
	};
}

/** URLs that work from a folder on disk, unless `url` makes them absolute. */
export function fileUrlFrom(from: string, folders: ThemeFolders, options: OutputOptions): FileUrl {
	if (options.url !== undefined) return siteFileUrl(folders, options);
	return (reference) => {
		const { name, folder } = themeFile(reference, folders);
		return escapePath(relativePath(from, folder) || '.') + `/${name}`.replace(UNSAFE_IN_URL_RE, escapeByte);
	};
}

/** Absolute paths, so that a bundler takes the files along. It must not meet one that is missing or not the theme's. */
export function bundledFileUrl(folders: ThemeFolders, options: OutputOptions): FileUrl {
	if (options.url !== undefined) return siteFileUrl(folders, options);
	return (reference) => {
		const found = themeFile(reference, folders);
		return isFile(found.file) && !leavesTheme(found) ? escapePath(toPosix(found.file)) : 'data:,';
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
