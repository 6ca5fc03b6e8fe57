import {
	type ExactJson,
	type ExactJsonObject,
	fromPlain,
	isJsonObject,
	NumberLiteral,
	UsageError,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { type BlockNode, printBlock } from '../syntax/tree.ts';
import type { MarkupBlock } from './options.ts';

/** A copy in plain objects, so that a callback cannot change the anchor. Inner blocks are copied only if read. */
export function toMarkupBlock({ name, attributes, content }: BlockNode): MarkupBlock {
	return {
		name,
		attributes: toPlainObject(attributes),
		get content() {
			return content.map((piece) => (typeof piece === 'string' ? piece : toMarkupBlock(piece)));
		},
	};
}

function toPlainObject(object: ExactJsonObject): Record<string, unknown> {
	return Object.fromEntries(Array.from(object, ([key, value]) => [key, toPlain(value)]));
}

function toPlain(value: ExactJson): unknown {
	if (value instanceof NumberLiteral) return Number(value.text);
	if (value instanceof Map) return toPlainObject(value);
	return Array.isArray(value) ? value.map(toPlain) : value;
}

/** Prints a block that may come from a callback, and so from untyped code. */
export function printMarkupBlock(block: MarkupBlock, wordpress: WordPressVersion): string {
	const attributes = fromPlain(block?.attributes ?? {});
	const content = block?.content ?? [];
	const isNamed = typeof block?.name === 'string' || block?.name === null;
	if (!isNamed || !isJsonObject(attributes) || !Array.isArray(content)) {
		throw new UsageError('"hookedBlock" must return null, or a block: { name, attributes, content }.');
	}
	const pieces = content.map((piece) => (typeof piece === 'string' ? piece : printMarkupBlock(piece, wordpress)));
	return printBlock({ name: block.name, attributes }, pieces.join(''), wordpress);
}

/** The `metadata.ignoredHookedBlocks` of an anchor. It may be an object, where PHP saved a list with a gap. */
export function ignoredBlocks(attributes: ExactJsonObject): ExactJson[] {
	return [...asPhpArray(asPhpArray(attributes.get('metadata')).get('ignoredHookedBlocks')).values()];
}

/** Matches `set_ignored_hooked_blocks_metadata()`. */
export function addIgnoredBlocks(attributes: ExactJsonObject, names: readonly string[]): void {
	const metadata = asPhpArray(attributes.get('metadata'));
	metadata.set('ignoredHookedBlocks', [...new Set([...ignoredBlocks(attributes), ...names])]);
	attributes.set('metadata', metadata);
}

function asPhpArray(value: ExactJson | undefined): ExactJsonObject {
	if (value instanceof Map) return value;
	return new Map(Array.isArray(value) ? value.map((item, index) => [String(index), item]) : []);
}
