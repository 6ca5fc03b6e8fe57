import { isTree, type Value } from './tree.ts';

const NUMERIC_RE = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;
const BLANKS = ' \t\n\r\0\v';
/** PHP's `precision` setting. */
const DIGITS = 14;

/** PHP's `empty()`, for which `"0"` is nothing too. */
export function isEmpty(value: Value | undefined): boolean {
	return isTree(value) ? value.size === 0 : !value || value === '0';
}

export function isNumeric(value: Value | undefined): value is number | string {
	return typeof value === 'number' || (typeof value === 'string' && NUMERIC_RE.test(value));
}

/** A value as PHP puts it into a string. */
export function toText(value: Value | undefined): string {
	if (typeof value === 'string') return value;
	if (typeof value === 'number') return numberText(value);
	if (isTree(value)) return 'Array';
	return value ? '1' : '';
}

function numberText(value: number): string {
	if (Number.isSafeInteger(value)) return String(value);
	if (!Number.isFinite(value)) return String(value).replace('Infinity', 'INF').toUpperCase();
	const rounded = Number(value.toPrecision(DIGITS));
	if (Math.abs(rounded) >= 1e-4 && Math.abs(rounded) < 1e15) return String(rounded);
	return rounded
		.toExponential()
		.replace(/^(-?\d)e/, '$1.0e')
		.toUpperCase();
}

/** The number that a text starts with, or 0. */
export function toNumber(value: Value | undefined): number {
	return typeof value === 'number' ? value : Number.parseFloat(toText(value)) || 0;
}

/** Rounds halves away from zero, and sees a half in 1.005 although the double lies just below it. */
export function round(value: number, places: number): number {
	const scale = 10 ** places;
	return (Math.sign(value) * Math.round(Number(Math.abs(value * scale).toPrecision(15)))) / scale;
}

/** JavaScript's own `trim` also takes Unicode spaces. */
export function trim(text: string, characters: string = BLANKS): string {
	let [start, end] = [0, text.length];
	while (start < end && characters.includes(text.charAt(start))) start++;
	while (end > start && characters.includes(text.charAt(end - 1))) end--;
	return text.slice(start, end);
}

const BREAKS = String.raw`\0-\x2f\x3a-\x40\x5b-\x60\x7b-\xbf\u1680\u180e\u2000-\u206f\u3000\ufeff`;
const LOWERS = String.raw`a-z\xdf-\xf6\xf8-\xff`;
const UPPERS = String.raw`A-Z\xc0-\xd6\xd8-\xde`;
/** Letters beyond Latin-1 count as either case. */
const NOT_UPPER = String.raw`[^${BREAKS}\p{Nd}${UPPERS}]`;
const NOT_LOWER = String.raw`[^${BREAKS}\p{Nd}${LOWERS}]`;
const WORD_END = String.raw`(?![\p{L}\p{N}])`;

const WORD_RE = new RegExp(
	[
		`[${UPPERS}]?[${LOWERS}]+(?=[${BREAKS}${UPPERS}]|$)`,
		`${NOT_LOWER}+(?=[${BREAKS}]|[${UPPERS}]${NOT_UPPER}|$)`,
		`[${UPPERS}]?${NOT_UPPER}+`,
		`[${UPPERS}]+`,
		String.raw`\d*(?:1ST|2ND|3RD|[04-9]TH)(?:${WORD_END}|(?=[a-z]))`,
		String.raw`\d*(?:1st|2nd|3rd|[04-9]th)(?:${WORD_END}|(?=[A-Z]))`,
		String.raw`\p{Nd}+`,
	].join('|'),
	'gu',
);
const SETTLED_RE = /^(?:[a-z]+|\d+)(?:-(?:[a-z]+|\d+)){0,20}$/;

/**
 * The name that WordPress makes of a slug or key: `2xl` gives `2-xl`, and `cardShadow` gives `card-shadow`. Matches
 * `_wp_to_kebab_case()`.
 */
export function kebabCase(text: string): string {
	if (SETTLED_RE.test(text)) return text;
	const words = text.replaceAll("'", '').match(WORD_RE) ?? [];
	return words.join('-').replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}
