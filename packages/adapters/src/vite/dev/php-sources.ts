import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
	type Build,
	contentText,
	type FileContent,
	isInside,
	phpLiteral,
	relativePath,
} from '@unplugin-wordpress/core';

/** A use of the file's own place, other than to name another PHP source. That may mean a file that only the output has. */
const OWN_PLACE_RE = /__FILE__|__DIR__(?!\s*\.\s*(['"])[^'"$]*(?<!\.asset)\.php\1)/i;

/**
 * Replaces the copy of each render file with PHP that requires its source. PHP's errors, stack traces and debuggers then
 * name the file that the user edits.
 */
export function requireSources(files: Map<string, FileContent>, { blocks, project }: Build): void {
	for (const file of blocks.flatMap((block) => block.files)) {
		if (file.action !== 'copy' || !file.output.endsWith('.php') || !isInside(project.root, file.source)) continue;
		const copy = contentText(files.get(file.output) ?? '');
		// A copy differs from its source where the build has removed a byte order mark.
		if (OWN_PLACE_RE.test(copy) || copy !== readFileSync(file.source, 'utf8')) continue;
		const source = relativePath(path.join(project.outDir, file.output, '..'), file.source);
		// PHP does not read past `__halt_compiler()`. The text there makes this file change with its source, so pages reload.
		files.set(file.output, `<?php\nreturn require __DIR__ . ${phpLiteral(`/${source}`)};\n__halt_compiler();\n${copy}`);
	}
}
