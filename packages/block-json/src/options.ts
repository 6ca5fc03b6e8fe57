import { DEFAULT_SOURCE, type OptionSchema, validateOptions } from '@unplugin-wordpress/core';

export interface BlockOptions {
	/**
	 * The folder that is searched for block.json files, and that the output mirrors.
	 * @default 'src'
	 */
	source?: string | undefined;
	/**
	 * Further files to copy, as glob patterns in the source folder.
	 * @default []
	 * @example ['**\/*.php', '!**\/*.test.php']
	 */
	copy?: string | readonly string[] | undefined;
	/**
	 * The PHP manifest's path in the output folder, or `false` for none. The JSON one goes beside it.
	 * @default 'blocks-manifest.php'
	 */
	manifest?: string | boolean | undefined;
	/**
	 * A folder that gets `blocks.d.ts`, with the types of each block's attributes and context.
	 * @default none
	 * @example 'src/types'
	 */
	types?: string | undefined;
}

export const DEFAULT_MANIFEST = 'blocks-manifest.php';

const SCHEMA: OptionSchema<BlockOptions> = {
	source: ['string'],
	copy: ['string', 'array'],
	manifest: ['string', 'boolean'],
	types: ['string'],
};

export interface ResolvedBlockOptions {
	source: string;
	copy: readonly string[];
	manifest: string | undefined;
	types: string | undefined;
	/** Whether to warn of a source folder without blocks. */
	expectsBlocks: boolean;
}

/** `isOptional` says that the user did not ask for blocks, as `blockJson()` does. */
export function resolveBlockOptions(owner: string, options: BlockOptions, isOptional: boolean): ResolvedBlockOptions {
	validateOptions(owner, options, SCHEMA);
	const { source = DEFAULT_SOURCE, copy = [], manifest = true, types } = options;
	return {
		source,
		copy: [copy].flat(),
		manifest: manifest === true ? DEFAULT_MANIFEST : manifest || undefined,
		types,
		expectsBlocks: !isOptional || options.source !== undefined,
	};
}
