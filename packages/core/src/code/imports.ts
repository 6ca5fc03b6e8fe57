import type { ScriptFormat } from '../build/output.ts';
import type { SourceLocation } from '../diagnostics/diagnostic.ts';
import { locateOffset, wholeFile } from '../diagnostics/location.ts';
import { readSource } from '../files/read-text.ts';
import { type ScriptImport, ScriptSyntax } from './script-syntax.ts';

/** An import, with its places in the source. Bundlers know only places in compiled code. */
export interface SourceImport extends ScriptImport {
	/** Where its request stands or, given an exported name, where that does. */
	offsetOf(name?: string): number;
}

/** The imports of a source whose requests start with some text. */
export function readImports(code: string, file: string, requestStart: string): SourceImport[] {
	const last = code.lastIndexOf(requestStart);
	if (last < 0) return [];
	// Imports stand at the top, so most of a file need not be read. The parser of `.tsx` needs all of it.
	const lineEnd = file.endsWith('.tsx') ? -1 : code.indexOf('\n', last);
	const { tokens, imports } = new ScriptSyntax(file, lineEnd < 0 ? code : code.slice(0, lineEnd));
	return imports()
		.filter(({ request }) => request.startsWith(requestStart))
		.map((found) => {
			const own = tokens.slice(found.range[0], found.range[1] + 1);
			const named = (name?: string): number | undefined =>
				own.find(({ value }, index) => value === name && own[index - 1]?.value !== 'as')?.start;
			return { ...found, offsetOf: (name) => named(name) ?? own.at(-1)?.start ?? 0 };
		});
}

/** Where a source file imports a request. */
export function locateImport(importer: string, request: string): SourceLocation {
	const text = readSource(importer);
	const imports = readImports(text, importer, request).filter((found) => found.request === request);
	const first = imports.find(({ isTypeOnly }) => !isTypeOnly) ?? imports[0];
	return first ? locateOffset(importer, text, first.offsetOf()) : wholeFile(importer);
}

/**
 * The expression that reads a global in a script. The Interactivity router loads a page's modules without its classic
 * scripts, where the read would throw. It leaves a module with `import.meta` to a full page load.
 */
export function globalIn(format: ScriptFormat, expression: string): string {
	return format === 'module' ? `(import.meta.url&&${expression})` : expression;
}
