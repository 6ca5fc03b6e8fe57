import { isAtLeast, UsageError } from '@unplugin-wordpress/core';

/** The oldest version of each bundler that builds correctly. A test compares the peer ranges with these. */
export const OLDEST_BUNDLERS = {
	vite: '8.0',
	rolldown: '1.0',
	rollup: '4.52',
	webpack: '5.100',
	rspack: '2.0',
} as const;

const NAMES = { vite: 'Vite', rolldown: 'Rolldown', rollup: 'Rollup', webpack: 'webpack', rspack: 'Rspack' } as const;

type Bundler = keyof typeof OLDEST_BUNDLERS;

export function isSupported(bundler: Bundler, version: string | undefined): boolean {
	return version !== undefined && isAtLeast(version, OLDEST_BUNDLERS[bundler]);
}

/** Package managers only warn of a peer range, and an older bundler may finish a build whose output is wrong. */
export function requireSupported(bundler: Bundler, version: string | undefined): void {
	if (isSupported(bundler, version)) return;
	const [name, oldest] = [NAMES[bundler], OLDEST_BUNDLERS[bundler]];
	const major = Number.parseInt(oldest, 10);
	const subject = version === undefined ? `this version of ${name}` : `${name} ${version}`;
	const install = `npm install --save-dev ${bundler === 'rspack' ? '@rspack/core' : bundler}@${major}`;
	throw new UsageError(
		`unplugin-wordpress does not build correctly with ${subject}. It works with ${name} ${major}, from ${oldest} on: ${install}`,
	);
}
