import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Diagnostic, readText, swapFile, wholeFile } from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { TOKENS_NOTICE } from '../tokens/files.ts';

/** Puts the token files among the sources. An equal file is left untouched, so a watcher comes to rest. */
export function writeTokenFiles(folder: string, files: ReadonlyMap<string, string>, diagnostics: Diagnostic[]): void {
	for (const [name, content] of files) {
		const file = path.join(folder, name);
		if (!existsSync(file) || readText(file, [])?.text.includes(TOKENS_NOTICE)) swapFile(file, content);
		else {
			const message = 'Tokens are to be written to this file, but it was written by hand, so it is left as it is.';
			const hint = 'Move it, or name another folder in the option "tokens".';
			diagnostics.push(diagnose('theme/not-generated', wholeFile(file), message, hint));
		}
	}
}
