import {
	coreBlocks,
	didYouMean,
	isAtLeast,
	knownVersions,
	nearest,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import type { Block } from './block.ts';

/** Why a reference leads to no block. The reason continues a sentence that has just quoted the name. */
export interface DeadReference {
	reason: string;
	hint: string;
	/** Core has the block in a later release. */
	isNewer: boolean;
}

export type ContainerField = 'parent' | 'ancestor';

export const CONTAINER_FIELDS: readonly ContainerField[] = ['parent', 'ancestor'];

/** As a container it stands for the top level of a post. */
export const TOP_LEVEL = 'core/post-content';

export function namespaceOf(name: string): string {
	return name.slice(0, Math.max(0, name.indexOf('/')));
}

/** The blocks that a site is known to have: the project's and core's. Core's are loaded on first need. */
export class Registry {
	/** By name. Of two blocks with one name WordPress keeps the first. */
	readonly own: Map<string, Block> = new Map();
	readonly namespaces: Set<string> = new Set();
	/** Core's names with core's text domain mark a deliberate replacement, as in the Gutenberg plugin. */
	readonly replacesCore: boolean;
	readonly #wordpress: WordPressVersion;
	readonly #verdicts = new Map<string, DeadReference | undefined>();

	constructor(blocks: readonly Block[], wordpress: WordPressVersion) {
		this.#wordpress = wordpress;
		this.replacesCore = blocks.some((block) => block.name.startsWith('core/') && block.get('textdomain') === 'default');
		for (const block of blocks) {
			if (block.name !== '' && !this.own.has(block.name)) this.own.set(block.name, block);
			if (namespaceOf(block.name) !== '') this.namespaces.add(namespaceOf(block.name));
		}
	}

	isCore(name: string): boolean {
		return name.startsWith('core/') && name in coreBlocks(this.#wordpress);
	}

	/** The names in a block's `parent` or `ancestor`. */
	containers(name: string, field: ContainerField): readonly string[] {
		const own = this.own.get(name);
		if (own) return own.strings(field).map(([container]) => container);
		return (this.isCore(name) ? coreBlocks(this.#wordpress)[name]?.[field] : undefined) ?? [];
	}

	isTopLevelOnly(name: string): boolean {
		const parents = this.containers(name, 'parent');
		return parents.length === 1 && parents[0] === TOP_LEVEL;
	}

	/** Gives nothing for a block that exists, or that may well belong to another plugin. */
	findFault(name: string): DeadReference | undefined {
		if (this.own.has(name) || this.isCore(name)) return undefined;
		if (!this.#verdicts.has(name)) this.#verdicts.set(name, this.#explain(name));
		return this.#verdicts.get(name);
	}

	#explain(name: string): DeadReference | undefined {
		const fault = (reason: string, hint: string): DeadReference => ({ reason, hint, isNewer: false });
		const namespace = namespaceOf(name);
		if (namespace === 'core') return this.#explainCore(name);
		if (this.namespaces.has(namespace)) {
			const remedy = 'Correct the name, unless the block is registered without a block.json.';
			return fault('which no block.json of the project declares', didYouMean(name, this.own.keys(), remedy));
		}
		const slug = name.slice(name.indexOf('/') + 1);
		const namespaces = [...this.namespaces, 'core'];
		const meant = (namespace === '' ? namespaces : [nearest(namespace, namespaces)])
			.map((candidate) => `${candidate}/${slug}`)
			.find((candidate) => this.own.has(candidate) || this.isCore(candidate));
		if (meant) return fault('which is no known block', `Did you mean "${meant}"?`);
		return namespace === '' ? fault('which has no namespace', 'Write it like "core/group".') : undefined;
	}

	#explainCore(name: string): DeadReference {
		const wordpress = this.#wordpress;
		const since = knownVersions().find((version) => !isAtLeast(wordpress, version) && name in coreBlocks(version));
		const hint = since
			? `Require WordPress ${since}, which adds it.`
			: didYouMean(name, Object.keys(coreBlocks(wordpress)), 'Correct the name, or remove it.');
		return { reason: `which WordPress ${wordpress} does not have`, hint, isNewer: since !== undefined };
	}
}
