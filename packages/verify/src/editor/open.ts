import { format } from 'node:util';
import type { Attributes } from '../samples.ts';
import type { Page } from './page.ts';
import type { Difference, OpenedBlock } from './steps.ts';
import type { Block, RawBlock } from './wp.ts';

/** Opens markup as the editor opens a post. */
export function openMarkup(page: Page, markup: string, comparesValues: boolean): OpenedBlock[] {
	const { blocks, blockSerializationDefaultParser } = page.window.wp;
	// A deprecation may move inner blocks, so a parsed block is matched to its source by content, and not by position.
	const keyOf = (raw?: RawBlock): string => JSON.stringify([raw?.blockName, raw?.attrs ?? {}, raw?.innerHTML.trim()]);
	const invalid = flatten(blocks.parse(markup)).filter((block) => !block.isValid);
	const invalidBySource = new Map(invalid.map((block) => [keyOf(block.__unstableBlockSource), block]));
	const counts = new Map<string, number>();

	return flatten(blockSerializationDefaultParser.parse(markup)).flatMap((raw) => {
		const name = raw.blockName;
		if (name === null) return [];
		const index = counts.get(name) ?? 0;
		counts.set(name, index + 1);
		const isRegistered = blocks.getBlockType(name) !== undefined;
		const broken = isRegistered ? invalidBySource.get(keyOf(raw)) : undefined;
		const own = blocks.serializeRawBlock(raw);
		const isCompared = comparesValues && isRegistered && !broken && !name.startsWith('core/');
		const outcome = isCompared ? saveAgain(page, name, raw, own) : { lost: [], isCurrent: false };
		const difference = broken && differenceOf(page, broken);
		return { name, index, isRegistered, difference, markup: own, hasBrokenAttributes: !raw.attrs, ...outcome };
	});
}

function flatten<Node extends { innerBlocks: Node[] }>(nodes: readonly Node[]): Node[] {
	return nodes.flatMap((node) => [node, ...flatten(node.innerBlocks)]);
}

export function differenceOf({ window }: Page, block: Block): Difference {
	const saved = block.__unstableBlockSource?.innerHTML.trim() ?? '';
	const [template = '', ...values] = block.validationIssues?.[0]?.args ?? [];
	const reason = format(String(template).replaceAll('%o', '%j'), ...values).replaceAll(/\s+/g, ' ');
	try {
		return { saved, expected: window.wp.blocks.getSaveContent(block.name, block.attributes), reason };
	} catch (error) {
		return { saved, expected: String(error), reason };
	}
}

/** The strings, numbers and booleans in a value, as text. An empty string is no value. */
export function leavesOf(value: unknown): string[] {
	const leaves: string[] = [];
	JSON.stringify(value, (_, item: unknown) => {
		if (typeof item === 'boolean' || Number.isFinite(item) || (item && typeof item === 'string'))
			leaves.push(String(item));
		return item;
	});
	return leaves;
}

function textOf({ innerHTML }: RawBlock): string {
	return innerHTML.replaceAll(/<[^>]*>/g, ' ');
}

function isText(leaf: string): boolean {
	return !/^(?:true|false|[\d.-]+)$/.test(leaf);
}

/** Opens a valid block, saves it, and opens it again, to see which of its values are left. */
function saveAgain(page: Page, name: string, raw: RawBlock, markup: string): Pick<OpenedBlock, 'lost' | 'isCurrent'> {
	const { blocks } = page.window.wp;
	const { opened, oldAttributes, isMigrated } = parseWithDeprecations(page, name, markup);
	const resaved = blocks.serialize(opened);
	const [now] = blocks.parse(resaved);
	if (!now) return { lost: [], isCurrent: false };

	const before = { ...oldAttributes, ...raw.attrs };
	const isSame = (a: unknown, b: unknown): boolean => leavesOf(a).join() === leavesOf(b).join();
	const defaults = blocks.createBlock(now.name).attributes;
	// A value may have moved to another attribute, or into an inner block.
	const gained = Object.entries(now.attributes).filter(
		([key, value]) => !isSame(value, before[key]) && (isMigrated || !isSame(value, defaults[key])),
	);
	const moved = leavesOf([gained.map(([, value]) => value), flatten(now.innerBlocks).map((inner) => inner.attributes)]);
	const hasReplacement = gained.some(([key, value]) => !isSame(value, defaults[key]));
	const declared = blocks.getBlockType(name)?.attributes ?? {};

	const isLost = (key: string): boolean => {
		const places = [...leavesOf(now.attributes[key]), ...moved];
		// A deprecation fills in its defaults, which count only if the post shows them.
		const written = leavesOf(before[key]).filter((leaf) => key in (raw.attrs ?? {}) || raw.innerHTML.includes(leaf));
		const missing = written.filter(
			(leaf) => !(isText(leaf) ? places.join().toLowerCase().includes(leaf.toLowerCase()) : places.includes(leaf)),
		);
		const isForgotten = key in declared && opened[0]?.attributes[key] === undefined;
		// `migrate()` may turn a setting into any other, so only text can be followed through it.
		return missing.some(
			(leaf) => !isMigrated || isForgotten || (isText(leaf) && (textOf(raw).includes(leaf) || !hasReplacement)),
		);
	};
	const lost = Object.keys(before).filter(isLost);
	const innerWords = flatten(raw.innerBlocks).flatMap((inner) => /\p{L}+/u.exec(textOf(inner)) ?? []);
	const haveMoved = hasReplacement && innerWords.every((word) => resaved.includes(word));
	if (now.innerBlocks.length === 0 && raw.innerBlocks.length > 0 && !haveMoved) lost.push('inner blocks');
	const squeeze = (html: string): string => html.replaceAll(/\s+/g, '');
	return { lost, isCurrent: squeeze(resaved) === squeeze(markup) };
}

interface Parsed {
	opened: Block[];
	/** The attributes as the deprecation that accepted the block has read them. */
	oldAttributes?: Attributes;
	isMigrated: boolean;
}

/** The editor tells which deprecation it chose only by calling its `migrate()`, so each gets one for this parse. */
function parseWithDeprecations({ window }: Page, name: string, markup: string): Parsed {
	const parsed: Parsed = { opened: [], isMigrated: false };
	const type = window.wp.blocks.getBlockType(name);
	const deprecated = type?.deprecated;
	if (type && deprecated) {
		type.deprecated = deprecated.map((version) => ({
			...version,
			migrate(attributes, innerBlocks) {
				Object.assign(parsed, { oldAttributes: { ...attributes }, isMigrated: version.migrate !== undefined });
				return version.migrate ? version.migrate(attributes, innerBlocks) : attributes;
			},
		}));
	}
	try {
		parsed.opened = window.wp.blocks.parse(markup);
		return parsed;
	} finally {
		if (type) type.deprecated = deprecated;
	}
}
