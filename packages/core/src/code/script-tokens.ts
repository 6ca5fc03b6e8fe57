import jsTokens from 'js-tokens';
import { memoisedByText } from '../cache.ts';
import { type RawToken, tsxTokens } from './tsx-tokens.ts';

export interface Token {
	type: string;
	value: string;
	start: number;
	end: number;
	/** Lines are counted from 0. */
	line: number;
	endLine: number;
}

/** The tokens of code that holds no JSX, without white space. Comments are tokens. */
export function tokenise(code: string, { offset = 0 }: { offset?: number } = {}): Generator<Token> {
	return withPositions(jsTokens(code), offset);
}

/** The tokens of a source file. In `.ts`, and in a component with its script in a tag, a `<` starts no JSX. */
export function tokeniseSource(code: string, file: string): Generator<Token> {
	return withPositions(rawTokens(code, file), 0);
}

function rawTokens(code: string, file: string): Iterable<RawToken> {
	if (/\.(?:[cm]?ts|vue|svelte|astro|html)$/.test(file)) return jsTokens(code);
	return (file.endsWith('.tsx') ? parsedTokens(file, code) : undefined) ?? jsTokens(code, { jsx: true });
}

const parsedTokens = memoisedByText((_, code) => tsxTokens(code));

function* withPositions(tokens: Iterable<RawToken>, offset: number, firstLine = 0): Generator<Token> {
	let [start, line] = [offset, firstLine];
	for (const { type, value } of tokens) {
		const endLine = line + countLines(value);
		const end = start + value.length;
		if (type !== 'WhiteSpace' && type !== 'LineTerminatorSequence') yield { type, value, start, end, line, endLine };
		start = end;
		line = endLine;
	}
}

function countLines(text: string): number {
	let count = 0;
	for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
	return count;
}

/** Whether a file has this very comment, and not only a string that holds it. */
export function hasComment(code: string, file: string, comment: string): boolean {
	const last = code.lastIndexOf(comment);
	for (const token of last < 0 ? [] : tokeniseSource(code, file)) {
		if (token.start > last) break;
		if (isComment(token) && token.value === comment) return true;
	}
	return false;
}

export function isComment(token: Token): boolean {
	return token.type === 'SingleLineComment' || token.type === 'MultiLineComment';
}

export function isText(token: Token | undefined): boolean {
	return token?.type === 'StringLiteral' || token?.type === 'NoSubstitutionTemplate';
}

/** 1 for a token that opens a bracket, -1 for one that closes it. */
export function nesting({ type, value }: Token): number {
	if (type === 'TemplateHead') return 1;
	if (type === 'TemplateTail') return -1;
	if (type !== 'Punctuator' && type !== 'JSXPunctuator') return 0;
	return value === '(' || value === '[' || value === '{' ? 1 : -Number(value === ')' || value === ']' || value === '}');
}

/** The index of the bracket that matches the one at `index`, before or after it. */
export function matchingBracket(tokens: readonly Token[], index: number, step: 1 | -1): number | undefined {
	let depth = 0;
	for (let at = index, token = tokens[at]; token; token = tokens[(at += step)]) {
		depth += nesting(token);
		if (depth === 0) return at;
	}
	return undefined;
}

/** Code up to a semicolon, in which no slash, backtick or `<` leaves any doubt of where strings and comments are. */
const PLAIN_STATEMENT_RE =
	/(?:[^'"`/<;]|'(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"|\/\/.*\n|\/\*(?:[^*]|\*(?!\/))*\*\/|(?<=\w )(?:\/ |<=? )(?<!(?:return|typeof|case) ..)){0,5000};/y;

/**
 * The tokens of a source file, without most of the statements in which `wanted` finds nothing. A package may have a
 * million tokens, and a pattern passes over its plain statements many times faster than they are read.
 */
export function tokensAround(code: string, file: string, wanted: RegExp): Token[] {
	if (file.endsWith('.tsx')) return [...tokeniseSource(code, file)];
	const places = Array.from(code.matchAll(wanted), ({ index }) => index).reverse();
	const kept: Token[] = [];
	let [position, line] = [0, 0];
	while (places.length > 0 && position < code.length) {
		const from = position;
		const next = places.at(-1) ?? 0;
		PLAIN_STATEMENT_RE.lastIndex = position;
		while (PLAIN_STATEMENT_RE.test(code) && PLAIN_STATEMENT_RE.lastIndex <= next)
			position = PLAIN_STATEMENT_RE.lastIndex;
		line += countLines(code.slice(from, position));

		const tokens = readStatement(withPositions(rawTokens(code.slice(position), file), position, line), places);
		const last = tokens.at(-1);
		if (!last) break;
		if (last.end > next) for (const token of tokens) kept.push(token);
		[position, line] = [last.end, last.endLine];
	}
	return kept;
}

/**
 * Reads up to a semicolon after which js-tokens can start afresh: one outside templates, before any JSX, and outside the
 * brackets that open after a wanted place. Takes the places that it passes off the end of `places`.
 */
function readStatement(tokens: Iterable<Token>, places: number[]): Token[] {
	const read: Token[] = [];
	let [templates, hasJsx, depth] = [0, false, -Infinity];
	for (const token of tokens) {
		const { type, value, end } = token;
		read.push(token);
		depth += nesting(token);
		for (; (places.at(-1) ?? end) < end; places.pop()) depth = Math.max(depth, 0);
		if (type === 'TemplateHead' || type === 'TemplateTail') templates += nesting(token);
		hasJsx ||= type === 'JSXPunctuator';
		if (value === ';' && depth <= 0 && templates === 0 && !hasJsx) break;
	}
	return read;
}

/** Splits what stands between a call's parentheses at its own commas. */
export function splitArguments(tokens: readonly Token[]): Token[][] {
	const list: Token[][] = [[]];
	let depth = 0;
	for (const token of tokens) {
		depth += nesting(token);
		if (depth === 0 && token.value === ',' && token.type === 'Punctuator') list.push([]);
		else list.at(-1)?.push(token);
	}
	return list.filter((argument) => argument.length > 0);
}
