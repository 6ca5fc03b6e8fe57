import { readFileSync } from 'node:fs';
import { asProgram, isFile, locateOffset, type SourceLocation } from '@unplugin-wordpress/core';
import type { Program } from 'estree';
import type { PluginContext } from '../plugin-api.ts';

/** Returns nothing for a syntax error, which the bundler reports in its own way. */
export function parse(context: PluginContext, code: string, id: string): Program | undefined {
	const lang = /\.[cm]?ts$/.test(id) ? 'ts' : id.endsWith('.tsx') ? 'tsx' : 'jsx';
	// The first two options are Rolldown's, and the others Rollup's.
	for (const sourceType of ['unambiguous', 'commonjs']) {
		try {
			return asProgram(context.parse(code, { lang, sourceType, jsx: true, allowReturnOutsideFunction: true }));
		} catch {
			continue;
		}
	}
	return undefined;
}

/** Another plugin may have changed the code. Then the same line is looked for in the file. */
export function locate(file: string, code: string, offset: number): SourceLocation {
	const original = isFile(file) ? readFileSync(file, 'utf8') : code;
	if (original === code) return locateOffset(file, code, offset);
	const [word = ''] = /^[\w$.]+|^.[^'"]*/.exec(code.slice(offset, offset + 200)) ?? [];
	const occurrence = code.slice(0, offset).split(word).length;
	const before = original.split(word).slice(0, occurrence).join(word);
	return locateOffset(
		file,
		original,
		before.length < original.length ? before.length : Math.max(original.indexOf(word), 0),
	);
}
