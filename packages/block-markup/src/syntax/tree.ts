import { type ExactJsonObject, UsageError, type WordPressVersion } from '@unplugin-wordpress/core';
import { decodeAttributes, encodeAttributes } from './attributes.ts';
import { delimiterReader, shortName } from './delimiters.ts';

export const MAX_DEPTH = 512;

/** A block, or with no name the free HTML between blocks. */
export interface BlockNode {
	name: string | null;
	attributes: ExactJsonObject;
	/** HTML and inner blocks, in order. */
	content: (string | BlockNode)[];
	/** The offset of its opening comment. */
	start: number;
}

interface OpenBlock {
	node: BlockNode;
	/** Where the HTML before it starts. */
	gapStart: number;
	/** How far its content has been read. */
	cursor: number;
}

/** The blocks that WordPress's PHP finds in markup, however broken. Matches `WP_Block_Parser::parse()`. */
export function parseTree(markup: string): BlockNode[] {
	const delimiterAt = delimiterReader(markup);
	const roots: BlockNode[] = [];
	const open: OpenBlock[] = [];
	const addFreeHtml = (start: number, end: number): void => {
		if (end > start) roots.push({ name: null, attributes: new Map(), content: [markup.slice(start, end)], start });
	};
	const addInnerHtml = ({ node, cursor }: OpenBlock, end: number, keepsZero = false): void => {
		const html = markup.slice(cursor, end);
		if (keepsZero || !isEmptyToPhp(html)) node.content.push(html);
	};
	const attach = ({ node, gapStart }: OpenBlock, parent: OpenBlock | undefined, end: number): void => {
		if (parent) {
			addInnerHtml(parent, node.start);
			parent.node.content.push(node);
			parent.cursor = end;
		} else {
			addFreeHtml(gapStart, node.start);
			roots.push(node);
		}
	};

	let offset = 0;
	for (const { index } of markup.matchAll(/<!--/g)) {
		const delimiter = index >= offset && delimiterAt(index);
		if (!delimiter) continue;
		const { kind, name, json, start, end } = delimiter;
		if (kind === 'closer') {
			// A closer ends the innermost block, whatever its name. A surplus one turns all the rest into HTML.
			const block = open.pop();
			if (!block) break;
			addInnerHtml(block, start, open.length > 0);
			attach(block, open.at(-1), end);
		} else {
			const node = { name, attributes: decodeAttributes(json?.text), content: [], start };
			const block = { node, gapStart: offset, cursor: end };
			if (kind === 'void') attach(block, open.at(-1), end);
			else if (open.push(block) > MAX_DEPTH) throw new UsageError(`The blocks are nested deeper than ${MAX_DEPTH}.`);
		}
		offset = end;
	}

	if (open.length === 0) addFreeHtml(offset, markup.length);
	// Each unclosed block runs to the end and lands at the top level, so WordPress repeats the inner ones.
	for (const block of open.toReversed()) {
		addInnerHtml(block, markup.length);
		attach(block, undefined, markup.length);
	}
	return roots;
}

export function innerBlocks(node: BlockNode): BlockNode[] {
	return node.content.filter((piece) => typeof piece !== 'string');
}

/** Puts a block's comments around its content. Matches `get_comment_delimited_block_content()`. */
export function printBlock(
	{ name, attributes }: Pick<BlockNode, 'name' | 'attributes'>,
	content: string,
	wordpress: WordPressVersion,
): string {
	if (name === null) return content;
	const head = `<!-- wp:${shortName(name)} ${attributes.size > 0 ? `${encodeAttributes(attributes, wordpress)} ` : ''}`;
	return isEmptyToPhp(content) ? `${head}/-->` : `${head}-->${content}<!-- /wp:${shortName(name)} -->`;
}

function isEmptyToPhp(text: string): boolean {
	return text === '' || text === '0';
}
