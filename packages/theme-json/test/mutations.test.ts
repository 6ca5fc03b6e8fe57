import { readdirSync, readFileSync } from 'node:fs';
import { knownVersions } from '@unplugin-wordpress/core';
import { createProject, writeFiles } from '@unplugin-wordpress/test-projects/project';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compileStyles, compileTheme } from '../src/index.ts';
import { loadThemeHere } from '../src/load-theme.ts';
import { collectTokens } from '../src/tokens/collect.ts';
import { tokenFiles } from '../src/tokens/files.ts';
import { checkTheme, FIXTURES } from './support.ts';

const SETTINGS = { seed: 20_240_716, numRuns: 200 };
const THEMES = readdirSync(`${FIXTURES}/themes`).map((name) =>
	readFileSync(`${FIXTURES}/themes/${name}/theme.json`, 'utf8'),
);
const KEYS = [
	'__proto__',
	'constructor',
	'',
	'0',
	'ref',
	'theme',
	'css',
	'blocks',
	'elements',
	'variations',
	':hover',
	'@mobile',
	'blockTypes',
	'slug',
	'url',
];
const TEXTS = [
	'var:',
	'var:preset|',
	'file:./%',
	'file:./\0',
	'file:./../..',
	'styles',
	'&{',
	'}',
	'/*',
	'var(--wp--',
	'core/button',
	'1e999',
];

const value = fc.oneof(
	fc.jsonValue({ maxDepth: 2 }),
	fc.constantFrom(...TEXTS, ...KEYS, [], {}, null, 1e308, -1),
	fc.dictionary(fc.constantFrom(...KEYS), fc.constantFrom(...TEXTS, [{}], { ref: 'styles' }), { maxKeys: 3 }),
);
const mutation = fc.record({ place: fc.nat(), value, key: fc.option(fc.constantFrom(...KEYS), { freq: 2 }) });

function* placesIn(parent): Generator<[object, string]> {
	for (const [key, item] of Object.entries(parent)) {
		yield [parent, key];
		if (item && typeof item === 'object') yield* placesIn(item);
	}
}

const mutated = fc
	.tuple(fc.constantFrom(...THEMES), fc.array(mutation, { minLength: 1, maxLength: 8 }))
	.map(([text, mutations]) => {
		const theme = JSON.parse(text);
		for (const { place, key, value: replacement } of mutations) {
			const places = [...placesIn(theme)];
			const [parent, own] = places[place % places.length];
			const name = Array.isArray(parent) ? own : (key ?? own);
			Object.defineProperty(parent, name, {
				value: structuredClone(replacement),
				enumerable: true,
				configurable: true,
			});
		}
		return theme;
	});

test('no mutation of a valid theme ends in a stack trace', async () => {
	const roots = { whole: createProject({}), partials: createProject({}) };
	const property = fc.asyncProperty(
		mutated,
		mutated,
		fc.constantFrom(...knownVersions()),
		fc.boolean(),
		async (theme, other, wordpress, flag) => {
			writeFiles(roots.whole, {
				'theme.json': theme,
				'styles/a.json': flag ? { blockTypes: ['core/button'], ...other } : other,
			});
			writeFiles(roots.partials, { 'theme-json/a.json': theme, 'theme-json/b.json': other });
			for (const root of Object.values(roots)) {
				const compiled = await compileTheme({
					root,
					wordpress,
					dropDisabledPresets: flag,
					...(flag && { scope: '.a' }),
				});
				expect(JSON.stringify(compiled)).not.toContain('[object ');
				for (const { message, hint } of compiled.diagnostics) expect(`${message} ${hint}`).not.toMatch(/\bundefined\b/);
				tokenFiles(collectTokens(loadThemeHere({ root, wordpress }).merged));
			}
			compileStyles({ ...theme.styles }, { selector: '.a', wordpress });
		},
	);
	await fc.assert(property, SETTINGS);
});

test('no damage to the bytes does either', () => {
	const root = createProject({});
	const property = fc.property(
		fc.constantFrom(...THEMES),
		fc.nat(),
		fc.nat(9),
		fc.uint8Array({ maxLength: 4 }),
		(text, place, length, bytes) => {
			const [whole, start] = [Buffer.from(text), place % text.length];
			writeFiles(root, {
				'theme.json': Buffer.concat([whole.subarray(0, start), bytes, whole.subarray(start + length)]),
			});
			for (const { line, hint } of checkTheme({ root })) expect(line > 0 && hint !== '').toBe(true);
		},
	);
	fc.assert(property, SETTINGS);
});
