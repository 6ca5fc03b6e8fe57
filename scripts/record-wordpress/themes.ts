import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describeTheme, type ThemeAnswer } from '@unplugin-wordpress/test-projects/theme-answers';
import { ask } from './facts.ts';

const FIXTURES = path.resolve(import.meta.dirname, '../../packages/theme-json/test/fixtures');

/** Records the CSS of each test theme. The theme named `empty` shows the defaults, which the others leave out. */
export async function recordThemes(wordpressDir: string, release: string): Promise<void> {
	const answerFor = (name: string): Promise<ThemeAnswer> =>
		ask('theme.php', wordpressDir, path.join(FIXTURES, 'themes', name));
	const defaults = await answerFor('empty');
	const folder = path.join(FIXTURES, 'answers', release);
	mkdirSync(folder, { recursive: true });
	for (const name of readdirSync(path.join(FIXTURES, 'themes'))) {
		const text = name === 'empty' ? describeTheme(defaults) : describeTheme(await answerFor(name), defaults);
		writeFileSync(path.join(folder, `${name}.txt`), text);
	}
}
