import path from 'node:path';
import { isFolder } from '@unplugin-wordpress/core';

export type MarkupKind = 'template' | 'template-part' | 'pattern';

/** The folders of a theme or plugin that hold block markup. Those that do not exist are left out. */
export function markupFolders(root: string): string[] {
	return foldersOf(root).map(([, folder]) => folder);
}

export function foldersOf(root: string): [MarkupKind, string][] {
	// If one folder has its old name, `get_block_theme_folders()` gives the old names of both.
	const isOld = ['block-templates', 'block-template-parts'].some((name) => isFolder(path.resolve(root, name)));
	const folders: [MarkupKind, string][] = [
		['template', path.resolve(root, isOld ? 'block-templates' : 'templates')],
		['template-part', path.resolve(root, isOld ? 'block-template-parts' : 'parts')],
		['pattern', path.resolve(root, 'patterns')],
	];
	return folders.filter(([, folder]) => isFolder(folder));
}
