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
	if (/\.(?:[cm]?ts|vue|svelte|astro|html)$/.test(file)) return tokenise(code);
	const parsed = file.endsWith('.tsx') ? parsedTokens(file, code) : undefined;
	return withPositions(parsed ?? jsTokens(code, { jsx: true }), 0);
}

const parsedTokens = memoisedByText((_, code) => tsxTokens(code));

function* withPositions(tokens: Iterable<RawToken>, offset: number): Generator<Token> {
	let start = offset;
	let line = 0;
	for (const { type, value } of tokens) {
		let endLine = line;
		for (let at = value.indexOf('\n'); at >= 0; at = value.indexOf('\n', at + 1)) endLine++;
		const end = start + value.length;
		if (type !== 'WhiteSpace' && type !== 'LineTerminatorSequence') yield { type, value, start, end, line, endLine };
		start = end;
		line = endLine;
	}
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

/**
 * The stretches between semicolons that hold a wanted token, each up to the end of any brackets that open after that
 * token. A package may have a million tokens, and this keeps few of them in memory.
 */
export function statementsWith(tokens: Iterable<Token>, isWanted: (token: Token) => boolean): Token[] {
	const kept: Token[] = [];
	let keptLength = 0;
	/** Counted from the wanted token, once there is one. */
	let depth: number | undefined;
	for (const token of tokens) {
		kept.push(token);
		if (depth !== undefined) depth += nesting(token);
		if (isWanted(token)) depth = Math.max(depth ?? 0, 0);
		if (token.value !== ';' || token.type !== 'Punctuator' || (depth ?? 0) > 0) continue;
		if (depth === undefined) kept.length = keptLength;
		keptLength = kept.length;
		depth = undefined;
	}
	return kept;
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
