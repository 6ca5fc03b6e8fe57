import { BlockRegistry, fromPlain, resolveVersion } from '@unplugin-wordpress/core';
import { addIgnoredBlocks } from './markup-block.ts';
import { type BlockHooksOptions, validateArguments } from './options.ts';
import { rewrite } from './rewrite.ts';
import { HookTable } from './select.ts';

/**
 * The markup that WordPress serves, with the hooked blocks inserted. Matches `apply_block_hooks_to_content()`.
 * @param blocks The contents of block.json files, in the order of their registration.
 */
export function applyBlockHooks(markup: string, blocks: readonly object[], options: BlockHooksOptions = {}): string {
	validateArguments('applyBlockHooks()', markup, blocks, options);
	return rewrite(markup, readHooks(blocks, options), options, ({ decisions }) =>
		decisions.map((decision) => (decision.outcome === 'inserted' ? decision.markup : '')).join(''),
	);
}

/**
 * The markup that WordPress saves. Each anchor lists its hooked blocks in `metadata.ignoredHookedBlocks`,
 * so that they are not inserted again. Matches `set_ignored_hooked_blocks_metadata()`.
 * @param blocks The contents of block.json files, in the order of their registration.
 */
export function saveBlockHooks(markup: string, blocks: readonly object[], options: BlockHooksOptions = {}): string {
	validateArguments('saveBlockHooks()', markup, blocks, options);
	return rewrite(markup, readHooks(blocks, options), options, ({ anchor, decisions }) => {
		const offered = decisions.filter(({ outcome }) => outcome !== 'already-present' && outcome !== 'already-hooked');
		const names = offered.filter(({ outcome }) => outcome !== 'filtered').map(({ name }) => name);
		// The list is written even if a filter has left it empty.
		if (offered.length > 0) addIgnoredBlocks(anchor.attributes, names);
		return '';
	});
}

function readHooks(blocks: readonly object[], { wordpress }: BlockHooksOptions): HookTable {
	return new HookTable(new BlockRegistry(blocks.map(fromPlain), resolveVersion(wordpress)));
}
