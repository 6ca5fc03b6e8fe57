import type { MergedTheme } from '../layers/assemble.ts';
import { dropDisabledPresets } from '../layers/merge.ts';
import { viewportWidths } from '../layers/viewports.ts';
import { kebabCase, toText } from '../php/scalars.ts';
import { at, type Path, treeAt } from '../php/tree.ts';
import { layoutWidths } from '../rules/layout.ts';
import { customVariables, presetVariables, type Variable } from '../rules/presets.ts';
import { sheetOf } from '../rules/stylesheet.ts';

/** A design token of the theme, for use in other tools. */
export interface Token {
	/** A kind of preset such as `font-size`, or `layout`, `viewport` or `custom`. */
	group: string;
	/** The slug, or the keys inside `settings.custom`, as written. */
	keys: Path;
	/** The CSS that follows the live site: its `var()`, where it has a variable. */
	reference: string;
	value: string | number;
}

/** Tokens by group and key. */
export interface TokenTree extends Map<string, Token | TokenTree> {}

/** The page's variables, without core's presets of the kinds that the theme has switched off. */
export function collectTokens({ site, tree }: MergedTheme): Token[] {
	const { release } = site;
	const sheet = sheetOf({ site, tree: dropDisabledPresets(tree, release) });
	const settings = treeAt(sheet.tree, 'settings');
	const viewports = release.has('viewports') ? [...viewportWidths(at(settings, 'viewport'))] : [];
	return followAliases([
		...release.presets.flatMap((kind) => toTokens(kind.name, presetVariables(settings, kind, sheet))),
		...toTokens('layout', layoutWidths(sheet)),
		...viewports.map(([key, value]) => ({ group: 'viewport', keys: [key], reference: value, value })),
		...toTokens('custom', customVariables(settings)),
	]);
}

function toTokens(group: string, variables: readonly Variable[]): Token[] {
	return variables.flatMap(({ name, keys, value }) => {
		const isUsable = (typeof value === 'string' || typeof value === 'number') && keys.every(kebabCase);
		return isUsable && toText(value) !== '' ? [{ group, keys, reference: `var(${name})`, value }] : [];
	});
}

/** A token that only names another one gets that one's value, since a media query cannot hold a `var()`. */
function followAliases(tokens: readonly Token[]): Token[] {
	const values = new Map(tokens.filter(isVariable).map(({ reference, value }) => [reference, value]));
	return tokens.map((token) => {
		const seen = new Set<Token['value']>();
		let { value } = token;
		while (typeof value === 'string' && !seen.has(value)) {
			seen.add(value);
			value = values.get(value) ?? value;
		}
		return { ...token, value };
	});
}

function isVariable({ reference }: Token): boolean {
	return reference.startsWith('var(');
}

export function nestTokens(tokens: readonly Token[], groupKey: (group: string) => string): TokenTree {
	const root: TokenTree = new Map();
	const insert = (tree: TokenTree, [key = '', ...rest]: Path, token: Token): TokenTree => {
		const inner = tree.get(key);
		return tree.set(key, rest.length === 0 ? token : insert(inner instanceof Map ? inner : new Map(), rest, token));
	};
	for (const token of tokens) insert(root, [groupKey(token.group), ...token.keys], token);
	return root;
}

/** Prints a tree as nested, indented lists of entries. */
export function printTokenTree(
	tree: TokenTree,
	syntax: { brackets: string; entry(key: string, value: string): string; leaf(token: Token): string },
	indent = '',
): string {
	const lines = Array.from(tree, ([key, item]) => {
		const value = item instanceof Map ? printTokenTree(item, syntax, `${indent}\t`) : syntax.leaf(item);
		return `${indent}\t${syntax.entry(key, value)}\n`;
	});
	return `${syntax.brackets.charAt(0)}\n${lines.join('')}${indent}${syntax.brackets.charAt(1)}`;
}
