import { type BlockRegistry, hasTrait, UsageError } from '@unplugin-wordpress/core';
import { fullName, shortName } from '../syntax/delimiters.ts';
import type { BlockNode } from '../syntax/tree.ts';
import { ignoredBlocks, printMarkupBlock, toMarkupBlock } from './markup-block.ts';
import { type BlockHooksOptions, type HookPosition, type HookSite, POSITIONS } from './options.ts';

/** What becomes of one hooked block at one site. */
export type Decision =
	| { name: string; outcome: 'inserted'; markup: string }
	| { name: string; outcome: 'ignored' | 'filtered' | 'already-present' | 'already-hooked' };

/**
 * Decides, site by site, what is hooked into one piece of markup. Matches `insert_hooked_blocks()`, with the rule for
 * single instances of `apply_block_hooks_to_content()`.
 */
export class Selection {
	readonly #markup: string;
	readonly #table: HookTable;
	readonly #options: BlockHooksOptions;
	/** Why each single-instance block that has been met cannot be hooked again. */
	readonly #refusals = new Map<string, 'already-present' | 'already-hooked'>();

	constructor(markup: string, table: HookTable, options: BlockHooksOptions) {
		this.#markup = markup;
		this.#table = table;
		this.#options = options;
	}

	at(anchor: BlockNode, position: HookPosition): Decision[] {
		const { hookedBlockTypes, hookedBlock, context = 'template' } = this.#options;
		const site = (): HookSite => ({ anchor: toMarkupBlock(anchor), position, context });
		const registered = this.#table.at(anchor.name, position);
		const names = hookedBlockTypes ? hookedBlockTypes([...registered], site()) : registered;
		if (!Array.isArray(names) || names.some((name) => typeof name !== 'string')) {
			throw new UsageError('"hookedBlockTypes" must return an array of block names.');
		}

		return names.map((name): Decision => {
			// A single-instance block counts as hooked even where it is then filtered out or ignored.
			const refusal = this.#claimSingleInstance(name);
			if (refusal) return { name, outcome: refusal };
			const bare = { name, attributes: {}, content: [] };
			const block = hookedBlock ? hookedBlock(bare, site()) : bare;
			if (block === null) return { name, outcome: 'filtered' };
			if (ignoredBlocks(anchor.attributes).includes(name)) return { name, outcome: 'ignored' };
			return { name, outcome: 'inserted', markup: printMarkupBlock(block, this.#table.types.wordpress) };
		});
	}

	#claimSingleInstance(name: string): 'already-present' | 'already-hooked' | undefined {
		const { types } = this.#table;
		if (!types.get(name)?.isSingle || !hasTrait(types.wordpress, 'singleHookedBlocks')) return undefined;
		if (!this.#refusals.has(name) && this.#isPresent(name)) this.#refusals.set(name, 'already-present');
		const refusal = this.#refusals.get(name);
		if (!refusal) this.#refusals.set(name, 'already-hooked');
		return refusal;
	}

	/** WordPress searches the text, so a comment with unusual spacing does not count. */
	#isPresent(name: string): boolean {
		return [fullName(name), shortName(name)].some((written) => this.#markup.includes(`<!-- wp:${written} `));
	}
}

/**
 * The hooks that WordPress registers from block.json files. It skips an unknown position, and a block hooked to
 * itself. Matches `get_hooked_blocks()`.
 */
export class HookTable {
	readonly types: BlockRegistry;
	readonly #names = new Map<string, string[]>();

	constructor(types: BlockRegistry) {
		this.types = types;
		for (const [name, { blockHooks }] of types.own) {
			for (const [anchor, position] of blockHooks) {
				if (anchor === name || !isPosition(position)) continue;
				this.#names.set(`${position} ${anchor}`, [...this.at(anchor, position), name]);
			}
		}
	}

	/** The blocks hooked to an anchor, in the order of their registration. */
	at(anchor: string | null, position: HookPosition): readonly string[] {
		return (anchor === null ? undefined : this.#names.get(`${position} ${anchor}`)) ?? [];
	}
}

export function isPosition(value: unknown): value is HookPosition {
	return POSITIONS.some((position) => position === value);
}
