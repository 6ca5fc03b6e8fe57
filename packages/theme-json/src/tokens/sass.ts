import { kebabCase } from '../php/kebab-case.ts';
import { toText } from '../php/scalars.ts';
import { parseColor } from '../rules/colors.ts';
import { nestTokens, printTokenTree, type Token } from './collect.ts';

const NUMBER_RE = /^-?(?:\d+|\d*\.\d+)(?:%|[a-z]+)?$/i;
const VARIABLE_RE = /^var\([\w-]+\)$/;

export function printSassTokens(tokens: readonly Token[]): string {
	const reference = (token: Token): string => sassValue(token.reference);
	const value = (token: Token): string => sassValue(toText(token.value));
	const tree = nestTokens(tokens, (group) => group);
	const map = (leaf: (token: Token) => string): string =>
		printTokenTree(tree, { brackets: '()', entry: (key, text) => `${quote(key)}: ${text},`, leaf });
	const named = [...byName(tokens)];
	return [
		`@use 'sass:string';\n`,
		named.map(([name, token]) => `$${name}: ${reference(token)};\n`).join(''),
		named.map(([name, token]) => `$value-${name}: ${value(token)};\n`).join(''),
		`$tokens: ${map(reference)};\n`,
		`$values: ${map(value)};\n`,
	].join('\n');
}

/** `a-b` and `a.b` in `settings.custom` would share a name, so the later one gets double dashes. */
function byName(tokens: readonly Token[]): Map<string, Token> {
	const names = new Map<string, Token>();
	for (const token of tokens) {
		const words = [token.group, ...token.keys.map(kebabCase)];
		names.set(words.join(names.has(words.join('-')) ? '--' : '-'), token);
	}
	return names;
}

/** Numbers and colours can be computed with. Sass must not evaluate anything else, or `16/9` would be divided. */
function sassValue(css: string): string {
	const isPlain =
		NUMBER_RE.test(css) ||
		VARIABLE_RE.test(css) ||
		((css === css.toLowerCase() || css.startsWith('#')) && parseColor(css));
	return isPlain ? css : `string.unquote(${quote(css)})`;
}

function quote(text: string): string {
	const escaped = text
		.replace(/["\\]|#(?=\{)/g, '\\$&')
		.replace(/\p{Cc}/gu, (control) => `\\${control.charCodeAt(0).toString(16)} `);
	return `"${escaped}"`;
}
