import { readFileSync } from 'node:fs';
import { UsageError } from '@unplugin-wordpress/core';
import { describe, expect, it } from 'vitest';
import { applyBlockHooks, type BlockHooksOptions, saveBlockHooks } from '../src/index.ts';

interface Case extends Pick<BlockHooksOptions, 'context' | 'wordpress' | 'ignoredHookedBlocks'> {
	name: string;
	blocks: object[];
	filters?: boolean;
	content: string;
	inserted: string;
	saved: string;
}

/** Recorded from WordPress, with a theme in the folder `theme`. */
const CASES = ['hooks.json', 'hooks-edges.json'].flatMap((name): Case[] =>
	JSON.parse(readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8')),
);

/** What the PHP filters did in the cases that were recorded with them. */
const FILTERS: BlockHooksOptions = {
	hookedBlockTypes(names, { anchor, position }) {
		if (anchor.name === 'core/paragraph' && position === 'after') return [...names, 'core/loginout'];
		return anchor.name === 'core/group' && position === 'firstChild' ? [...names, 'core/more'] : names;
	},
	hookedBlock(block, { anchor }) {
		if (block.name !== 'acme/a') return block.name === 'acme/b' ? null : block;
		const attributes = { n: 1.5, text: '<a> -- "é"', of: anchor.name };
		return { name: 'core/group', attributes: {}, content: ['<div>', { ...block, attributes }, '</div>'] };
	},
};

/** PHP saves a list with a gap as an object. We keep it a list. */
function withLists(markup: string): string {
	return markup.replaceAll(/(?<="ignoredHookedBlocks":)\{.*?\}/g, (json) =>
		JSON.stringify(Object.values(JSON.parse(json))),
	);
}

describe.each(CASES)(
	'$name',
	({ blocks, content, inserted, saved, context, wordpress, ignoredHookedBlocks, filters }) => {
		const options = { context, wordpress, ignoredHookedBlocks, theme: 'theme', ...(filters && FILTERS) };

		it('is served as by WordPress', () => {
			expect(applyBlockHooks(content, blocks, options)).toBe(inserted);
		});

		it('is saved as by WordPress', () => {
			expect(saveBlockHooks(content, blocks, options)).toBe(withLists(saved));
		});
	},
);

const HOOKED = [{ name: 'acme/a', blockHooks: { 'core/group': 'after' } }];

it('shows a callback the anchor and the context', () => {
	const sites: unknown[] = [];
	applyBlockHooks('<!-- wp:group {"a":[1.0]} -->x<!-- wp:spacer /--><!-- /wp:group -->', HOOKED, {
		context: 'pattern',
		hookedBlock: (block, site) => (sites.push(site), block),
	});
	const content = ['x', { name: 'core/spacer', attributes: {}, content: [] }];
	expect(sites).toEqual([
		{ anchor: { name: 'core/group', attributes: { a: [1] }, content }, position: 'after', context: 'pattern' },
	]);
});

it('names no theme in a template part block unless it is given one', () => {
	expect(applyBlockHooks('<!-- wp:template-part /-->', HOOKED)).toBe('<!-- wp:template-part /-->');
});

it('leaves a post alone before 6.8', () => {
	expect(applyBlockHooks('<!-- wp:group /-->', HOOKED, { context: 'post', wordpress: '6.7' })).toBe(
		'<!-- wp:group /-->',
	);
});

it.each<[unknown[], string]>([
	[[undefined, []], 'takes the markup first'],
	[['', HOOKED[0]], 'an array of block.json objects'],
	[['', [], { contex: 'post' }], 'Did you mean "context"?'],
	[['', [], { context: 'navigaton' }], 'Did you mean "navigation"?'],
	[['', [], { wordpress: '4.0' }], 'not a known version'],
	[['<!-- wp:group /-->', HOOKED, { hookedBlock() {} }], '"hookedBlock" must return'],
	[['<!-- wp:group /-->', HOOKED, { hookedBlockTypes() {} }], '"hookedBlockTypes" must return'],
	[['<!-- wp:group -->'.repeat(20_000), []], 'nested deeper than 512'],
])('explains wrong arguments (%#)', (values, message) => {
	const call = () => Reflect.apply(applyBlockHooks, undefined, values);
	expect(call).toThrow(UsageError);
	expect(call).toThrow(message);
});
