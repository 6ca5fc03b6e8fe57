import { type Diagnostic, type JsonDocument, readSource, type WordPressVersion } from '@unplugin-wordpress/core';
import { checkBlocks } from '../checks/index.ts';
import { type BlockProject, resolveBlock, type SourceBlock } from './resolve.ts';

const INTERACTIVITY_IMPORT_RE = /^[^/*\n]*(?:from|import)\s*["']@wordpress\/interactivity["']/m;

/** Finds the sources of a project's blocks, and runs every check on them. */
export function inspectBlocks(
	documents: readonly JsonDocument[],
	project: BlockProject,
	wordpress: WordPressVersion,
	diagnostics: Diagnostic[],
): SourceBlock[] {
	const blocks = documents.map((document) => resolveBlock(document, project, diagnostics));
	const interactiveBlocks = new Set<JsonDocument>(blocks.filter(usesInteractivity).map(({ document }) => document));
	diagnostics.push(...checkBlocks(documents, { wordpress, interactiveBlocks }));
	return blocks;
}

function usesInteractivity({ files }: SourceBlock): boolean {
	return files.some(
		(file) => file.kind === 'module' && 'source' in file && INTERACTIVITY_IMPORT_RE.test(readSource(file.source)),
	);
}
