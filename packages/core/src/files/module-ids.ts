import path from 'node:path';
import { isFolder } from './paths.ts';

export const SCRIPT_RE: RegExp = /\.[cm]?[jt]sx?$/;

/** Files that are imported for their URL. SVG is handled separately, since it is also a component. */
export const MEDIA_RE: RegExp = /\.(?:avif|bmp|gif|ico|jpe?g|png|webp|woff2?|eot|[ot]tf|mp[34]|ogg|wav|webm|pdf)$/i;

export const SVG_RE: RegExp = /\.svg$/i;

export const VIRTUAL_RE: RegExp = /^virtual:/;

/** The file of a module id or an asset name. */
export function withoutQuery(id: string): string {
	for (let at = id.indexOf('?'); at >= 0; at = id.indexOf('?', at + 1)) {
		// A `?` may also be in the name of a folder.
		const folderEnd = id.indexOf('/', at);
		if (folderEnd < 0 || !path.isAbsolute(id) || !isFolder(id.slice(0, folderEnd))) return id.slice(0, at);
	}
	return id;
}
