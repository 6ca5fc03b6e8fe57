import { type ExactJson, NumberLiteral } from '@unplugin-wordpress/core';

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

/** A copy with the value set. Trees are never changed, so all that lies beside the path is shared. */
export function withValue(tree: Tree, [key, ...rest]: Path, value: Value): Tree {
	if (key === undefined) return tree;
	return new Map(tree).set(key, rest.length === 0 ? value : withValue(treeAt(tree, key), rest, value));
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

/** Sets many values in a copy of a tree. Unlike a chain of `withValue`, it copies each branch only once. */
export class Draft {
	#tree: Tree;
	/** The branches that this draft made, and so may change. */
	readonly #copies = new Map<Tree, Map<string, Value>>();

	constructor(tree: Tree) {
		this.#tree = tree;
	}

	/** The tree so far. It is the original itself until a value is set. */
	get tree(): Tree {
		return this.#tree;
	}

	set(path: Path, value: Value): void {
		let parent = this.#writable(this.#tree);
		this.#tree = parent;
		for (const key of path.slice(0, -1)) {
			const branch = this.#writable(treeAt(parent, key));
			parent.set(key, branch);
			parent = branch;
		}
		parent.set(path.at(-1) ?? '', value);
	}

	#writable(tree: Tree): Map<string, Value> {
		const copy = this.#copies.get(tree) ?? new Map(tree);
		this.#copies.set(copy, copy);
		return copy;
	}
}
