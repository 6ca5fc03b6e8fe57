import { lstatSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { isFolder, listFiles, OWN_FOLDER, relativePath, UsageError } from '@unplugin-wordpress/core';

/** Texts by their paths from the project's root. */
export type Files = Map<string, string>;

export interface CreateOptions {
	kind: 'static' | 'dynamic' | 'interactive';
	js: boolean;
}

/** What `tsc` needs to check a block of any kind. WordPress provides the code, so the build needs none of them. */
export const TYPE_PACKAGES: Readonly<Record<string, string>> = {
	'@types/react': '^18',
	'@types/wordpress__block-editor': '^15',
	'@wordpress/blocks': '^16',
	'@wordpress/i18n': '^6',
	'@wordpress/interactivity': '^6',
	typescript: '^6',
};

/** The templates are working files, so their placeholders are valid names. */
const PLACEHOLDER_RE = /example-(?:project|namespace|block)|Example (?:Project|Block)/g;

/** The files of some folders in `templates/`, filled in. A later folder's file replaces an earlier one's. */
export function readTemplates(folders: readonly string[], values: Readonly<Record<string, string>>): Files {
	const fill = (text: string): string => text.replace(PLACEHOLDER_RE, (placeholder) => values[placeholder] ?? '');
	return new Map(
		folders.flatMap((name) => {
			const folder = path.join(OWN_FOLDER, 'packages/unplugin/templates', name);
			return listFiles(folder, /./).map((file) => [
				// npm packs no file named .gitignore.
				fill(relativePath(folder, file).replace(/^_/, '.')),
				fill(readFileSync(file, 'utf8').replaceAll('\r\n', '\n')),
			]);
		}),
	);
}

/** Writes all the files or, if something is in the way of one, none. Gives the list to print. */
export function writeNewFiles(root: string, files: Files): string {
	const targets = Array.from(files, ([name, text]) => [path.join(root, name), text] as const);
	const show = (file: string): string => relativePath(process.cwd(), file);
	const taken = new Set(targets.flatMap(([file]) => obstacle(file) ?? []));
	if (taken.size > 0)
		throw new UsageError(`Nothing was created, because these exist already: ${[...taken].map(show).join(', ')}.`);
	for (const [file, text] of targets) {
		mkdirSync(path.dirname(file), { recursive: true });
		writeFileSync(file, text, { flag: 'wx' });
	}
	return `Created:\n${targets
		.map(([file]) => `  ${show(file)}\n`)
		.sort()
		.join('')}`;
}

/** The file itself if it exists, or what stands in the place of a folder above it. */
function obstacle(file: string): string | undefined {
	const folder = path.dirname(file);
	if (isFolder(folder)) return lstatSync(file, { throwIfNoEntry: false }) && file;
	return folder === file ? undefined : obstacle(folder);
}

export function nextSteps(commands: readonly string[]): string {
	return `\nNext:\n${commands.map((command) => `  ${command}\n`).join('')}`;
}

/** `acme-blocks` gives `Acme Blocks`. */
export function titleOf(slug: string): string {
	return slug
		.replace(/-+/g, ' ')
		.replace(/\b[a-z]/g, (letter) => letter.toUpperCase())
		.trim();
}
