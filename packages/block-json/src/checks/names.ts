import path from 'node:path';
import { relativePath } from '@unplugin-wordpress/core';
import type { Block } from './block.ts';
import type { Registry } from './registry.ts';

/** The editor's rule. PHP's is looser, but no block that breaks this one can be inserted or parsed. */
const NAME_RE = /^[a-z][a-z0-9-]*\/[a-z][a-z0-9-]*$/;

export function checkName(block: Block, registry: Registry): void {
	const { name, document } = block;
	const first = registry.own.get(name);
	if (!NAME_RE.test(name)) {
		block.report('block/invalid-name', ['name'], `${findFault(block)}, so WordPress refuses the block.`, remedy(name));
	} else if (first && first !== block) {
		const other = relativePath(path.dirname(document.file), first.document.file);
		const message = `is "${name}", as in ${other}. WordPress registers only one of the two.`;
		block.report('block/duplicate-name', ['name'], message, 'Rename one of them.');
	} else if (!registry.replacesCore && registry.isCore(name)) {
		const message = `is "${name}", which WordPress has already registered.`;
		block.report('block/core-name', ['name'], message, "Use your own namespace, or unregister core's block first.");
	}
}

function findFault(block: Block): string {
	if (block.name === '') return block.get('name') ? 'is not a string' : 'is missing';
	if (!block.name.includes('/')) return `is "${block.name}", which has no namespace`;
	return `is "${block.name}", which is not a valid name`;
}

function remedy(name: string): string {
	const tidy = name
		.trim()
		.replaceAll(/(?<=[a-z])(?=[A-Z])|[\s_]+/g, '-')
		.toLowerCase();
	if (NAME_RE.test(tidy)) return `Did you mean "${tidy}"?`;
	const example = NAME_RE.test(`my-plugin/${tidy}`) ? tidy : 'card';
	return `Write it like "my-plugin/${example}": lower-case letters, digits and dashes, with a letter first in each half.`;
}
