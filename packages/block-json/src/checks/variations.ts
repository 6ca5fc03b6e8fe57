import { didYouMean, formatJsonPath, isJsonObject, type JsonPath } from '@unplugin-wordpress/core';
import { attributeNames } from './attributes.ts';
import type { Block } from './block.ts';
import { BOOLEAN, OBJECT, type Shape, STRING, STRINGS } from './shapes.ts';

export const VARIATIONS: Shape = {
	kinds: ['array', 'string'],
	items: {
		...OBJECT,
		open: true,
		keys: {
			attributes: OBJECT,
			category: STRING,
			description: STRING,
			example: OBJECT,
			icon: { kinds: ['string', 'object'] },
			innerBlocks: { kinds: ['array'] },
			isActive: STRINGS,
			isDefault: BOOLEAN,
			keywords: STRINGS,
			name: STRING,
			scope: { kinds: ['array'], items: { ...STRING, values: ['inserter', 'block', 'transform'] } },
			title: STRING,
		},
	},
};

/** Block variations, and block styles, which are also a list of named choices. */
export function checkVariations(block: Block): void {
	checkNames(block, 'styles', 'block/style');
	checkNames(block, 'variations', 'block/variation');
	const file = block.get('variations');
	if (typeof file === 'string' && file !== '') checkFile(block, file);

	const variations = block.items('variations');
	if (variations.length === 0) return;
	const declared = attributeNames(block);
	const expectAttribute = (name: string, path: JsonPath, side: 'key' | 'value'): void => {
		if (declared.has(name)) return;
		const message = `names "${name}", which is not an attribute of the block, so the editor ignores it.`;
		block.report('block/variation', path, message, didYouMean(name, declared, 'Declare it in "attributes".'), side);
	};
	for (const [, path] of variations) {
		for (const name of block.keys(...path, 'attributes')) expectAttribute(name, [...path, 'attributes', name], 'key');
		for (const [name, at] of block.strings(...path, 'isActive'))
			expectAttribute(name.replace(/\..*/s, ''), at, 'value');
	}
}

function checkFile(block: Block, file: string): void {
	block.requireVersion(['variations'], 'variationsFile');
	if (file.endsWith('.php')) return;
	const message = 'names a file that is not PHP. WordPress would print it, and get no variations.';
	block.report('block/variation', ['variations'], message, 'Name a PHP file that returns them, or list them here.');
}

function checkNames(block: Block, field: string, code: 'block/style' | 'block/variation'): void {
	const seen = new Map<unknown, JsonPath>();
	for (const [item, path] of block.items(field)) {
		if (!isJsonObject(item)) continue;
		const name = item.get('name');
		const first = seen.get(name);
		if (!name) block.report(code, path, 'has no "name", which the editor identifies it by.', 'Give it a name.');
		else if (first) {
			const message = `repeats the name of "${formatJsonPath(first)}", so the editor cannot tell the two apart.`;
			block.report(code, [...path, 'name'], message, 'Rename one of them.');
		} else seen.set(name, path);
	}
}
