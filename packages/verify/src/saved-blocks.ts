import path from 'node:path';
import { MarkupFile } from '@unplugin-wordpress/block-markup';
import { listFiles, readSource, swapFile } from '@unplugin-wordpress/core';
import { INSERTED, type Sample } from './editor/steps.ts';

/**
 * The folder holds nothing but block markup, as a post does, in files of any name. `--update` appends to
 * `<namespace>/<name>.html`, and puts one comment before each block, such as `<!-- sample: defaults -->`. Users commit
 * these files, so every later release has to read this format.
 */
export const SAVED_BLOCKS = 'saved-blocks';

export function readSavedBlocks(root: string): MarkupFile[] {
	return listFiles(path.join(root, SAVED_BLOCKS), /^[^.].*\.(?:html?|txt)$/i).map(
		(file) => new MarkupFile({ kind: 'template', file, name: path.basename(file) }),
	);
}

/** The label of the block at an offset. Markup that was pasted has none. */
export function labelAt(text: string, offset: number): string | undefined {
	return /^<!-- sample: (.*) -->\s*$/.exec(text.slice(text.lastIndexOf('<!--', offset - 1), offset))?.[1];
}

/** Appends the samples that a block's file lacks, and gives their number. */
export function addSamples(root: string, name: string, samples: readonly Sample[]): number {
	const file = path.join(root, SAVED_BLOCKS, `${name}.html`);
	const old = readSource(file);
	let text = old.replaceAll('\r\n', '\n');
	let added = 0;
	for (const { label, markup } of samples) {
		const entry = `<!-- sample: ${label.replaceAll(/[\s<>]+/g, ' ')} -->\n${markup}\n`;
		if (text.includes(label === INSERTED ? entry : ` -->\n${markup}\n`)) continue;
		text += (text === '' ? '' : text.endsWith('\n') ? '\n' : '\n\n') + entry;
		added++;
	}
	if (added > 0) swapFile(file, old.includes('\r\n') ? text.replaceAll('\n', '\r\n') : text);
	return added;
}
