import { type Attributes, otherChoices, sampleValues } from '../samples.ts';
import { describeThrown } from './load.ts';
import { differenceOf, leavesOf } from './open.ts';
import type { Page } from './page.ts';
import { CHANGED, type Fault, INSERTED, type Trial } from './steps.ts';
import type { Block, BlockType } from './wp.ts';

const SUPPORT_VALUES = { align: 'wide', backgroundColor: 'black', textColor: 'white', fontSize: 'large' };

/** Saves and reopens a block with its defaults, with sample values, and as its example and its variations. */
export function saveSamples(page: Page, name: string, schemas: BlockType['attributes']): Trial {
	const { blocks } = page.window.wp;
	const trial: Trial = { faults: [], samples: [] };
	const create = (attributes: Attributes): Block => blocks.createBlock(name, page.copy(attributes));
	const seenHtml = new Set<string | undefined>();
	const add = (label: string, block: Block, isKept: boolean = true): void => {
		const faults = reopen(page, label, block);
		// Only with its defaults is `save()` sure to get all that it expects.
		trial.faults.push(...faults.filter(({ kind }) => kind !== 'thrown' || label === 'defaults'));
		const html = htmlOf(page, block);
		if (faults.length === 0 && (isKept || !seenHtml.has(html)))
			trial.samples.push({ label, markup: blocks.serialize(block) });
		seenHtml.add(html);
	};

	add('defaults', create({}));
	const choices = Object.entries(schemas).flatMap(([key, schema]) =>
		otherChoices(schema).map((value): [string, unknown] => [key, value]),
	);
	const open = Object.entries(schemas).filter(([, schema]) => otherChoices(schema).length === 0);
	const values = plausibleValues(page, create, Object.fromEntries(open));
	add('sample values', create(values));
	add('other choices', create({ ...values, ...Object.fromEntries(choices) }));
	for (const [key, value] of choices)
		add(`${key} set to ${String(value)}`, create({ ...values, [key]: value }), typeof value !== 'boolean');
	for (const [label, block] of presetsOf(page, name)) add(label, block);

	// A deprecation that lacks the old `supports` fails only for a block that uses them.
	const all = blocks.getBlockType(name)?.attributes ?? {};
	const supported = Object.entries(SUPPORT_VALUES).filter(([key]) => key in all && !(key in schemas));
	const styled = create({ ...values, ...Object.fromEntries(supported) });
	if (supported.length > 0 && reopen(page, 'supports', styled).length === 0)
		trial.samples.push({ label: 'supports', markup: blocks.serialize(styled) });
	return trial;
}

/** A block as its `example` and as each of its variations. */
export function presetsOf(page: Page, name: string): [label: string, block: Block][] {
	const { blocks } = page.window.wp;
	const presets: [string, Block][] = [];
	const { example, attributes: schemas = {} } = blocks.getBlockType(name) ?? {};
	// An inner block may be another plugin's, which `createBlock()` throws for.
	page.attempt(() => {
		if (!example) return;
		const block = blocks.getBlockFromExample(name, example);
		// An example is only ever previewed, so a value of the wrong type in it harms no post.
		const typed = blocks.getBlockAttributes(name, '', block.attributes);
		for (const key of Object.keys(block.attributes)) if (!schemas[key]?.source) block.attributes[key] = typed[key];
		presets.push(['example', block]);
	});
	for (const variation of blocks.getBlockVariations(name) ?? []) {
		page.attempt(() => {
			const inner = blocks.createBlocksFromInnerBlocksTemplate(variation.innerBlocks);
			presets.push([`variation ${variation.name}`, blocks.createBlock(name, variation.attributes, inner)]);
		});
	}
	// Chromium keeps `<?php … ?>` in HTML as it is, and jsdom makes a comment of it.
	return presets.filter(([, block]) => !JSON.stringify(block).includes('<?'));
}

/** Sample values, less those that no control would give, such as a word for a tag name or for a list of objects. */
function plausibleValues(
	page: Page,
	create: (attributes: Attributes) => Block,
	schemas: BlockType['attributes'],
): Attributes {
	const tagsOf = (attributes: Attributes): string[] | undefined => {
		const html = htmlOf(page, create(attributes));
		return html === undefined ? undefined : (html.match(/(?<=<)[^\s/>]+/g) ?? []);
	};
	const values: Attributes = {};
	const all = Object.entries(sampleValues(schemas));
	for (const [key, value] of all) if (schemas[key]?.source && tagsOf({ ...values, [key]: value })) values[key] = value;
	for (const [key, value] of all.filter(([other]) => !schemas[other]?.source)) {
		const [before, after] = [tagsOf(values), tagsOf({ ...values, [key]: value })];
		const keepsTags = after && before?.every((tag) => after.includes(tag)) && !/sample|undefined/.test(after.join());
		if (keepsTags && reopen(page, key, create({ [key]: value })).length === 0) values[key] = value;
	}
	return values;
}

function htmlOf({ window }: Page, { name, attributes, innerBlocks }: Block): string | undefined {
	try {
		return window.wp.blocks.getSaveContent(name, attributes, innerBlocks);
	} catch {
		return undefined;
	}
}

/** What goes wrong when a post with this block is saved and opened again. */
export function reopen(page: Page, label: string, block: Block, showsInnerBlocks: boolean = false): Fault[] {
	const { blocks } = page.window.wp;
	let html: string;
	try {
		// `serialize()` would hide the error, and save nothing.
		html = blocks.getSaveContent(block.name, block.attributes, block.innerBlocks);
	} catch (error) {
		return [{ kind: 'thrown', part: 'save', thrown: describeThrown(page, error) }];
	}
	const markup = blocks.serialize(block);
	page.passTime(1000);
	const [reopened] = blocks.parse(markup);
	const type = blocks.getBlockType(block.name);
	if (!reopened || !type) return [];
	if (!reopened.isValid) {
		const isStable = htmlOf(page, block) === html;
		return [isStable ? { kind: 'invalid', label, difference: differenceOf(page, reopened) } : { kind: 'unstable' }];
	}

	const faults: Fault[] = [];
	const kept = JSON.stringify(reopened.attributes);
	// Dynamic blocks keep attributes from when they were static, so only a value that `edit` has set counts there.
	const savesNothing = [INSERTED, CHANGED].includes(label) && html === '' && type.save.length === 0;
	for (const [attribute, { source, role }] of Object.entries(type.attributes)) {
		const value = block.attributes[attribute];
		const readBack = leavesOf(reopened.attributes[attribute]).join();
		const lost = leavesOf(value).filter((leaf) => !readBack.includes(leaf));
		// `save()` may print a value only under some condition, and HTML may change how the value is spelt.
		const isLost = source
			? lost.some((leaf) => !kept.includes(leaf) && (savesNothing || (leaf.includes('sample') && html.includes(leaf))))
			: leavesOf(value).length > 0 && leavesOf(value).join() !== readBack;
		if (isLost && role !== 'local' && source !== 'meta')
			faults.push({ kind: 'lost', label, attribute, value: JSON.stringify(value) });
	}
	// A block may also keep its inner blocks in an attribute.
	if (showsInnerBlocks && reopened.innerBlocks.length === 0 && !kept.includes('wp:'))
		faults.push({ kind: 'lost', label });
	return faults;
}
