import { type Code, editCode } from '@unplugin-wordpress/core';

// The tokens of CSS that can hold any text. A pattern that looks for anything else has to match these too, and skip them.

export const SPACE: string = String.raw`[ \t\n\r\f]`;
export const COMMENT: string = String.raw`/\*[^]*?(?:\*/|$)`;
export const ESCAPE: string = String.raw`\\(?:[\da-f]{1,6}(?:\r\n|${SPACE})?|[^])`;
export const STRING: string = ['"', "'"]
	.map((quote) => String.raw`${quote}[^${quote}\\\n]*(?:\\\r?[^][^${quote}\\\n]*)*${quote}?`)
	.join('|');
const NAME_START = String.raw`(?<![\w\-\u0080-\uffff])`;
export const UNQUOTED_URL: string = String.raw`${NAME_START}url\((?!${SPACE}*["'])[^)\\]*(?:\\[^][^)\\]*)*\)?`;

/** A part of a stylesheet's text. */
export interface Span {
	start: number;
	end: number;
	text: string;
}

/** A URL as it is written, without quotes and with its escapes. */
export interface CssUrl extends Span {
	isImport: boolean;
}

const OPAQUE = [COMMENT, STRING, UNQUOTED_URL, ESCAPE].join('|');
const OPAQUE_RE = new RegExp(OPAQUE, 'gi');
const URL_CONTEXT_RE = new RegExp(
	String.raw`${OPAQUE}|@(?:import|namespace)\b|${NAME_START}(?:url|(?:-webkit-)?image-set)\(|[();{]`,
	'gi',
);
const STATEMENT_END_RE = new RegExp(`${OPAQUE}|[;{]`, 'gi');

export function findComments(css: string): Span[] {
	return Array.from(css.matchAll(OPAQUE_RE))
		.filter(([token]) => token.startsWith('/*'))
		.map(({ 0: text, index }) => ({ start: index, end: index + text.length, text }));
}

/** Replaces each string that is not a URL, with its quotes. */
export function replaceStrings(css: string, replace: (string: string) => string): string {
	const urls = new Set(findUrls(css).map(({ start }) => start - 1));
	return css.replace(OPAQUE_RE, (token, at: number) => (/^["']/.test(token) && !urls.has(at) ? replace(token) : token));
}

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

/** Replaces each URL for which `replace` gives a new text. */
export function replaceUrls(code: Code, replace: (url: CssUrl) => string | undefined): Code {
	const edits = findUrls(code.text).flatMap((url) => {
		const text = replace(url);
		return text === undefined ? [] : [{ start: url.start, end: url.end, text }];
	});
	return editCode(code, edits);
}

/** The length of the `@charset` and `@import` rules with which a stylesheet starts. */
export function leadingImportsLength(css: string): number {
	let length = 0;
	const startsImport = (): boolean => /^\s*@(?:charset|import)\b/i.test(css.slice(length));
	if (!startsImport()) return 0;
	for (const { 0: token, index } of css.matchAll(STATEMENT_END_RE)) {
		if (token === ';') length = index + 1;
		if (token === '{' || (token === ';' && !startsImport())) break;
	}
	return length;
}

/** Whether a URL is resolved against the folder of its stylesheet. */
export function isRelativeUrl(url: string): boolean {
	return !/^(?:[a-z][\w+.-]*:|[/#?]|$)/i.test(url);
}

/** The path that a URL names, and its query and fragment as they are written. */
export function splitUrl(url: string): { file: string; suffix: string } {
	const end = url.search(/[?#]|$/);
	const file = url
		.slice(0, end)
		.replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_, hex: string | undefined, character: string) =>
			hex ? String.fromCodePoint(Math.min(Number.parseInt(hex, 16), 0x10_ff_ff)) : character,
		);
	return { file: decodePercents(file), suffix: url.slice(end) };
}

/** Unlike `decodeURIComponent`, this leaves a `%` that starts no escape. */
export function decodePercents(text: string): string {
	return text.replace(/(?:%[\da-f]{2})+/gi, (bytes) => Buffer.from(bytes.replaceAll('%', ''), 'hex').toString());
}

/** A path with forward slashes as a URL that needs no quotes. */
export function encodePath(file: string): string {
	return encodeURI(file).replace(/[()'#?]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}
