import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';

/** File contents by relative path. An object is written as JSON. */
export type Files = Record<string, string | Uint8Array | object>;

export function writeFiles(root: string, files: Files): void {
	for (const [name, content] of Object.entries(files)) {
		const file = path.join(root, name);
		const isRaw = typeof content === 'string' || content instanceof Uint8Array;
		mkdirSync(path.dirname(file), { recursive: true });
		writeFileSync(file, isRaw ? content : JSON.stringify(content, null, '\t'));
	}
}

/** A folder outside the checkout, where no package is installed. The caller removes it. */
export function scratchFolder(): string {
	return realpathSync(mkdtempSync(path.join(tmpdir(), 'unplugin-wordpress-')));
}

/** Writes a project that lasts for the current test, and gives its root. */
export function createProject(files: Files, folder = 'project'): string {
	const scratch = scratchFolder();
	onTestFinished(() => rmSync(scratch, { recursive: true, force: true }));
	const root = path.join(scratch, folder);
	mkdirSync(root, { recursive: true });
	writeFiles(root, files);
	return root;
}

/** The sorted relative paths of all files below a folder. */
export function listFiles(folder: string): string[] {
	return readdirSync(folder, { recursive: true, withFileTypes: true })
		.filter((entry) => entry.isFile())
		.map((entry) => path.relative(folder, path.join(entry.parentPath, entry.name)).replaceAll('\\', '/'))
		.sort();
}

/** The text of all files below a folder, by relative path. */
export function readFiles(folder: string): Record<string, string> {
	return Object.fromEntries(listFiles(folder).map((file) => [file, readFileSync(path.join(folder, file), 'utf8')]));
}
