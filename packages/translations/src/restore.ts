import {
	isComment,
	isText,
	matchingBracket,
	nesting,
	splitArguments,
	type TextEdit,
	type Token,
	tokenise,
} from '@unplugin-wordpress/core';
import { findMarks } from './marks.ts';

/** Matches `(0,i18n.__)`, and captures the name. */
const INDIRECT_CALLEE_RE = /^\(0,(?:[\w$]+\.)*([\w$]+)\)$/;

/** Unwraps each marked call in finished code, into a form that make-pot reads, with its comment before it. */
export function restoreTranslations(code: string): TextEdit[] {
	const edits = findMarks(code).flatMap(({ functionName: name, comments, start: index, end }) => {
		const [open, ...inner] = bracketed(code, end);
		const close = inner.pop();
		if (!open || !close) return [];

		const argsOpen = inner.at(-1)?.value === ')' ? matchingBracket(inner, inner.length - 1, -1) : undefined;
		const callee = inner.slice(0, argsOpen ?? 0);
		const args = splitArguments(inner.slice((argsOpen ?? 0) + 1, -1));
		const [first, last] = [callee[0], callee.at(-1)];
		// A function that the project defines itself may have been inlined. The parentheses keep what is left together.
		if (!first || !last || !isText(args[0]?.[0]) || !isCallee(callee))
			return [{ start: index, end: open.start, text: '' }];

		// A method of any object has its name still, and must keep its `this`.
		const isNamed = last.value === name || INDIRECT_CALLEE_RE.exec(textOf(callee))?.[1] === name;
		return [
			{
				start: index,
				end: first.start,
				text: spaceBefore(code, index) + comments + (isNamed ? '' : `({${name}:`),
			},
			...(isNamed ? [] : [{ start: last.end, end: last.end, text: `}).${name}` }]),
			...args.flatMap(([token, ...rest]) =>
				token?.type === 'NoSubstitutionTemplate' && rest.length === 0 ? [quoted(token)] : [],
			),
			{ start: close.start, end: close.end, text: '' },
		];
	});
	return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}

/** The tokens from the parenthesis at `start` to its match. */
function bracketed(code: string, start: number): Token[] {
	if (code[start] !== '(') return [];
	const tokens: Token[] = [];
	let depth = 0;
	for (const token of tokenise(code.slice(start), { offset: start })) {
		if (!isComment(token)) tokens.push(token);
		depth += nesting(token);
		if (depth === 0) break;
	}
	return tokens;
}

/** Whether the tokens are one operand: names, members and brackets, with no operator between them. */
function isCallee(tokens: readonly Token[]): boolean {
	let depth = 0;
	return tokens.every((token) => {
		const wasNested = depth > 0;
		depth += nesting(token);
		return wasNested || depth > 0 || token.type === 'IdentifierName' || token.value === '.' || token.value === '?.';
	});
}

function textOf(tokens: readonly Token[]): string {
	return tokens.map(({ value }) => value).join('');
}

/** After a slash, the start of a comment would read as `//`. */
function spaceBefore(code: string, index: number): string {
	return code[index - 1] === '/' ? ' ' : '';
}

/** Minifiers print plain strings in backticks, which older extractors skip. */
function quoted({ value, start, end }: Token): TextEdit {
	const replacements: Readonly<Record<string, string>> = { '"': '\\"', '\n': '\\n', '\\`': '`', '\\$': '$' };
	return {
		start,
		end,
		text: `"${value.slice(1, -1).replace(/\\[^]|["\n]/g, (match) => replacements[match] ?? match)}"`,
	};
}
