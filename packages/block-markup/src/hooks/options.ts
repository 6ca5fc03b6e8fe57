import {
	BlockRegistry,
	didYouMean,
	fromPlain,
	type OptionSchema,
	resolveVersion,
	UsageError,
	validateOptions,
} from '@unplugin-wordpress/core';

export const POSITIONS = ['before', 'after', 'firstChild', 'lastChild'] as const;
const CONTEXTS = ['template', 'template-part', 'pattern', 'navigation', 'post', 'synced-pattern'] as const;

export type HookPosition = (typeof POSITIONS)[number];

/** What holds the markup. */
export type HookContext = (typeof CONTEXTS)[number];

/** A block as the callbacks see it. */
export interface MarkupBlock {
	/** With its namespace, or `null` for the free HTML between blocks. */
	name: string | null;
	attributes: Record<string, unknown>;
	/** HTML and inner blocks, in order. */
	content: (string | MarkupBlock)[];
}

/** A place where blocks can be hooked. */
export interface HookSite {
	anchor: MarkupBlock;
	position: HookPosition;
	context: HookContext;
}

export interface BlockHooksOptions {
	/**
	 * What holds the markup. A menu, a part, a post and a synced pattern each count as the inside of the block that shows it.
	 * @default 'template'
	 * @example { context: 'navigation' }
	 */
	context?: HookContext;
	/**
	 * The version to imitate.
	 * @default the newest known
	 * @example { wordpress: '6.8' }
	 */
	wordpress?: string;
	/**
	 * The folder name of the active theme, which WordPress writes into template part blocks that name none.
	 * @default nothing is written
	 * @example { theme: 'acme' }
	 */
	theme?: string;
	/**
	 * The hooked blocks that an editor removed from the start or end of a menu, post or part. WordPress keeps them in post meta.
	 * @default []
	 * @example { context: 'navigation', ignoredHookedBlocks: ['acme/cart'] }
	 */
	ignoredHookedBlocks?: readonly string[];
	/**
	 * Stands in for the `hooked_block_types` filter: gives the names of the blocks to hook at a site.
	 * @default the names from block.json
	 * @example (names, { anchor, position }) => anchor.name === 'core/site-title' && position === 'after' ? [...names, 'core/loginout'] : names
	 */
	hookedBlockTypes?: (names: string[], site: HookSite) => readonly string[];
	/**
	 * Stands in for the `hooked_block` filter: gives the block to insert, or `null` for none.
	 * @default the block, without attributes or content
	 * @example (block, { anchor }) => ({ ...block, attributes: { align: anchor.attributes.align } })
	 */
	hookedBlock?: (block: MarkupBlock, site: HookSite) => MarkupBlock | null;
}

const SCHEMA: OptionSchema<BlockHooksOptions> = {
	context: ['string'],
	wordpress: ['string'],
	theme: ['string'],
	ignoredHookedBlocks: ['array'],
	hookedBlockTypes: ['function'],
	hookedBlock: ['function'],
};

export function readArguments(
	owner: string,
	markup: unknown,
	blocks: unknown,
	options: BlockHooksOptions,
): BlockRegistry {
	if (typeof markup !== 'string') throw new UsageError(`${owner} takes the markup first, as a string.`);
	if (!Array.isArray(blocks))
		throw new UsageError(`${owner} takes the blocks second, as an array of block.json objects.`);
	validateOptions(owner, options, SCHEMA);
	if (options.context !== undefined && !CONTEXTS.includes(options.context)) {
		const hint = didYouMean(options.context, CONTEXTS, `Use one of ${CONTEXTS.join(', ')}.`);
		throw new UsageError(`${owner} has no context "${options.context}". ${hint}`);
	}
	return new BlockRegistry(blocks.map(fromPlain), resolveVersion(options.wordpress));
}
