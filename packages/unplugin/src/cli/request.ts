import path from 'node:path';
import {
	DEFAULT_SOURCE,
	type Diagnostic,
	findBlockFiles,
	type JsonDocument,
	readJson,
	relativePath,
	type SeverityOverrides,
} from '@unplugin-wordpress/core';

/** A command line, read and checked. Folders are absolute, and exist. */
export interface Request {
	root: string;
	wordpress: string | undefined;
	json: boolean;
	blocks: string | undefined;
	theme: string | undefined;
	parent: string | undefined;
	url: string | undefined;
	scope: string | undefined;
	output: string | undefined;
	checks: SeverityOverrides;
}

export interface Result {
	/** For standard output. */
	text: string;
	diagnostics: readonly Diagnostic[];
	/** The findings are the result, so they are not repeated on standard error. */
	printsDiagnostics?: boolean;
}

const VENDOR_RE = /(?:^|\/)vendor\//;
const OUTPUT_RE = /(?:^|\/)(?:build|dist)\//;

export interface ProjectBlocks {
	/** The folder that was searched. */
	source: string;
	/** Unreadable files count too. */
	fileCount: number;
	documents: JsonDocument[];
}

/** The blocks in the folder that was named, else those in `src`, else those anywhere in the project. */
export function readProjectBlocks({ root, blocks }: Request, diagnostics: Diagnostic[]): ProjectBlocks {
	const preferred = blocks ?? path.join(root, DEFAULT_SOURCE);
	const found = findBlockFiles(preferred);
	const [source, files] = blocks !== undefined || found.length > 0 ? [preferred, found] : [root, searchProject(root)];
	return { source, fileCount: files.length, documents: files.flatMap((file) => readJson(file, diagnostics) ?? []) };
}

/** Built copies count only where there are no sources, or every block would be there twice. */
function searchProject(root: string): string[] {
	const own = findBlockFiles(root).filter((file) => !VENDOR_RE.test(relativePath(root, file)));
	const sources = own.filter((file) => !OUTPUT_RE.test(relativePath(root, file)));
	return sources.length > 0 ? sources : own;
}
