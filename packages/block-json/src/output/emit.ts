import { readFileSync } from 'node:fs';
import path from 'node:path';
import { type BuildOutput, type Diagnostic, type ExactJson, printJson } from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { missingFile, type SourceBlock } from '../sources/resolve.ts';
import { builtMetadata } from './metadata.ts';

/** Emits each block's PHP and block.json. Gives the metadata by the absolute path of the block's output folder. */
export function emitBlocks(
	blocks: readonly SourceBlock[],
	output: BuildOutput,
	outDir: string,
	diagnostics: Diagnostic[],
): Map<string, ExactJson> {
	const built = { output, outDir, scripts: new Map(output.scripts.map((script) => [script.file, script])) };
	const emitted = new Map<string, ExactJson>();
	for (const block of blocks) {
		for (const file of block.files) if (file.action === 'copy') output.emit(file.output, readFileSync(file.source));
		diagnostics.push(...checkExpectedStylesheets(block, output));
		const metadata = builtMetadata(block, built);
		output.emit(path.posix.join(block.folder, 'block.json'), printJson(metadata));
		emitted.set(path.join(outDir, block.folder), metadata);
	}
	return emitted;
}

function checkExpectedStylesheets({ document, files }: SourceBlock, output: BuildOutput): Diagnostic[] {
	return files.flatMap((file) => {
		if (file.action !== 'expect' || output.read(file.output) !== undefined) return [];
		if (file.script === undefined) return [missingFile(file, document)];
		const wanted = path.basename(file.output).startsWith('style-')
			? 'named style.css or style.scss'
			: 'of another name than style.css';
		const message = `"${file.target}" is not built, because ${path.basename(file.script)} imports no stylesheet ${wanted}.`;
		return [
			diagnose('block/empty-stylesheet', document.locate(file.path), message, 'Import one, or remove the field.'),
		];
	});
}
