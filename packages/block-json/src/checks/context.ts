import { didYouMean, editDistance, limitedSearch, namespaceOf } from '@unplugin-wordpress/core';
import { attributeNames } from './attributes.ts';
import type { Block } from './block.ts';
import { checkShape, PHP_STRING } from './shapes.ts';

/** Code provides much context, through `BlockContextProvider` or a filter, so only a misspelling is certain. */
export function checkContext(blocks: readonly Block[]): void {
	const provided = new Set(blocks.flatMap((block) => block.keys('providesContext')));
	const findMeant = limitedSearch((name) => [...provided].find((key) => isMisspelling(name, key)));
	for (const block of blocks) {
		checkProvided(block);
		for (const [name, path] of block.strings('usesContext')) {
			const meant = provided.has(name) ? undefined : findMeant(name);
			if (meant === undefined) continue;
			const message = `is "${name}", which no block.json provides.`;
			block.report('block/context-not-provided', path, message, `Did you mean "${meant}"?`);
		}
	}
}

/** Matches a key in another case, or with one letter wrong, missing, added or swapped. */
function isMisspelling(name: string, key: string): boolean {
	if (namespaceOf(name) === '' || namespaceOf(name) === 'core') return false;
	const letters = (text: string): string => text.toLowerCase().replace(/[_-]/g, '');
	return editDistance(letters(name), letters(key)) <= 1 && name.replace(/\D/g, '') === key.replace(/\D/g, '');
}

function checkProvided(block: Block): void {
	const names = block.keys('providesContext');
	if (names.length === 0) return;
	const attributes = attributeNames(block);
	for (const path of names.map((name) => ['providesContext', name])) {
		checkShape(block, path, PHP_STRING);
		const attribute = block.get(...path);
		if (typeof attribute !== 'string' || attributes.has(attribute)) continue;
		// A block.json without any attributes leaves them to the script or to PHP.
		if (block.get('attributes') === undefined && (block.rendersOnServer || block.get('editorScript'))) continue;
		const message = `names "${attribute}", which is not an attribute of the block, so there is no value to provide.`;
		const hint = didYouMean(attribute, attributes, 'Declare it in "attributes".');
		block.report('block/context-without-attribute', path, message, hint);
	}
}
