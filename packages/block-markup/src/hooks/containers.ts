import { hasTrait, type Trait, type WordPressVersion } from '@unplugin-wordpress/core';
import { printBlock } from '../syntax/tree.ts';
import { addIgnoredBlocks } from './markup-block.ts';
import type { BlockHooksOptions, HookContext } from './options.ts';

/** A block whose inner blocks are stored elsewhere. */
export interface Container {
	name: string;
	/** The trait that a version needs to hook the container's first and last child. */
	needs: Trait;
	/** Whether the container's content is a post. */
	isPost: boolean;
}

export const CONTAINERS: Readonly<Partial<Record<HookContext, Container>>> = {
	navigation: { name: 'core/navigation', needs: 'navigationHooks', isPost: true },
	'template-part': { name: 'core/template-part', needs: 'templatePartHooks', isPost: false },
	post: { name: 'core/post-content', needs: 'postHooks', isPost: true },
	'synced-pattern': { name: 'core/block', needs: 'postHooks', isPost: true },
};

/** Markup inside the block that shows it, so that this block can be an anchor. */
export interface Wrapped {
	markup: string;
	/** Where the original starts, if it holds any block. */
	offset: number;
	unwrap(markup: string): string;
}

/** Matches `apply_block_hooks_to_content_from_post_object()` and `_build_block_template_result_from_file()`. */
export function wrap(
	markup: string,
	container: Container | undefined,
	{ ignoredHookedBlocks = [] }: BlockHooksOptions,
	wordpress: WordPressVersion,
): Wrapped {
	if (!container || !hasTrait(wordpress, container.needs)) return { markup, offset: 0, unwrap: (result) => result };
	// A post without blocks counts as one Classic block, which gives its container a first and a last child.
	const isClassic = container.isPost && hasTrait(wordpress, 'postHooks') && !markup.includes('<!-- wp:');
	const content = isClassic ? printBlock({ name: 'core/freeform', attributes: new Map() }, markup, wordpress) : markup;
	const attributes = new Map();
	if (ignoredHookedBlocks.length > 0) addIgnoredBlocks(attributes, ignoredHookedBlocks);
	const wrapped = printBlock({ name: container.name, attributes }, content, wordpress);
	return {
		markup: wrapped,
		offset: endOfFirstComment(wrapped),
		unwrap(result) {
			const inner = result.slice(endOfFirstComment(result), result.lastIndexOf('<!--'));
			return isClassic ? inner.replaceAll(content, () => markup) : inner;
		},
	};
}

function endOfFirstComment(markup: string): number {
	return markup.indexOf('-->') + '-->'.length;
}
