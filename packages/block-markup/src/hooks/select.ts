import {
	type BlockRegistry,
	type ExactJson,
	type ExactJsonObject,
	fromPlain,
	hasTrait,
	isJsonObject,
	NumberLiteral,
	UsageError,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { fullName, shortName } from '../syntax/delimiters.ts';
import { type BlockNode, printBlock } from '../syntax/tree.ts';
import type { BlockHooksOptions, HookPosition, HookSite, MarkupBlock } from './options.ts';

/** What becomes of one hooked block at one site. Only a block that is inserted has `markup`. */
export interface Decision {
	name: string;
	outcome: 'inserted' | 'ignored' | 'filtered' | 'already-present' | 'already-hooked';
	markup?: string;
}

/** The blocks hooked to an anchor, in the order of their registration. Matches `get_hooked_blocks()`. */
export function hookedBlocks({ own }: BlockRegistry, anchor: string | null, position: HookPosition): string[] {
	if (anchor === null) return [];
	return [...own.keys()].filter((name) => name !== anchor && own.get(name)?.blockHooks.get(anchor) === position);
}

/**
 * Decides, site by site, what is hooked into one piece of markup. Matches `insert_hooked_blocks()`, with the rule for
 * single instances of `apply_block_hooks_to_content()`.
 */
export function createSelector(
	markup: string,
	types: BlockRegistry,
	{ hookedBlockTypes, hookedBlock, context = 'template' }: BlockHooksOptions,
): (anchor: BlockNode, position: HookPosition) => Decision[] {
	// The map says why each single-instance block that has been met cannot be hooked again.
	const refusals = new Map<string, Decision['outcome']>();
	const claimSingleInstance = (name: string): Decision['outcome'] | undefined => {
		if (!types.get(name)?.isSingle || !hasTrait(types.wordpress, 'singleHookedBlocks')) return undefined;
		if (refusals.has(name)) return refusals.get(name);
		// WordPress searches the text, so a comment with unusual spacing does not count.
		const isPresent = [fullName(name), shortName(name)].some((written) => markup.includes(`<!-- wp:${written} `));
		refusals.set(name, isPresent ? 'already-present' : 'already-hooked');
		return isPresent ? 'already-present' : undefined;
	};

	return (anchor, position) => {
		const site = (): HookSite => ({ anchor: toMarkupBlock(anchor), position, context });
		const registered = hookedBlocks(types, anchor.name, position);
		const names = hookedBlockTypes ? hookedBlockTypes(registered, site()) : registered;
		if (!Array.isArray(names) || names.some((name) => typeof name !== 'string')) {
			throw new UsageError('"hookedBlockTypes" must return an array of block names.');
		}
		return names.map((name): Decision => {
			// A single-instance block counts as hooked even where it is then filtered out or ignored.
			const refusal = claimSingleInstance(name);
			if (refusal) return { name, outcome: refusal };
			const bare = { name, attributes: {}, content: [] };
			const block = hookedBlock ? hookedBlock(bare, site()) : bare;
			if (block === null) return { name, outcome: 'filtered' };
			if (ignoredBlocks(anchor.attributes).includes(name)) return { name, outcome: 'ignored' };
			return { name, outcome: 'inserted', markup: printMarkupBlock(block, types.wordpress) };
		});
	};
}

/** A copy in plain objects, so that a callback cannot change the anchor. Inner blocks are copied only if read. */
function toMarkupBlock({ name, attributes, content }: BlockNode): MarkupBlock {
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
function printMarkupBlock(block: MarkupBlock, wordpress: WordPressVersion): string {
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
function ignoredBlocks(attributes: ExactJsonObject): ExactJson[] {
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
