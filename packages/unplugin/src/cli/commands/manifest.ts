import path from 'node:path';
import { createManifest, DEFAULT_MANIFEST, manifestFiles, noBlocksFound } from '@unplugin-wordpress/block-json';
import { type Diagnostic, findBlockFiles, isError, readBlocks, relativePath, swapFile } from '@unplugin-wordpress/core';
import type { Command, Flag, Result } from '../command.ts';

const OUTPUT: Flag = { name: 'output', value: 'FILE', summary: 'The PHP manifest. The JSON one goes beside it' };

export const manifestCommand: Command = {
	summary: 'Writes the manifest for blocks that are already built',
	flags: [OUTPUT],
	run: (line) => writeManifest(line.root(), line.value(OUTPUT)),
};

function writeManifest(root: string, output: string | undefined): Result {
	// A project's root stands for its build folder.
	const folder = [path.join(root, 'build'), root].find((candidate) => findBlockFiles(candidate).length > 0);
	if (folder === undefined) {
		const missing = noBlocksFound(root, 'Build the blocks first, or name the folder that holds them.');
		return { text: '', diagnostics: [{ ...missing, severity: 'error' }] };
	}

	const diagnostics: Diagnostic[] = [];
	const documents = readBlocks(folder, diagnostics, { readByWordPress: true });
	if (diagnostics.some(isError)) return { text: '', diagnostics };

	const blocks = new Map(documents.map((document) => [path.dirname(document.file), document.exactValue()]));
	const files = manifestFiles(
		createManifest(blocks, folder),
		path.resolve(output ?? path.join(folder, DEFAULT_MANIFEST)),
	);
	for (const [file, content] of files) swapFile(file, content);
	return { text: Array.from(files.keys(), (file) => `${relativePath(process.cwd(), file)}\n`).join(''), diagnostics };
}
