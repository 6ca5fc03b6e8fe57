import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { brotliDecompressSync } from 'node:zlib';
import { knownVersions } from '@unplugin-wordpress/core';
import { describe, expect, test } from 'vitest';
import { compileTheme } from '../src/index.ts';
import { FIXTURES } from './support.ts';

const ifPresent = (folder: string) => (existsSync(folder) ? folder : undefined);
/** One rule a line, so that a difference can be read. */
const lines = (value: unknown) => JSON.stringify(value, null, 1).replaceAll('}', '}\n');
const sorted = (value) =>
	typeof value === 'string'
		? value
		: Object.entries(value)
				.sort()
				.map(([key, item]) => [key, sorted(item)]);

// The answers come from WordPress itself, by `npm run record:wordpress`. The `seed-` themes are randomly composed.
describe.each(knownVersions())('WordPress %s', (wordpress) => {
	const answers = JSON.parse(brotliDecompressSync(readFileSync(`${FIXTURES}/answers/${wordpress}.json.br`)).toString());

	test.each(readdirSync(`${FIXTURES}/themes`))('prints the same bytes for %s', async (name) => {
		const root = `${FIXTURES}/themes/${name}`;
		const compiled = await compileTheme({
			root,
			wordpress,
			url: 'https://example.test/wp-content/themes/theme',
			parent: ifPresent(`${root}/parent`),
			blocks: `${root}/blocks`,
		});
		for (const field of ['stylesheet', 'customCss', 'fontFaces', 'base', 'blocks', 'blockStyles', 'variations']) {
			expect(lines([field, sorted(compiled[field])])).toBe(lines([field, sorted(answers[name][field])]));
		}
	});
});
