import { type Path, type Tree, treeAt, type Value } from './tree.ts';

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
