import path from 'node:path';
import { globSync } from 'tinyglobby';
import { foldersOf, type MarkupKind } from './folders.ts';

export interface MarkupSource {
	kind: MarkupKind;
	file: string;
	/** The path within its folder. */
	name: string;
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
