import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import type { CoreBlock, ScriptFacts, ScriptSize, ThemeFacts } from '@unplugin-wordpress/core';
import { findPhp, run } from '@unplugin-wordpress/test-projects/wordpress/programs';

export interface Facts {
	version: string;
	scripts: Omit<ScriptFacts, 'privateApis'>;
	sizes: Record<string, ScriptSize>;
	blocks: Record<string, CoreBlock>;
	theme: ThemeFacts;
	/** The scripts of all packages and of their dependencies, in loading order. */
	packageFiles: string[];
}

/** Loads a WordPress in PHP, and asks it what it registers. */
export function recordFacts(wordpressDir: string): Promise<Facts> {
	return ask('facts.php', wordpressDir);
}

/** Runs one of the PHP files beside this one, and gives the JSON that it prints. */
export async function ask<Answer>(script: string, wordpressDir: string, ...further: string[]): Promise<Answer> {
	const contentDir = mkdtempSync(path.join(tmpdir(), 'record-wordpress-'));
	try {
		return JSON.parse(
			await run(findPhp(), [path.join(import.meta.dirname, script), wordpressDir, contentDir, ...further]),
		);
	} finally {
		rmSync(contentDir, { recursive: true, force: true });
	}
}
