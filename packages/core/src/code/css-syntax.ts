const SPACE = String.raw`[ \t\n\r\f]`;
const COMMENT = String.raw`/\*[^]*?(?:\*/|$)`;
const ESCAPE = String.raw`\\(?:[\da-f]{1,6}(?:\r\n|${SPACE})?|[^])`;
const STRING = ['"', "'"]
	.map((quote) => String.raw`${quote}[^${quote}\\\n]*(?:\\\r?[^][^${quote}\\\n]*)*${quote}?`)
	.join('|');
const NAME_START = String.raw`(?<![\w\-\u0080-\uffff])`;
const UNQUOTED_URL = String.raw`${NAME_START}url\((?!${SPACE}*["'])[^)\\]*(?:\\[^][^)\\]*)*\)?`;

/** A part of a stylesheet's text. */
export interface CssSpan {
	start: number;
	end: number;
	text: string;
}

/** A URL as it is written, without quotes and with its escapes. */
export interface CssUrl extends CssSpan {
	isImport: boolean;
}

const OPAQUE = [COMMENT, STRING, UNQUOTED_URL, ESCAPE].join('|');
const URL_CONTEXT_RE = new RegExp(
	String.raw`${OPAQUE}|@(?:import|namespace)\b|${NAME_START}(?:url|(?:-webkit-)?image-set)\(|[();{]`,
	'gi',
);

/** The tokens of CSS that can hold any text. A pattern that looks for anything else has to match these too, and skip them. */
export const CSS_TOKENS: Readonly<
	Record<'SPACE' | 'COMMENT' | 'ESCAPE' | 'STRING' | 'UNQUOTED_URL' | 'OPAQUE', string>
> = {
	SPACE,
	COMMENT,
	ESCAPE,
	STRING,
	UNQUOTED_URL,
	OPAQUE,
};

/** The URLs of `url()`, `image-set()` and `@import`. */
export function findUrls(css: string): CssUrl[] {
	const urls: CssUrl[] = [];
	if (!/url\(|image-set\(|@import/i.test(css)) return urls;
	const functions: string[] = [];
	let atRule: string | undefined;
	const add = (start: number, text: string): void => {
		if (atRule !== '@namespace') urls.push({ start, end: start + text.length, text, isImport: atRule === '@import' });
		atRule = undefined;
	};
	for (const { 0: token, index } of css.matchAll(URL_CONTEXT_RE)) {
		if (/^(?:\\|\/\*)/.test(token)) continue;
		if (/^["']/.test(token)) {
			if (functions.length > 0 ? functions.at(-1) !== '(' : atRule === '@import') add(index + 1, token.slice(1, -1));
		} else if (/^url\(./is.test(token)) {
			const inner = token.slice('url('.length, -1);
			add(index + token.length - 1 - inner.trimStart().length, inner.trim());
		} else if (token.endsWith('(')) functions.push(token);
		else if (token === ')') functions.pop();
		else atRule = token.startsWith('@') ? token.toLowerCase() : undefined;
	}
	return urls;
}

/** A stylesheet with spaces in place of its comments, so that offsets stay. Only Sass and Less have `//` comments. */
export function blankCssComments(text: string, hasLineComments: boolean): string {
	const token = /url\([^"')]*\)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\*[^]*?(?:\*\/|$)|\/\//g;
	let [result, position] = ['', 0];
	for (let match = token.exec(text); match; match = token.exec(text)) {
		if (match[0] === '//' && hasLineComments) token.lastIndex = text.indexOf('\n', match.index) + 1 || text.length;
		else if (!match[0].startsWith('/*')) continue;
		result += text.slice(position, match.index) + ' '.repeat(token.lastIndex - match.index);
		position = token.lastIndex;
	}
	return result + text.slice(position);
}

/** A preset's variable that some CSS reads without a fallback. */
export interface PresetUse {
	kind: string;
	slug: string;
	offset: number;
}

/** Finds each `var(--wp--preset--KIND--SLUG)` in CSS without comments. One in a string is only text. */
export function findPresetUses(css: string): PresetUse[] {
	if (!css.includes('--wp--preset--')) return [];
	const token = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\bvar\(\s*--wp--preset--([a-z]+(?:-[a-z]+)*)--([\w-]+)\s*\)/gi;
	return [...css.matchAll(token)].flatMap(({ 1: kind, 2: slug, index }) =>
		kind && slug ? [{ kind, slug, offset: index }] : [],
	);
}
