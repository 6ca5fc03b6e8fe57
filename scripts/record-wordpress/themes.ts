import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { ask } from './facts.ts';

const FIXTURES = path.resolve(import.meta.dirname, '../../packages/theme-json/test/fixtures');

/** Records the CSS of each test theme. Most of it repeats core's defaults, so it compresses to a few percent. */
export async function recordThemes(wordpressDir: string, release: string): Promise<void> {
	const answers: Record<string, unknown> = {};
	for (const name of readdirSync(path.join(FIXTURES, 'themes')).sort()) {
		answers[name] = await ask('theme.php', wordpressDir, path.join(FIXTURES, 'themes', name));
	}
	writeFileSync(path.join(FIXTURES, 'answers', `${release}.json.br`), brotliCompressSync(JSON.stringify(answers)));
}
