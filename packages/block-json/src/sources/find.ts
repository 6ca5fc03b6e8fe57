import { readdirSync } from 'node:fs';
import path from 'node:path';
import {
	type Diagnostic,
	isFile,
	isFolder,
	type JsonDocument,
	type JsonOptions,
	LEDGER_FILE,
	readJson,
	realPath,
	wholeFile,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';

const SKIPPED_RE = /^(?:\.|node_modules$)/;

/** Every block.json at any depth, through links, but not in dot folders, packages or our own output. */
export function findBlockFiles(folder: string, ancestors: readonly string[] = []): string[] {
	if (!isFolder(folder)) return [];
	const real = realPath(folder);
	if (ancestors.includes(real)) return [];
	const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
	if (ancestors.length > 0 && entries.some(({ name }) => name === LEDGER_FILE)) return [];

	const own = path.join(folder, 'block.json');
	const nested = entries
		.filter((entry) => !entry.isFile() && !SKIPPED_RE.test(entry.name))
		.flatMap(({ name }) => findBlockFiles(path.join(folder, name), [...ancestors, real]));
	return entries.some(({ name }) => name === 'block.json') && isFile(own) ? [own, ...nested] : nested;
}

/** Reads the blocks below a folder. A file that cannot be read is reported, and left out. */
export function readBlocks(folder: string, diagnostics: Diagnostic[], options?: JsonOptions): JsonDocument[] {
	return findBlockFiles(folder).flatMap((file) => readJson(file, diagnostics, options) ?? []);
}

export function noBlocksFound(folder: string, hint: string): Diagnostic {
	return diagnose('block/none-found', wholeFile(folder), 'No block.json is in or below this folder.', hint);
}
