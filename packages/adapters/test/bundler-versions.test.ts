import { readFileSync } from 'node:fs';
import { build } from '@unplugin-wordpress/test-projects/bundlers';
import { createProject } from '@unplugin-wordpress/test-projects/project';
import { expect, test } from 'vitest';
import { BUNDLER_VERSIONS, NEWEST_SASS, requireSupported } from '../src/shared/bundler-versions.ts';

const { peerDependencies } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));

test.each([
	...Object.values(BUNDLER_VERSIONS),
	...['sass', 'sass-embedded'].map((name) => ({ package: name, oldest: '1.70', newest: NEWEST_SASS })),
])('the peer range of $package runs from $oldest to $newest', ({ package: name, oldest, newest }) => {
	const later = oldest.startsWith(`${newest}.`) ? '' : ` || ^${newest}.0.0`;
	expect(peerDependencies[name]).toBe(`^${oldest}.0${later}`);
});

test('an older bundler is refused with the versions that work', () => {
	expect(() => requireSupported('vite', '7.3.1')).toThrow(/Vite 7\.3\.1\. It needs Vite 8\.0 or later.*vite@8$/);
	expect(() => requireSupported('rspack', '1.7.0')).toThrow('@rspack/core@2');
	expect(() => requireSupported('webpack', '5.99.9')).toThrow('It needs webpack 5.100');
});

test('a major version of the bundler or of Sass that is not known gives one warning each', async () => {
	const root = createProject({
		'src/index.js': 'report(1);',
		'node_modules/sass/package.json': { name: 'sass', version: '3.0.0' },
	});
	const asRollup6 = (plugin) => ({
		...plugin,
		options: (given) => plugin.options.call({ meta: { rollupVersion: '6.0.0-1' } }, given),
	});
	const configure = (config) => (config.plugins = config.plugins.map((one) => (one?.api?.lead ? asRollup6(one) : one)));
	const { warnings } = await build('rollup', root, { configure });
	expect(warnings).toEqual([
		expect.stringMatching(/newer-tool.*Rollup 6\.0\.0-1[^]*rollup@5/),
		expect.stringMatching(/newer-tool.*Sass 3\.0\.0[^]*sass@2/),
	]);
});
