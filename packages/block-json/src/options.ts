import {
	COMMON_OPTIONS,
	type CommonOptions,
	type OptionSchema,
	resolveVersion,
	validateOptions,
} from '@unplugin-wordpress/core';

export interface BlockOptions extends CommonOptions {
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
}

export const DEFAULT_SOURCE = 'src';
export const DEFAULT_MANIFEST = 'blocks-manifest.php';

const SCHEMA: OptionSchema<BlockOptions> = {
	...COMMON_OPTIONS,
	source: ['string'],
	copy: ['string', 'array'],
	manifest: ['string', 'boolean'],
};

export function validateBlockOptions(options: BlockOptions): void {
	validateOptions('blockJson()', options, SCHEMA);
	if (options.wordpress !== undefined) resolveVersion(options.wordpress);
}
