import { expect, test } from 'vitest';
import {
	coreBlocks,
	isAtLeast,
	knownVersions,
	NEWEST_VERSION,
	OLDEST_VERSION,
	packageExports,
	resolveVersion,
	scriptFacts,
	themeFacts,
} from '../src/index.ts';

test('lists versions from oldest to newest', () => {
	const versions = knownVersions();
	expect(versions).toEqual(versions.toSorted((a, b) => a.localeCompare(b, 'en', { numeric: true })));
	expect([OLDEST_VERSION, NEWEST_VERSION]).toEqual(['6.6', versions.at(-1)]);
	expect(resolveVersion(undefined)).toBe(NEWEST_VERSION);
});

test.each([
	['6.10', '6.9', true],
	['6.9', '6.10', false],
	['7', '6.9', true],
	['6.9', '7.0', false],
	['6.8', '6.8.3', true],
	['6.8-RC1', '6.8', true],
	['7.1-beta2', '7.0', true],
])('whether %s is at least %s', (version, minimum, expected) => {
	expect(isAtLeast(version, minimum)).toBe(expected);
});

test.each([
	['6.8', '6.8'],
	[' 6.8.3 ', '6.8'],
	['7', '7.0'],
	['6.6-RC3', '6.6'],
	['7.1-alpha-61234-src', '7.1'],
	['99.0', NEWEST_VERSION],
])('%j is release %s', (requested, release) => {
	expect(resolveVersion(requested)).toBe(release);
});

test.each(['6.5', '6.60', 'latest', '', '../6.6'])('refuses %j, and lists the choices', (requested) => {
	expect(() => resolveVersion(requested)).toThrow(`"${requested}" is not a known version. Use one of 6.6, 6.7,`);
});

test.each(knownVersions())('has all the facts of %s', (version) => {
	const { packages, scriptHandles, scriptModules, styleHandles } = scriptFacts(version);
	expect(scriptHandles).toEqual(expect.arrayContaining(['react-jsx-runtime', ...packages.map((name) => `wp-${name}`)]));
	expect(packages).toEqual(expect.arrayContaining(Object.keys(packageExports(version))));
	expect(packageExports(version).blocks.names).toContain('registerBlockType');
	expect(scriptModules).toContain('@wordpress/interactivity');
	expect(styleHandles).toContain('wp-components');
	expect(coreBlocks(version)['core/column'].parent).toEqual(['core/columns']);
	expect(themeFacts(version).layouts.flex.className).toBe('is-layout-flex');
});

test('tells versions apart', () => {
	expect(scriptFacts('6.6').scriptModules).not.toContain('@wordpress/a11y');
	expect(scriptFacts('6.7').scriptModules).toContain('@wordpress/a11y');
	expect(themeFacts('6.9').templatePartAreas).not.toContain('navigation-overlay');
	expect(themeFacts('7.0').templatePartAreas).toContain('navigation-overlay');
});
