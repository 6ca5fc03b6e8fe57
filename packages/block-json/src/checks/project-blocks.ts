import { BlockRegistry, memoised, namespaceOf, type WordPressVersion } from '@unplugin-wordpress/core';
import type { Block } from './block.ts';

/** Why a reference leads to no block. The reason continues a sentence that has just quoted the name. */
export interface DeadReference {
	reason: string;
	hint: string;
	/** Core has the block in a later version. */
	isNewer: boolean;
}

export const CONTAINER_FIELDS = ['parent', 'ancestor'] as const;
export type ContainerField = (typeof CONTAINER_FIELDS)[number];

/** As a parent or ancestor, this block means the top level of a post. */
export const TOP_LEVEL = 'core/post-content';

/** The project's blocks that are being checked, and what their references to other blocks lead to. */
export class ProjectBlocks {
	/** By name. Of two blocks with one name WordPress keeps the first. */
	readonly own: Map<string, Block> = new Map();
	/** Core's names with core's text domain mark a deliberate replacement, as in the Gutenberg plugin. */
	readonly replacesCore: boolean;
	readonly registry: BlockRegistry;
	readonly #insideInteractive = new Map<string, boolean>();

	constructor(blocks: readonly Block[], wordpress: WordPressVersion) {
		const metadata = blocks.map(({ document }) => document.value);
		this.registry = new BlockRegistry(metadata, wordpress);
		this.replacesCore = blocks.some((block) => block.name.startsWith('core/') && block.get('textdomain') === 'default');
		for (const block of blocks) if (block.name !== '' && !this.own.has(block.name)) this.own.set(block.name, block);
	}

	/** The names in a block's `parent` or `ancestor`. */
	containers(name: string, field: ContainerField): readonly string[] {
		const own = this.own.get(name);
		if (own) return own.strings(field).map(([container]) => container);
		return this.registry.get(name)?.[field] ?? [];
	}

	/** Whether a block can only be placed inside interactive blocks. */
	isInsideInteractive(name: string): boolean {
		const known = this.#insideInteractive.get(name);
		if (known !== undefined) return known;
		// Containers may form a circle, and this provisional answer ends the recursion.
		this.#insideInteractive.set(name, false);
		const isCovered = (one: string): boolean => this.registry.get(one)?.isInteractive || this.isInsideInteractive(one);
		const lists = CONTAINER_FIELDS.map((field) => this.containers(name, field));
		const answer = lists.some((containers) => containers.length > 0 && containers.every(isCovered));
		this.#insideInteractive.set(name, answer);
		return answer;
	}

	isTopLevelOnly(name: string): boolean {
		const parents = this.containers(name, 'parent');
		return parents.length === 1 && parents[0] === TOP_LEVEL;
	}

	/** Returns nothing for a block that exists, or that may well belong to another plugin. */
	readonly findFault: (name: string) => DeadReference | undefined = memoised((name) => {
		const { registry } = this;
		if (this.own.has(name) || registry.isCore(name)) return undefined;
		const [namespace, since, meant] = [namespaceOf(name), registry.addedIn(name), registry.suggest(name)];
		const fault = (reason: string, remedy: string): DeadReference => {
			const hint = since ? `Require WordPress ${since}, which adds it.` : meant ? `Did you mean "${meant}"?` : remedy;
			return { reason, hint, isNewer: since !== undefined };
		};
		if (namespace === 'core')
			return fault(`which WordPress ${registry.wordpress} does not have`, 'Correct the name, or remove it.');
		if (namespace !== '' && [...this.own.keys()].some((own) => namespaceOf(own) === namespace)) {
			const remedy = 'Correct the name, unless the block is registered without a block.json.';
			return fault('which no block.json of the project declares', remedy);
		}
		if (meant) return fault('which is no known block', '');
		return namespace === '' ? fault('which has no namespace', 'Write it like "core/group".') : undefined;
	});
}
