import { hasTrait } from '@unplugin-wordpress/core';
import { type BlockNode, innerBlocks, parseTree, printBlock } from '../syntax/tree.ts';
import { CONTAINERS, wrap } from './containers.ts';
import type { BlockHooksOptions, HookPosition } from './options.ts';
import { type HookTable, Selection, type Decision } from './select.ts';

export interface Visit {
	anchor: BlockNode;
	/** Where the anchor starts in the given markup. It is negative for the block that shows the markup. */
	offset: number;
	position: HookPosition;
	decisions: Decision[];
}

/**
 * Prints markup again as WordPress does, with what `visit` gives at each site. `visit` may change the anchor's
 * attributes. Matches `traverse_and_serialize_blocks()` with `make_before_block_visitor()` and
 * `make_after_block_visitor()`.
 */
export function rewrite(
	markup: string,
	table: HookTable,
	options: BlockHooksOptions,
	visit: (visit: Visit) => string,
): string {
	const { wordpress } = table.types;
	const container = CONTAINERS[options.context ?? 'template'];
	if (container?.isPost && !hasTrait(wordpress, container.needs)) return markup;
	const wrapped = wrap(markup, container, options, wordpress);
	const selection = new Selection(wrapped.markup, table, options);

	const at = (anchor: BlockNode | undefined, position: HookPosition): string => {
		const isBeside = position === 'before' || position === 'after';
		// What stands beside a post's container belongs to the template that holds it.
		if (!anchor || (isBeside && container?.isPost && anchor.name === container.name)) return '';
		return visit({
			anchor,
			offset: anchor.start - wrapped.offset,
			position,
			decisions: selection.at(anchor, position),
		});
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

	const printed = parseTree(wrapped.markup).map((node) => print(node));
	return wrapped.unwrap(printed.join(''));
}
