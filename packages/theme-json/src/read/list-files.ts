import { type Dirent, readdirSync } from 'node:fs';
import path from 'node:path';

/** The sorted paths of the files below a folder whose names match. Like WordPress, it enters no linked folder. */
export function listFiles(folder: string, name: RegExp, skippedFolder: RegExp = /^node_modules$/): string[] {
	const files: string[] = [];
	const visit = (parent: string): void => {
		for (const entry of entriesOf(parent)) {
			const file = parent + path.sep + entry.name;
			if (!entry.isDirectory()) {
				if (name.test(entry.name)) files.push(file);
			} else if (!skippedFolder.test(entry.name)) visit(file);
		}
	};
	visit(folder);
	return files.sort();
}

function entriesOf(folder: string): Dirent[] {
	try {
		return readdirSync(folder, { withFileTypes: true });
	} catch {
		return [];
	}
}
