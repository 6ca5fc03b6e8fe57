import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { OLDEST_BUNDLERS, requireSupported } from '../src/shared/bundler-versions.ts';

const { peerDependencies } = JSON.parse(readFileSync(new URL('../../../package.json', import.meta.url), 'utf8'));

test.each(Object.entries(OLDEST_BUNDLERS))(
	'the peer range of %s starts at %s, and ends with that major',
	(name, oldest) => {
		expect(peerDependencies[name === 'rspack' ? '@rspack/core' : name]).toBe(`^${oldest}.0`);
	},
);

test('an older bundler is refused with the versions that work, and a newer one is not', () => {
	expect(() => requireSupported('vite', '7.3.1')).toThrow(/Vite 7\.3\.1\. It works with Vite 8.*vite@8$/);
	expect(() => requireSupported('rspack', '1.7.0')).toThrow('@rspack/core@2');
	expect(() => requireSupported('webpack', '5.99.9')).toThrow('It works with webpack 5, from');
	expect(() => requireSupported('vite', '9.0.0-beta.1')).not.toThrow();
});
