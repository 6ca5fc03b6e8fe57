import {
	type Code,
	CSS_TOKENS,
	type CssSpan,
	type CssUrl,
	editCode,
	findUrls,
	type TextEdit,
} from '@unplugin-wordpress/core';

const { COMMENT, OPAQUE, SPACE } = CSS_TOKENS;
const OPAQUE_RE = new RegExp(OPAQUE, 'gi');
const STATEMENT_END_RE = new RegExp(`${OPAQUE}|[;{]`, 'gi');
const STRUCTURE_RE = new RegExp(`${OPAQUE}|[;{}]`, 'gi');
const GAP_RE = new RegExp(`${SPACE}|${COMMENT}`, 'g');

export function findComments(css: string): CssSpan[] {
	return Array.from(css.matchAll(OPAQUE_RE))
		.filter(([token]) => token.startsWith('/*'))
		.map(({ 0: text, index }) => ({ start: index, end: index + text.length, text }));
}

/** Replaces each comment, and each string that is not a URL. */
export function replaceProse(css: string, replace: (text: string) => string): string {
	return replaceStrings(css, replace).replace(OPAQUE_RE, (token) => (token.startsWith('/*') ? replace(token) : token));
}

/** Replaces each string that is not a URL, with its quotes. */
export function replaceStrings(css: string, replace: (string: string) => string): string {
	const urls = new Set(findUrls(css).map(({ start }) => start - 1));
	return css.replace(OPAQUE_RE, (token, at: number) => (/^["']/.test(token) && !urls.has(at) ? replace(token) : token));
}

/** Replaces each string with its quotes, and what is between the brackets of each `url()` that has none. */
export function replaceTexts(css: string, replace: (text: string) => string): string {
	return css.replace(OPAQUE_RE, (token) => {
		if (/^["']/.test(token)) return replace(token);
		return /^url\(.*\)$/is.test(token) ? `${token.slice(0, 4)}${replace(token.slice(4, -1))})` : token;
	});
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

/**
 * The edits after which a stylesheet cannot reach into one that follows it: a stray semicolon at its end would void the
 * next rule, and a statement without one would swallow it. Gives nothing if a comment, a block or a rule is left open.
 */
export function closingEdits(css: string): TextEdit[] | undefined {
	let strays: TextEdit[] = [];
	let [depth, statementStart] = [0, 0];
	const statement = (end: number): string => css.slice(statementStart, end).replace(GAP_RE, '');
	for (const { 0: token, index } of css.matchAll(STRUCTURE_RE)) {
		if (token.startsWith('/*') && !token.endsWith('*/')) return undefined;
		if (token === '{') depth++;
		else if (token === '}') depth--;
		if (depth > 0 || (token !== '}' && token !== ';')) continue;
		if (token === ';' && statement(index) === '') strays.push({ start: index, end: index + 1, text: '' });
		else strays = [];
		statementStart = index + 1;
	}
	const rest = statement(css.length);
	if (rest === '') return strays;
	return depth === 0 && rest.startsWith('@') ? [{ start: css.length, end: css.length, text: ';' }] : undefined;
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
