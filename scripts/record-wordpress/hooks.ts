import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { NEWEST_VERSION } from '@unplugin-wordpress/core';
import { ask } from './facts.ts';

const FIXTURES = path.resolve(import.meta.dirname, '../../packages/block-markup/test/fixtures');

/**
 * Records how the markup of each Block Hooks case is served and saved. A case that names no version is the newest's.
 */
export async function recordHooks(wordpressDir: string, release: string): Promise<void> {
	for (const name of readdirSync(FIXTURES).filter((file) => /^hooks.*\.json$/.test(file))) {
		const file = path.join(FIXTURES, name);
		const cases: { wordpress?: string }[] = JSON.parse(readFileSync(file, 'utf8'));
		for (const [index, given] of cases.entries()) {
			if ((given.wordpress ?? NEWEST_VERSION) !== release) continue;
			cases[index] = { ...given, ...(await ask<object>('hooks.php', wordpressDir, JSON.stringify(given))) };
		}
		writeFileSync(file, `${JSON.stringify(cases, null, '\t')}\n`);
	}
}
