import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { knownVersions } from '@unplugin-wordpress/core';
import { describeTheme } from '@unplugin-wordpress/test-projects/theme-answers';
import { describe, expect, test } from 'vitest';
import { compileTheme } from '../src/index.ts';
import { FIXTURES } from './support.ts';

// The answers come from WordPress itself, by `npm run record:wordpress`. The `seed-` themes are randomly composed.
describe.each(knownVersions())('WordPress %s', (wordpress) => {
	function compile(name: string) {
		const root = `${FIXTURES}/themes/${name}`;
		const [parent, userStyles] = ['parent', 'user-styles.json'].map((own) => [`${root}/${own}`].find(existsSync));
		const url = 'https://example.test/wp-content/themes/theme';
		return compileTheme({ root, wordpress, url, parent, userStyles, blocks: `${root}/blocks` });
	}

	test.each(readdirSync(`${FIXTURES}/themes`))('prints the same bytes for %s', async (name) => {
		const defaults = name === 'empty' ? undefined : await compile('empty');
		const recorded = readFileSync(`${FIXTURES}/answers/${wordpress}/${name}.txt`, 'utf8');
		expect(describeTheme(await compile(name), defaults)).toBe(recorded);
	});
});
