import { type ExactJson, fromPlain, NumberLiteral } from '@unplugin-wordpress/core';

/** JSON as PHP decodes it. A list is a tree keyed `0`, `1`, ..., and merges index by index like any other. */
export type Value = null | boolean | number | string | Tree;
export interface Tree extends ReadonlyMap<string, Value> {}
export type Path = readonly string[];

export const EMPTY: Tree = new Map();
const INDEX_RE = /^(?:0|-?[1-9]\d*)$/;

export function toValue(json: ExactJson): Value {
	if (json instanceof NumberLiteral) return toScalar(json.text);
	if (Array.isArray(json)) return listOf(json.map(toValue));
	if (!(json instanceof Map)) return json;
	const tree = new Map<string, Value>();
	for (const [key, item] of json) tree.set(key, toValue(item));
	return tree;
}

export function treeOf(plain: unknown): Tree {
	return treeAt(toValue(fromPlain(plain)));
}

/** PHP's integers have 64 bits. Those that a double cannot hold are kept as text, which prints the same. */
function toScalar(literal: string): number | string {
	return /^-?\d{16,19}$/.test(literal) && Math.abs(Number(literal)) < 2 ** 63 ? literal : Number(literal);
}

export function listOf(items: readonly Value[]): Tree {
	return new Map(items.map((item, index) => [String(index), item]));
}

export function isTree(value: Value | undefined): value is Tree {
	return value instanceof Map;
}

export function isList(tree: Tree): boolean {
	for (const key of tree.keys()) if (!INDEX_RE.test(key)) return false;
	return true;
}

/** The value at a path. `null` counts as absent, as it does for `isset`. */
export function at(value: Value | undefined, ...path: Path): Exclude<Value, null> | undefined {
	let current = value;
	for (const key of path) {
		if (!isTree(current)) return undefined;
		current = current.get(key);
	}
	return current ?? undefined;
}

/** The tree at a path, or an empty one. */
export function treeAt(value: Value | undefined, ...path: Path): Tree {
	const found = at(value, ...path);
	return isTree(found) ? found : EMPTY;
}

export function itemsAt(value: Value | undefined, ...path: Path): Value[] {
	return [...treeAt(value, ...path).values()];
}

export type Change = readonly [path: Path, value: Value];

/** A copy with the values set. Trees are never changed, so all that lies beside the paths is shared. */
export function withValues(tree: Tree, changes: readonly Change[]): Tree {
	if (changes.length === 0) return tree;
	const root = new Map(tree);
	// Each branch is copied only once, however many values are set below it.
	const copies = new Map<Tree, Map<string, Value>>();
	for (const [path, value] of changes) {
		let parent = root;
		for (const key of path.slice(0, -1)) {
			const branch = copies.get(treeAt(parent, key)) ?? new Map(treeAt(parent, key));
			copies.set(branch, branch);
			parent.set(key, branch);
			parent = branch;
		}
		parent.set(path.at(-1) ?? '', value);
	}
	return root;
}

export function withValue(tree: Tree, path: Path, value: Value): Tree {
	return withValues(tree, [[path, value]]);
}

export function without(tree: Tree, ...[key, ...rest]: Path): Tree {
	if (key === undefined || !tree.has(key)) return tree;
	const copy = new Map(tree);
	const inner = tree.get(key);
	if (rest.length === 0) copy.delete(key);
	else if (isTree(inner)) copy.set(key, without(inner, ...rest));
	return copy;
}

/**
 * Lays one tree over another, at every depth. Keys keep the place where they first appeared. Matches
 * `array_replace_recursive()`.
 */
export function overlay(below: Tree, above: Tree): Tree {
	if (above.size === 0) return below;
	if (below.size === 0) return above;
	const merged = new Map(below);
	for (const [key, value] of above) {
		const existing = below.get(key);
		merged.set(key, isTree(existing) && isTree(value) ? overlay(existing, value) : value);
	}
	return merged;
}

/** Leaves out what becomes `undefined`. Returns the tree itself where no value changes, which spares most copies. */
export function mapValues(tree: Tree, change: (value: Value, key: string) => Value | undefined): Tree {
	let copy: Map<string, Value> | undefined;
	for (const [key, value] of tree) {
		const changed = change(value, key);
		if (changed === undefined) (copy ??= new Map(tree)).delete(key);
		else if (changed !== value) (copy ??= new Map(tree)).set(key, changed);
	}
	return copy ?? tree;
}

/** Changes every string, at any depth. */
export function mapText(value: Value, change: (text: string) => string): Value {
	if (isTree(value)) return mapValues(value, (item) => mapText(item, change));
	return typeof value === 'string' ? change(value) : value;
}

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
