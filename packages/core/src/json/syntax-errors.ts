import { type ParseError, printParseErrorCode } from 'jsonc-parser';
import { diagnose } from '../diagnostics/codes.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { locateOffset } from '../diagnostics/location.ts';

const ESCAPE_HINT = String.raw`Write a backslash as \\, and a character as \u and four hexadecimal digits.`;

const EXPLANATIONS: Readonly<Record<string, readonly [problem: string, hint: string]>> = {
	InvalidSymbol: ['unexpected text', 'Put keys and strings in straight double quotes (").'],
	InvalidNumberFormat: ['a malformed number', 'Write it like 1, -2 or 0.5, or put it in double quotes.'],
	UnexpectedEndOfNumber: ['an unfinished number', 'Write it like 1, -2 or 0.5, or put it in double quotes.'],
	PropertyNameExpected: ['a key is expected', 'Add a key in double quotes, or close the object with "}".'],
	ValueExpected: ['a value is expected', 'Add a string, number, object, array, true, false or null.'],
	ColonExpected: ['a colon is expected', 'Put ":" between the key and its value.'],
	CommaExpected: ['a comma is expected', 'Add "," after the value before this one.'],
	CloseBraceExpected: ['an object is not closed', 'Add the missing "}".'],
	CloseBracketExpected: ['an array is not closed', 'Add the missing "]".'],
	EndOfFileExpected: ['text follows the end of the value', 'Remove it, or look for a surplus "}" before it.'],
	UnexpectedEndOfComment: ['a comment is not closed', 'Add the missing "*/".'],
	UnexpectedEndOfString: ['a string is not closed', String.raw`Add the missing quote. Write a line break as \n.`],
	InvalidUnicode: ['a malformed escape', ESCAPE_HINT],
	InvalidEscapeCharacter: ['a malformed escape', ESCAPE_HINT],
	InvalidCharacter: ['a control character in a string', String.raw`Write a tab as \t and a line break as \n.`],
};

export function explainSyntaxError(file: string, text: string, error: ParseError | undefined): Diagnostic {
	const location = locateOffset(file, text, error?.offset ?? 0);
	if (!error || text.trim() === '') {
		return diagnose(
			'json/syntax',
			location,
			'Invalid JSON: the file is empty.',
			'Write an object, or delete the file.',
		);
	}
	const [problem, hint] = EXPLANATIONS[printParseErrorCode(error.error)] ?? ['a syntax error', 'Correct it.'];
	return diagnose('json/syntax', location, `Invalid JSON: ${problem}.`, hint);
}
