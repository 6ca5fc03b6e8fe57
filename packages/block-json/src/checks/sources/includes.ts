import path from 'node:path';
import {
	contentText,
	includedFile,
	isFile,
	isInside,
	locateOffset,
	PHP_FILE_TESTS,
	phpIncludes,
	phpText,
	relativePath,
	type SourceBlock,
	tokenisePhp,
} from '@unplugin-wordpress/core';
import { diagnose } from '../../codes.ts';
import type { BuiltBlocks } from './built-blocks.ts';

/** Reports a file that a block's PHP requires by a fixed path, and that is not there once the PHP has been copied. */
export function checkIncludes({ files }: SourceBlock, built: BuiltBlocks): void {
	const { root, outDir, devServer } = built.context.project;
	// The sources of the copies by their paths in the output. The files that they require join them.
	const copies = new Map(
		files.flatMap((file) => (file.action === 'copy' ? [[file.output, file.source] as const] : [])),
	);
	for (const [output, source] of copies) {
		const text = contentText(built.output.read(output) ?? '');
		if (!/require|include/i.test(text)) continue;
		const tokens = tokenisePhp(text);
		for (const { token, expression } of phpIncludes(tokens)) {
			const [meant, actual] = [source, path.join(outDir, output)].map((file) => includedFile(expression, file));
			if (meant === undefined || actual === undefined) continue;
			const inOutput = relativePath(outDir, actual);
			if (built.output.read(inOutput) !== undefined) {
				if (!copies.has(inOutput) && isFile(meant)) copies.set(inOutput, meant);
				continue;
			}
			const isCopied = isInside(outDir, actual);
			// What an earlier build left in the output does not count, and a dev server's folder lies elsewhere.
			if (!isCopied && (devServer || isFile(actual))) continue;
			// PHP also looks for a bare path in `include_path`, and code that asks first expects the file to be missing.
			const mayBeOptional =
				phpText(expression) !== undefined || tokens.some(({ value }) => PHP_FILE_TESTS.includes(value));
			if (
				!isFile(meant) &&
				(mayBeOptional || !isInside(root, actual) || actual.includes(`${path.sep}vendor${path.sep}`))
			)
				continue;

			const [message, hint] = explain(
				relativePath(root, meant),
				relativePath(root, actual),
				isFile(meant),
				isCopied && inOutput,
			);
			built.report(diagnose('block/missing-include', locateOffset(source, text, token.start), message, hint));
		}
	}
}

function explain(meant: string, actual: string, exists: boolean, inOutput: string | false): [string, string] {
	if (!exists) return [`This includes ${meant}, which does not exist.`, 'Create the file, or correct the path.'];
	if (inOutput === false) {
		const message = `The built copy of this file looks for ${meant} at ${actual}, and PHP fails there.`;
		return [message, "Start the path from a constant that holds the plugin's folder, or from get_theme_file_path()."];
	}
	const message = `This includes ${meant}, which the build does not copy, so PHP fails to find ${actual}.`;
	return [message, `Copy it, as in blocks: { copy: ['${inOutput}'] }, or copy all PHP with '**/*.php'.`];
}
