import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { findNodeModules } from '@unplugin-wordpress/core';

export interface SassFileImporter {
	findFileUrl(url: string, context: { containingUrl: URL | null }): URL | null;
}

/** Finds what webpack's sass-loader finds: packages, with or without a `~`, and paths from the project's root. */
export function sassImporter(root: string): SassFileImporter {
	return {
		findFileUrl(url, { containingUrl }) {
			if (/^\w+:|^\./.test(url)) return null;
			const request = decodeURI(url).replace(/^~/, '');
			const from = containingUrl?.protocol === 'file:' ? path.dirname(fileURLToPath(containingUrl)) : root;
			return pathToFileURL(path.resolve(findNodeModules(request, from) ?? root, request));
		},
	};
}
