import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { readIfThere, swapFile, UsageError } from '@unplugin-wordpress/core';
import { compareSavedMarkup, findTools, type MarkupComparison, SETUP_FILE } from '@unplugin-wordpress/verify';
import type { Advice } from '../advice.ts';
import type { Builds } from './builds.ts';

/** Has WordPress's editor open, with the new build, what the old one saves. Without an editor, no block is compared. */
export async function compareInEditor({ root, before, after }: Builds, advice: Advice): Promise<MarkupComparison> {
	if (![...before].some(([file, code]) => file.endsWith('.js') && code.includes('registerBlockType'))) return new Map();
	const scratch = mkdtempSync(path.join(tmpdir(), 'unplugin-wordpress-editor-'));
	try {
		const tools = findTools(root, undefined);
		for (const [folder, output] of Object.entries({ before, after })) {
			for (const file of new Set([SETUP_FILE, 'block.json', ...output.keys()])) {
				const content = output.get(file) ?? readIfThere(path.join(root, file));
				if (content) swapFile(path.join(scratch, folder, file), content);
			}
		}
		return await compareSavedMarkup(tools, path.join(scratch, 'before'), path.join(scratch, 'after'));
	} catch (error) {
		if (!(error instanceof UsageError)) throw error;
		advice.note("With jsdom installed and WORDPRESS_DIR set, WordPress's editor would confirm the saved markup too.");
		return new Map();
	} finally {
		rmSync(scratch, { recursive: true, force: true });
	}
}
