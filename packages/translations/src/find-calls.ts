import { DOMAIN_POSITIONS } from './marks.ts';
import { matchingBracket, splitArguments, type Token } from './tokens.ts';

/** A call of a translation function, in one of the forms that `wp i18n make-pot` reads. */
export interface TranslationCall {
	name: string;
	first: Token;
	/** The closing parenthesis. */
	last: Token;
	args: Token[][];
	/** The token before the call. */
	previous: Token | undefined;
}

/** `tokens` holds no comments. */
export function findCalls(tokens: readonly Token[]): TranslationCall[] {
	return tokens.flatMap(({ type, value: name }, index) => {
		if (type !== 'IdentifierName' || !DOMAIN_POSITIONS.has(name)) return [];
		const callee = calleeAround(tokens, index);
		const close = callee && matchingBracket(tokens, callee.open, 1);
		if (!callee || close === undefined) return [];

		const [previous, first, last] = [tokens[callee.start - 1], tokens[callee.start], tokens[close]];
		const isDefinition = previous?.value === 'function' || tokens[close + 1]?.value === '{';
		if (!first || !last || isDefinition || previous?.value === 'new') return [];
		return [{ name, first, last, previous, args: splitArguments(tokens.slice(callee.open + 1, close)) }];
	});
}

/** Matches `__(`, `wp.i18n.__(`, `(0, i18n.__)(` and `Object(i18n.__)(`, given the index of the name. */
function calleeAround(tokens: readonly Token[], index: number): { start: number; open: number } | undefined {
	const at = (position: number): string | undefined => tokens[position]?.value;
	let start = index;
	while (at(start - 1) === '.' || at(start - 1) === '?.') {
		if (tokens[start - 2]?.type !== 'IdentifierName') return undefined;
		start -= 2;
	}
	if (at(index + 1) === '(') return { start, open: index + 1 };
	if (at(index + 1) !== ')' || at(index + 2) !== '(') return undefined;
	if (at(start - 1) === '(' && at(start - 2) === 'Object') return { start: start - 2, open: index + 2 };
	const isIndirect = at(start - 1) === ',' && at(start - 2) === '0' && at(start - 3) === '(';
	return isIndirect ? { start: start - 3, open: index + 2 } : undefined;
}
