import { isComment, isText, type Token, tokeniseSource } from '../code/script-tokens.ts';
import { contentText } from '../files/hash.ts';
import type { BuildOutput, BuiltChunk, BuiltScript } from './output.ts';

export const I18N_REQUEST = '@wordpress/i18n';

/** Matches all code that calls a translation function by its name, and some that only quotes such a call. */
export const TRANSLATION_CALL_RE: RegExp = /\b(?:__|_x|_nx?)\s*\)?\s*\(/;

/** Minified packages have such functions of their own, but few give them a text or a comment first. */
const CALL_WITH_TEXT_RE = new RegExp(String.raw`${TRANSLATION_CALL_RE.source}\s*["'\x60/]`);

/** The files with strings to translate, among a script's own and those of its lazy chunks. */
export function translatedFiles(script: BuiltScript, output: Pick<BuildOutput, 'read'>): BuiltChunk[] {
	const importers = new Set(script.externals.flatMap((use) => (use.request === I18N_REQUEST ? use.importers : [])));
	return [script, ...script.chunks].filter(({ file, sources }) => {
		const code = file.endsWith('.css') ? '' : contentText(output.read(file) ?? '');
		// Reading a whole bundle as tokens is slow, and needless where its sources import the functions.
		const isImported = sources.some((source) => importers.has(source));
		return isImported ? TRANSLATION_CALL_RE.test(code) : callsTranslationFunction(code, file);
	});
}

/** Whether code holds `__(` or `__)(` before a literal text, for any of the four functions. */
export function callsTranslationFunction(code: string, file: string): boolean {
	if (!CALL_WITH_TEXT_RE.test(code)) return false;
	let before: (Token | undefined)[] = [];
	for (const token of tokeniseSource(code, file)) {
		if (isComment(token)) continue;
		const [open, callee, inner] = before;
		if (open?.value === '(' && isText(token)) {
			const name = callee?.value === ')' ? inner : callee;
			if (name?.type === 'IdentifierName' && /^(?:__|_x|_nx?)$/.test(name.value)) return true;
		}
		before = [token, open, callee];
	}
	return false;
}
