import path from 'node:path';
import { OUTPUT_RECORD_FILES } from '../build/output-record.ts';
import type { ScriptFormat } from '../build/output.ts';
import { memoisedByText } from '../cache.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { FolderCache } from '../files/folder-cache.ts';
import { isFolder, realPath } from '../files/paths.ts';
import { readText } from '../files/read-text.ts';
import { type JsonDocument, type JsonOptions, parseJson, readJson } from '../json/read.ts';
import type { JsonPath } from '../json/value.ts';

/** A file that a block.json names. */
export interface FileReference {
	/** Where the reference stands in the block.json. */
	path: JsonPath;
	kind: ScriptFormat | 'stylesheet' | 'php';
	/** Relative to the block's folder, without `file:`. */
	target: string;
}

/** What becomes of a file that a block names. Output paths are relative to the output folder. */
export type BlockFile = FileReference &
	/** `source` has its symlinks resolved, as bundlers and watchers need. */
	(
		| { action: 'build' | 'copy'; source: string; output: string }
		/** A stylesheet that has no source of its own, and that a script's imports are expected to make. */
		| { action: 'expect'; output: string; script: string | undefined }
		/** A file outside the source folder that works where it is. */
		| { action: 'leave'; source: string }
	);

export interface SourceBlock {
	document: JsonDocument;
	/** The block's folder in the output, which is empty for a block directly in the source folder. */
	folder: string;
	files: BlockFile[];
}

/** The output files that blocks name, and that WordPress therefore registers by itself. */
export function blockFiles(blocks: readonly SourceBlock[]): Set<string> {
	return new Set(blocks.flatMap(({ files }) => files.flatMap((file) => ('output' in file ? [file.output] : []))));
}

const SKIPPED_RE = /^(?:\.|node_modules$)/;

/** Every block.json at any depth, through symlinks, but not in dot folders, packages or our own output. */
export function findBlockFiles(folder: string, disk: FolderCache = new FolderCache()): string[] {
	return isFolder(folder) ? blockFilesIn(folder, realPath(folder), disk, []) : [];
}

function blockFilesIn(folder: string, real: string, disk: FolderCache, ancestors: readonly string[]): string[] {
	if (ancestors.includes(real)) return [];
	const entries = disk.entries(folder).sort((a, b) => (a.name < b.name ? -1 : 1));
	if (ancestors.length > 0 && entries.some(({ name }) => OUTPUT_RECORD_FILES.includes(name))) return [];

	const own = path.join(folder, 'block.json');
	const nested = entries
		.filter((entry) => !entry.isFile() && !SKIPPED_RE.test(entry.name))
		.flatMap((entry) => {
			const child = path.join(folder, entry.name);
			if (!entry.isDirectory() && !isFolder(child)) return [];
			return blockFilesIn(child, disk.realPath(child), disk, [...ancestors, real]);
		});
	return entries.some(({ name }) => name === 'block.json') && disk.isFile(own) ? [own, ...nested] : nested;
}

const parseBlockJson = memoisedByText((file, text) => {
	const diagnostics: Diagnostic[] = [];
	return { document: parseJson(file, text, diagnostics), diagnostics };
});

/** As `readJson`, but checks and rebuilds that ask for an unchanged file share one document. */
export function readBlockJson(file: string, diagnostics: Diagnostic[]): JsonDocument | undefined {
	const source = readText(file, diagnostics);
	const parsed = source && parseBlockJson(file, source.text);
	for (const diagnostic of parsed?.diagnostics ?? []) diagnostics.push(diagnostic);
	return parsed?.document;
}

/** Reads the blocks below a folder. A file that cannot be read is reported, and left out. */
export function readBlocks(folder: string, diagnostics: Diagnostic[], options?: JsonOptions): JsonDocument[] {
	return findBlockFiles(folder).flatMap((file) => readJson(file, diagnostics, options) ?? []);
}

/** Where a project keeps its blocks and its main script, unless the options say otherwise. */
export const DEFAULT_SOURCE = 'src';
