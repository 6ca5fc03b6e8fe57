import { isComment, isText, nesting, splitArguments, type Token, tokenise } from '@unplugin-wordpress/core';
import { DOMAIN_POSITIONS } from '../marks.ts';
import { messageKey } from './read.ts';

/** Matches up to the parenthesis of `__('` and `(0, i18n.__)('`. A translator comment may precede the text. */
const CALL_RE = /\b(__|_x|_nx?)\s*\)?\s*(?=\(\s*["'`/])/g;
const ESCAPE_RE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(\r\n|[^]))/gi;
const ESCAPES = new Map(Object.entries({ n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', v: '\v', '\n': '', '\r\n': '' }));

/** The keys of the texts that built code translates in a domain. Only the calls are tokenised, since bundles are large. */
export function usedKeys(code: string, domain: string): string[] {
	return [...code.matchAll(CALL_RE)].flatMap(({ 0: match, 1: name = '', index }) => {
		const args = argumentsAt(code.slice(index + match.length));
		const position = DOMAIN_POSITIONS.get(name) ?? 0;
		const [text, context] = [textOf(args[0]), name.endsWith('x') ? textOf(args[position - 1]) : undefined];
		// A domain that is no literal, such as a constant, is taken to be the project's.
		const isOurs = args[position] !== undefined && (textOf(args[position]) ?? domain) === domain;
		return text !== undefined && isOurs ? messageKey(text, context) : [];
	});
}

/** `code` starts with the parenthesis of a call. */
function argumentsAt(code: string): Token[][] {
	const tokens: Token[] = [];
	let depth = 0;
	for (const token of tokenise(code)) {
		depth += nesting(token);
		if (depth === 0) break;
		if (!isComment(token)) tokens.push(token);
	}
	return splitArguments(tokens.slice(1));
}

/** The value of a literal, or of several that are joined by `+`. */
function textOf(expression: readonly Token[] = []): string | undefined {
	const literals = expression.filter(({ value }) => value !== '+');
	if (literals.length === 0 || !literals.every(isText)) return undefined;
	return literals.map(({ value }) => value.slice(1, -1).replace(ESCAPE_RE, unescape)).join('');
}

function unescape(_: string, point?: string, unit?: string, byte?: string, character: string = ''): string {
	const hex = point ?? unit ?? byte;
	return hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : (ESCAPES.get(character) ?? character);
}
