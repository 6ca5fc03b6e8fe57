import jsTokens from 'js-tokens';

export interface Token {
	type: string;
	value: string;
	start: number;
	end: number;
	/** Lines are counted from 0. */
	line: number;
	endLine: number;
}

/** The tokens of code that may hold JSX and types, without white space. Comments are tokens. */
export function* tokenise(
	code: string,
	{ jsx = false, offset = 0 }: { jsx?: boolean; offset?: number } = {},
): Generator<Token> {
	let start = offset;
	let line = 0;
	for (const { type, value } of jsx ? jsTokens(code, { jsx }) : jsTokens(code)) {
		const endLine = value.includes('\n') ? line + value.split('\n').length - 1 : line;
		const end = start + value.length;
		if (type !== 'WhiteSpace' && type !== 'LineTerminatorSequence') yield { type, value, start, end, line, endLine };
		[start, line] = [end, endLine];
	}
}

/** The tokens of a file. In TypeScript, and in a component with its script in a tag, a `<` starts no JSX. */
export function tokeniseSource(code: string, file: string): Generator<Token> {
	return tokenise(code, { jsx: !/\.(?:[cm]?ts|vue|svelte|astro|html)$/.test(file) });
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
	return Number(/^[([{]$/.test(value)) - Number(/^[)\]}]$/.test(value));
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
