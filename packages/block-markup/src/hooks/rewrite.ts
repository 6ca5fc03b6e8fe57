import { type BlockRegistry, hasTrait, type Trait, type WordPressVersion } from '@unplugin-wordpress/core';
import { type BlockNode, innerBlocks, parseTree, printBlock } from '../syntax/tree.ts';
import { type BlockHooksOptions, type HookContext, type HookPosition, readArguments } from './options.ts';
import { addIgnoredBlocks, createSelector, type Decision } from './select.ts';

/** A block whose inner blocks are stored elsewhere. */
interface Container {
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

export interface Visit {
	anchor: BlockNode;
	/** Where the anchor starts in the given markup. It is negative for the block that shows the markup. */
	offset: number;
	position: HookPosition;
	decisions: Decision[];
}

/**
 * The markup that WordPress serves, with the hooked blocks inserted. Matches `apply_block_hooks_to_content()`.
 * @param blocks The contents of block.json files, in the order of their registration.
 */
export function applyBlockHooks(markup: string, blocks: readonly object[], options: BlockHooksOptions = {}): string {
	const types = readArguments('applyBlockHooks()', markup, blocks, options);
	return rewrite(markup, types, options, ({ decisions }) => decisions.map((found) => found.markup ?? '').join(''));
}

/**
 * The markup that WordPress saves. Each anchor lists its hooked blocks in `metadata.ignoredHookedBlocks`,
 * so that they are not inserted again. Matches `set_ignored_hooked_blocks_metadata()`.
 * @param blocks The contents of block.json files, in the order of their registration.
 */
export function saveBlockHooks(markup: string, blocks: readonly object[], options: BlockHooksOptions = {}): string {
	const types = readArguments('saveBlockHooks()', markup, blocks, options);
	return rewrite(markup, types, options, ({ anchor, decisions }) => {
		const offered = decisions.filter(({ outcome }) => outcome !== 'already-present' && outcome !== 'already-hooked');
		const names = offered.filter(({ outcome }) => outcome !== 'filtered').map(({ name }) => name);
		// The list is written even if a filter has left it empty.
		if (offered.length > 0) addIgnoredBlocks(anchor.attributes, names);
		return '';
	});
}

/**
 * Prints markup again as WordPress does, with what `visit` gives at each site. `visit` may change the anchor's
 * attributes. Matches `traverse_and_serialize_blocks()` with `make_before_block_visitor()` and
 * `make_after_block_visitor()`.
 */
export function rewrite(
	markup: string,
	types: BlockRegistry,
	options: BlockHooksOptions,
	visit: (visit: Visit) => string,
): string {
	const { wordpress } = types;
	const container = CONTAINERS[options.context ?? 'template'];
	if (container?.isPost && !hasTrait(wordpress, container.needs)) return markup;
	const isWrapped = container !== undefined && hasTrait(wordpress, container.needs);
	const [content, whole] = isWrapped ? wrap(markup, container, options, wordpress) : [markup, markup];
	const start = isWrapped ? endOfFirstComment(whole) : 0;
	const select = createSelector(whole, types, options);

	const at = (anchor: BlockNode | undefined, position: HookPosition): string => {
		const isBeside = position === 'before' || position === 'after';
		// What stands beside a post's container belongs to the template that holds it.
		if (!anchor || (isBeside && container?.isPost && anchor.name === container.name)) return '';
		return visit({ anchor, offset: anchor.start - start, position, decisions: select(anchor, position) });
	};

	const print = (node: BlockNode, firstOf?: BlockNode, lastOf?: BlockNode): string => {
		if (options.theme !== undefined && node.name === 'core/template-part') {
			node.attributes.set('theme', node.attributes.get('theme') ?? options.theme);
		}
		// WordPress hooks blocks before and after a block before it visits the inner blocks, which decides where a single
		// instance lands.
		const before = at(firstOf, 'firstChild') + at(node, 'before');
		const after = at(node, 'after') + at(lastOf, 'lastChild');
		const children = innerBlocks(node);
		const pieces = node.content.map((piece) =>
			typeof piece === 'string'
				? piece
				: print(piece, piece === children[0] ? node : undefined, piece === children.at(-1) ? node : undefined),
		);
		return before + printBlock(node, pieces.join(''), wordpress) + after;
	};

	const printed = parseTree(whole).reduce((text, node) => text + print(node), '');
	if (!isWrapped) return printed;
	const inner = printed.slice(endOfFirstComment(printed), printed.lastIndexOf('<!--'));
	return content === markup ? inner : inner.replaceAll(content, () => markup);
}

/**
 * Puts markup inside the block that shows it, so that this block can be an anchor. Matches
 * `apply_block_hooks_to_content_from_post_object()` and `_build_block_template_result_from_file()`.
 */
function wrap(
	markup: string,
	{ name, isPost }: Container,
	{ ignoredHookedBlocks = [] }: BlockHooksOptions,
	wordpress: WordPressVersion,
): [content: string, whole: string] {
	// A post without blocks counts as one Classic block, which gives its container a first and a last child.
	const isClassic = isPost && hasTrait(wordpress, 'postHooks') && !markup.includes('<!-- wp:');
	const content = isClassic ? printBlock({ name: 'core/freeform', attributes: new Map() }, markup, wordpress) : markup;
	const attributes = new Map();
	if (ignoredHookedBlocks.length > 0) addIgnoredBlocks(attributes, ignoredHookedBlocks);
	return [content, printBlock({ name, attributes }, content, wordpress)];
}

function endOfFirstComment(markup: string): number {
	return markup.indexOf('-->') + '-->'.length;
}
