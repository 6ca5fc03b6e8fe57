import { describe, expect, it } from 'vitest';
import { checkBlocks } from '../../src/checks/index.ts';
import { block, check, documentOf, summarise } from './support.ts';

const hooked = (blockHooks: object) => block('card', { render: 'file:./render.php', blockHooks });

describe('names', () => {
	it('refuses a name used twice, and says where the other is', () => {
		expect(check([block('card'), block('card')])).toMatchObject([
			{ code: 'block/duplicate-name', file: '/src/1/block.json', message: expect.stringContaining('../0/block.json') },
		]);
	});

	it('only warns of an earlier version kept below the block', () => {
		const documents = [documentOf(block('card'), 'card'), documentOf(block('card'), 'card/v1')];
		for (const order of [documents, documents.toReversed()]) {
			expect(checkBlocks(order, { wordpress: '7.1' })).toMatchObject([
				{ code: 'block/nested-copy', severity: 'warning', file: '/src/card/v1/block.json' },
			]);
		}
	});
});

describe('nesting', () => {
	it.each([
		['parent', 'acme/lsit', 'acme/list'],
		['ancestor', 'core/gruop', 'core/group'],
		['allowedBlocks', 'paragraph', 'core/paragraph'],
		['parent', 'acne/list', 'acme/list'],
	])('finds that %s "%s" means "%s"', (field, name, meant) => {
		expect(check([block('list'), block('item', { [field]: [name] })])).toMatchObject([
			{ code: 'block/unknown-block', hint: `Did you mean "${meant}"?` },
		]);
	});

	it('names the version that adds a core block', () => {
		const blocks = [block('item', { parent: ['core/accordion'], allowedBlocks: ['core/math'] })];
		expect(check(blocks, '6.8')).toMatchObject([{ code: 'block/unknown-block', hint: expect.stringContaining('6.9') }]);
		expect(check(blocks, '6.9')).toEqual([]);
	});

	it.each<[diagnostic: string[], blocks: object[]]>([
		[['own-parent parent[0]'], [block('a', { parent: ['acme/a'] })]],
		[['not-insertable parent'], [block('a', { parent: [] })]],
		[['not-insertable ancestor'], [block('a', { ancestor: ['acme/a'] })]],
		[['not-insertable ancestor'], [block('a', { parent: ['core/post-content'], ancestor: ['core/group'] })]],
		[
			['not-insertable parent', 'not-insertable ancestor'],
			[block('a', { parent: ['acme/b'] }), block('b', { ancestor: ['acme/a'] })],
		],
		[['nesting-conflict allowedBlocks[0]'], [block('a', { allowedBlocks: ['core/column'] })]],
		[
			['nesting-conflict allowedBlocks[0]'],
			[block('a', { parent: ['core/post-content'], allowedBlocks: ['core/post-template'] })],
		],
		[
			['nesting-conflict parent[0]'],
			[block('a', { allowedBlocks: ['core/image'] }), block('b', { parent: ['acme/a'] })],
		],
	])('gives %j for %j', (expected, blocks) => {
		expect(summarise(check(blocks))).toEqual(expected);
	});

	it('accepts what the editor can insert', () => {
		const blocks = [
			block('top', { parent: ['core/post-content'] }),
			block('link', { parent: ['core/navigation'], allowedBlocks: ['core/navigation-link'] }),
			block('foreign', { parent: ['shop/cart'], allowedBlocks: ['shop/item', 'core/post-template'] }),
			block('branch', { parent: ['acme/branch', 'acme/trunk'] }),
			block('trunk', { ancestor: ['acme/top'] }),
			block('hidden', { parent: [], supports: { inserter: false } }),
		];
		expect(check(blocks)).toEqual([]);
	});

	it('follows a chain of a thousand parents', () => {
		const chain = Array.from({ length: 1000 }, (_, index) => block(`b${index}`, { parent: [`acme/b${index + 1}`] }));
		expect(check([...chain, block('b1000')])).toEqual([]);
		expect(check([...chain, block('b1000', { parent: ['acme/b0'] })])).toHaveLength(1001);
	});
});

describe('context', () => {
	const provider = (attribute: string) =>
		block('list', { attributes: { columns: { type: 'number' } }, providesContext: { 'acme/columns': attribute } });

	it('finds a provider without its attribute', () => {
		expect(check([provider('colums')])).toMatchObject([
			{ code: 'block/context-without-attribute', hint: 'Did you mean "columns"?' },
		]);
		expect(check([provider('textColor')])).toEqual([]);
	});

	it("finds unprovided context in the project's namespace only", () => {
		const consumer = block('item', { usesContext: ['acme/columns', 'acme/colums', 'postId', 'shop/cart'] });
		expect(check([provider('columns'), consumer])).toMatchObject([
			{ code: 'block/context-not-provided', hint: 'Did you mean "acme/columns"?' },
		]);
	});
});

describe('blockHooks', () => {
	it.each<[hooks: object, code: string, hint: string]>([
		[{ 'core/navigaton': 'after' }, 'block/hook-anchor', '"core/navigation"'],
		[{ 'core/group': 'last_child' }, 'block/hook-position', '"lastChild"'],
		[{ 'core/group': ['after'] }, 'block/invalid-value', 'a string'],
		[{ 'acme/card': 'after' }, 'block/hook-to-itself', 'another block'],
	])('%j gives %s', (hooks, code, hint) => {
		expect(check([hooked(hooks)])).toMatchObject([{ code, hint: expect.stringContaining(hint) }]);
	});

	it('needs the block to render on the server', () => {
		const blockHooks = { 'core/group': 'after', 'shop/cart': 'firstChild' };
		expect(summarise(check([block('card', { blockHooks })]))).toEqual(['hook-without-render blockHooks']);
		expect(check([hooked(blockHooks), block('field', { blockHooks, acf: {} })])).toEqual([]);
	});
});
