import { isAtLeast, type WordPressVersion } from '@unplugin-wordpress/core';
import { printBlock } from '../syntax/tree.ts';
import { addIgnoredBlocks } from './ignored.ts';
import type { BlockHooksOptions, HookContext } from './options.ts';

/** A block whose inner blocks are stored elsewhere. */
export interface Container {
	name: string;
	/** The release that began to hook its first and last child. */
	since: string;
	/** Its content is a post. */
	isPost: boolean;
}

export const CONTAINERS: Readonly<Partial<Record<HookContext, Container>>> = {
	navigation: { name: 'core/navigation', since: '6.5', isPost: true },
	'template-part': { name: 'core/template-part', since: '6.7', isPost: false },
	post: { name: 'core/post-content', since: '6.8', isPost: true },
	'synced-pattern': { name: 'core/block', since: '6.8', isPost: true },
};

/** Markup inside the block that shows it, so that this block can be an anchor. */
export interface Wrapped {
	markup: string;
	/** Where the original starts, if it holds any block. */
	offset: number;
	unwrap(markup: string): string;
}

export function wrap(
	markup: string,
	container: Container | undefined,
	{ ignoredHookedBlocks = [] }: BlockHooksOptions,
	wordpress: WordPressVersion,
): Wrapped {
	if (!container || !isAtLeast(wordpress, container.since)) return { markup, offset: 0, unwrap: (result) => result };
	// A post without blocks counts as one Classic block, which gives its container a first and a last child.
	const isClassic = container.isPost && isAtLeast(wordpress, '6.8') && !markup.includes('<!-- wp:');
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
