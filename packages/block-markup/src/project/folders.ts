import path from 'node:path';
import { isFolder } from '@unplugin-wordpress/core';
import { globSync } from 'tinyglobby';

export type MarkupKind = 'template' | 'template-part' | 'pattern';

export interface MarkupSource {
	kind: MarkupKind;
	file: string;
	/** The path within its folder. */
	name: string;
}

/** The folders of a theme or plugin that hold block markup. Those that do not exist are left out. */
export function markupFolders(root: string): string[] {
	return foldersOf(root).map(([, folder]) => folder);
}

export function listMarkup(root: string): MarkupSource[] {
	return foldersOf(root).flatMap(([kind, folder]) =>
		listFiles(folder, kind === 'pattern' ? '**/*.php' : '**/*.html').map((name) => ({
			kind,
			name,
			file: path.join(folder, name),
		})),
	);
}

/** Sorted relative paths, without installed packages. */
export function listFiles(folder: string, pattern: string): string[] {
	return globSync(pattern, { cwd: folder, ignore: ['**/node_modules', '**/vendor'], expandDirectories: false }).sort();
}

function foldersOf(root: string): [MarkupKind, string][] {
	// Either of the old names makes WordPress use both.
	const isOld = ['block-templates', 'block-template-parts'].some((name) => isFolder(path.resolve(root, name)));
	const folders: [MarkupKind, string][] = [
		['template', path.resolve(root, isOld ? 'block-templates' : 'templates')],
		['template-part', path.resolve(root, isOld ? 'block-template-parts' : 'parts')],
		['pattern', path.resolve(root, 'patterns')],
	];
	return folders.filter(([, folder]) => isFolder(folder));
}
