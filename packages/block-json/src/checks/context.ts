import { didYouMean, namespaceOf } from '@unplugin-wordpress/core';
import { attributeNames } from './attributes.ts';
import type { Block } from './block.ts';
import type { ProjectBlocks } from './project-blocks.ts';
import { checkShape, PHP_STRING } from './shapes.ts';

export function checkContext(blocks: readonly Block[], project: ProjectBlocks): void {
	const provided = new Set(blocks.flatMap((block) => block.keys('providesContext')));
	const hints = new Map<string, string>();
	for (const block of blocks) {
		checkProvided(block);
		for (const [name, path] of block.strings('usesContext')) {
			const namespace = namespaceOf(name);
			if (provided.has(name) || namespace === 'core' || !project.namespaces.has(namespace)) continue;
			const hint =
				hints.get(name) ??
				didYouMean(name, provided, 'Add it to the "providesContext" of an outer block, unless code provides it.');
			hints.set(name, hint);
			block.report('block/context-not-provided', path, `is "${name}", which no block.json provides.`, hint);
		}
	}
}

function checkProvided(block: Block): void {
	const names = block.keys('providesContext');
	if (names.length === 0) return;
	const attributes = attributeNames(block);
	for (const path of names.map((name) => ['providesContext', name])) {
		checkShape(block, path, PHP_STRING);
		const attribute = block.get(...path);
		if (typeof attribute !== 'string' || attributes.has(attribute)) continue;
		const message = `names "${attribute}", which is not an attribute of the block, so there is no value to provide.`;
		const hint = didYouMean(attribute, attributes, 'Declare it in "attributes".');
		block.report('block/context-without-attribute', path, message, hint);
	}
}
