import { diagnose } from '../diagnostics/codes.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { wholeFile } from '../diagnostics/location.ts';

export function missingCompiler(file: string, language: string, compiler: string): Diagnostic {
	const hint = `Add ${compiler} to the bundler's config. docs/bundlers.md in unplugin-wordpress has a complete one.`;
	return diagnose('build/missing-compiler', wholeFile(file), `Nothing compiles the ${language} in this file.`, hint);
}
