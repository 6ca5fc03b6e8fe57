import path from 'node:path';
import { isFile, isInside, realPath, relativePath } from '@unplugin-wordpress/core';
import { FILE_PREFIX, type FileUrl } from './layers/file-urls.ts';
import type { OutputOptions } from './options.ts';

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

/** Whatever a child theme lacks is looked for in its parent. */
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

/** What is left of a path after WordPress's `sanitize_url`. */
function cleanUrl(name: string): string {
	return name.replace(/[ [\]]/g, encodeURIComponent).replace(/[^\w~+.?#=!&;,/:%@$|*'()\u0080-\uffff-]|%0[ad]/gi, '');
}
