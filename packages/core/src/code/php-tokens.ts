export interface PhpToken {
	/** `html` is what stands outside the PHP tags. A closing tag is the symbol `;`, as it is to PHP. */
	type: 'html' | 'string' | 'word' | 'symbol';
	/** A string's is its content, with `INTERPOLATED` in place of each variable. A word may be a variable or a number. */
	value: string;
	start: number;
}

/** Stands in a string for what PHP computes. */
export const INTERPOLATED = '\0';

const OPENING_TAG_RE = /<\?(?:php\b|=)/gi;
const TOKEN_RE =
	/\s+|\/\*[^]*?(?:\*\/|$)|(?:\/\/|#(?!\[))(?:[^\r\n?]|\?(?!>))*|'((?:[^'\\]+|\\[^]?)*)'?|"((?:[^"\\]+|\\[^]?)*)"?|<<<[ \t]*(["']?)(\w+)\3\r?\n([^]*?)(?:(?<=\n)[ \t]*\4\b|$)|([$\\\w\x80-\uffff]+)|(\?>|\??->|=>|::|[^])/y;
const IN_DOUBLE_QUOTES_RE = /\\([\\"$])|\{\$[^}]*\}|\$\{[^}]*\}|\$[a-z_]\w*(?:->\w+|\[\w+\])?/gi;

/** The tokens of a PHP file, without white space and comments. */
export function tokenisePhp(source: string): PhpToken[] {
	const tokens: PhpToken[] = [];
	for (let offset = 0; offset < source.length;) {
		OPENING_TAG_RE.lastIndex = offset;
		const tag = OPENING_TAG_RE.exec(source);
		const html = source.slice(offset, tag?.index);
		if (html !== '') tokens.push({ type: 'html', value: html, start: offset });
		offset = tag ? readCode(source, OPENING_TAG_RE.lastIndex, tokens) : source.length;
	}
	return tokens;
}

/** Adds the tokens up to the next closing tag, and gives the offset after it. */
function readCode(source: string, offset: number, tokens: PhpToken[]): number {
	const interpolate = (text: string): string =>
		text.replace(IN_DOUBLE_QUOTES_RE, (_, escaped?: string) => escaped ?? INTERPOLATED);
	TOKEN_RE.lastIndex = offset;
	for (let match = TOKEN_RE.exec(source); match; match = TOKEN_RE.exec(source)) {
		const { 1: single, 2: double, 3: labelQuote, 5: heredoc, 6: word, 7: symbol, index: start } = match;
		const add = (type: PhpToken['type'], value: string): number => tokens.push({ type, value, start });
		if (single !== undefined) add('string', single.replace(/\\([\\'])/g, '$1'));
		else if (double !== undefined) add('string', interpolate(double));
		else if (heredoc !== undefined) add('string', labelQuote === "'" ? heredoc : interpolate(heredoc));
		else if (word !== undefined) add('word', word.replace(/^\\/, ''));
		else if (symbol !== undefined) add('symbol', symbol === '?>' ? ';' : symbol);
		if (symbol === '?>') return TOKEN_RE.lastIndex;
	}
	return source.length;
}

export function isPhpSymbol(token: PhpToken | undefined, ...symbols: string[]): boolean {
	return token?.type === 'symbol' && symbols.includes(token.value);
}

/** The name at `index` in lower case, unless it is that of a method, a property or a declaration. */
export function phpNameAt(tokens: readonly PhpToken[], index: number): string | undefined {
	const [before, token] = [tokens[index - 1], tokens[index]];
	const isMember = isPhpSymbol(before, '->', '?->', '::') || (before?.type === 'word' && before.value === 'function');
	return token?.type === 'word' && !isMember ? token.value.toLowerCase() : undefined;
}

/** The arguments of the call whose name is at `index`, or none if no call is there. */
export function phpArguments(tokens: readonly PhpToken[], index: number): PhpToken[][] {
	if (!isPhpSymbol(tokens[index + 1], '(')) return [];
	const list: PhpToken[][] = [[]];
	let depth = 0;
	for (let at = index + 2, token = tokens[at]; token; token = tokens[++at]) {
		depth += Number(isPhpSymbol(token, '(', '[', '{')) - Number(isPhpSymbol(token, ')', ']', '}'));
		if (depth < 0) break;
		if (depth === 0 && isPhpSymbol(token, ',')) list.push([]);
		else list.at(-1)?.push(token);
	}
	return list.filter((argument) => argument.length > 0);
}

/** The text of an expression that is one string without variables. */
export function phpText([token, ...more]: readonly PhpToken[] = []): string | undefined {
	return token?.type === 'string' && more.length === 0 && !token.value.includes(INTERPOLATED) ? token.value : undefined;
}
