import { numberText } from '@unplugin-wordpress/core';
import { nestTokens, printTokenTree, type Token } from './collect.ts';

type Leaf = (token: Token) => string;

const reference: Leaf = (token) => JSON.stringify(token.reference);
const value: Leaf = (token) =>
	typeof token.value === 'number' ? numberText(token.value) : JSON.stringify(token.value);

export function printTokenModule(tokens: readonly Token[]): string {
	// Unless it is computed, this key sets the object's prototype.
	const key = (name: string): string => (name === '__proto__' ? '["__proto__"]' : JSON.stringify(name));
	const object = (leaf: Leaf): string => print(tokens, leaf, (name, text) => `${key(name)}: ${text},`);
	return `export const tokens = ${object(reference)};

export const values = ${object(value)};

export default tokens;
`;
}

/** The global interface is how `virtual:wordpress/tokens` learns the same types. */
export function printTokenTypes(tokens: readonly Token[]): string {
	const type = (leaf: Leaf): string =>
		print(tokens, leaf, (name, text) => `readonly ${JSON.stringify(name)}: ${text};`);
	return `/** Each token as a \`var()\`, which follows changes in the Site Editor. */
export declare const tokens: ${type(reference)};

/** Each token's value at build time. */
export declare const values: ${type(value)};

export default tokens;

declare global {
	interface UnpluginWordPressTheme {
		tokens: typeof tokens;
		values: typeof values;
	}
}
`;
}

function print(tokens: readonly Token[], leaf: Leaf, entry: (key: string, value: string) => string): string {
	const camelCase = (group: string): string => group.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
	return printTokenTree(nestTokens(tokens, camelCase), { brackets: '{}', entry, leaf });
}
