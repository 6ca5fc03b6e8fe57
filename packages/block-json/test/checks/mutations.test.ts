import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BLOCK_CODES } from '../../src/codes.ts';
import { block, check } from './support.ts';

const VALID = [
	block('list', {
		allowedBlocks: ['acme/item'],
		attributes: {
			size: { type: ['string'], enum: ['s', 'l'], default: 's', role: 'content' },
			rows: { type: 'array', source: 'query', query: { url: { source: 'attribute', attribute: 'href' } } },
		},
		providesContext: { 'acme/size': 'size' },
		supports: { align: ['wide'], color: { link: true }, interactivity: { interactive: true }, autoRegister: true },
		selectors: { root: '.list', color: { text: '.list p' } },
		styles: [{ name: 'plain', label: 'Plain' }],
		variations: [{ name: 'large', attributes: { size: 'l' }, isActive: ['size'], scope: ['inserter'] }],
		blockHooks: { 'core/group': 'after' },
		editorScript: ['file:./index.js'],
		render: 'file:./render.php',
	}),
	block('item', { parent: ['acme/list'], ancestor: ['core/group'], usesContext: ['acme/size'] }),
];

/** Every object or list in a value, with each of its keys. */
function slots(value: unknown): [holder: object, key: string][] {
	if (typeof value !== 'object' || value === null) return [];
	return Object.entries(value).flatMap(([key, item]): [object, string][] => [[value, key], ...slots(item)]);
}

const word = fc.constantFrom(
	'__proto__',
	'constructor',
	'',
	'/',
	'core/',
	'core/constructor',
	'acme/item',
	'acme/list',
);
const mutation = fc.record({
	slot: fc.nat(),
	key: fc.option(fc.oneof(word, fc.string()), { freq: 2 }),
	value: fc.oneof(word, fc.array(word), fc.jsonValue({ maxDepth: 2 })),
});

it('answers any mutation of valid files with located diagnostics', () => {
	expect(check(VALID)).toEqual([]);
	const property = fc.property(fc.array(mutation, { minLength: 1, maxLength: 5 }), (mutations) => {
		const blocks = structuredClone(VALID);
		for (const { slot, key, value } of mutations) {
			const all = slots(blocks);
			const [holder = {}, oldKey = ''] = all[slot % all.length] ?? [];
			const name = Array.isArray(holder) ? oldKey : (key ?? oldKey);
			Object.defineProperty(holder, name, { value: structuredClone(value), enumerable: true, configurable: true });
		}
		for (const { code, line, hint } of check(blocks)) {
			expect(BLOCK_CODES).toHaveProperty([code]);
			expect(line).toBeGreaterThan(0);
			expect(hint).not.toMatch(/^$|undefined/);
		}
	});
	fc.assert(property, { seed: 1, numRuns: 2000 });
});
