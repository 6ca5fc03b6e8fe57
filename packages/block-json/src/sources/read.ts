import { type Diagnostic, type JsonDocument, readText, type WordPressVersion } from '@unplugin-wordpress/core';
import { checkBlocks } from '../checks/index.ts';
import { readBlocks } from './find.ts';
import { type Folders, resolveBlock, type SourceBlock } from './resolve.ts';

const INTERACTIVITY_IMPORT_RE = /^[^/*\n]*(?:from|import)\s*["']@wordpress\/interactivity["']/m;

/** Reads and checks all blocks of a project. */
export function readSourceBlocks(
	folders: Folders,
	wordpress: WordPressVersion,
	diagnostics: Diagnostic[],
): SourceBlock[] {
	const documents = readBlocks(folders.source, diagnostics);
	const blocks = documents.map((document) => resolveBlock(document, folders, diagnostics));
	const interactiveBlocks = new Set<JsonDocument>(blocks.filter(usesInteractivity).map(({ document }) => document));
	diagnostics.push(...checkBlocks(documents, { wordpress, interactiveBlocks }));
	return blocks;
}

function usesInteractivity({ files }: SourceBlock): boolean {
	return files.some(
		(file) =>
			file.kind === 'module' && 'source' in file && INTERACTIVITY_IMPORT_RE.test(readText(file.source, [])?.text ?? ''),
	);
}
