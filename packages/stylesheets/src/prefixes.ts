import { createRequire } from 'node:module';
import path from 'node:path';
import { findPackage, lazy } from '@unplugin-wordpress/core';
import type Autoprefixer from 'autoprefixer';
import type { Root } from 'postcss';
import { parseStylesheet, postcss } from './process.ts';

const require = createRequire(import.meta.url);

/** The queries of `@wordpress/browserslist-config`, for which wp-scripts adds prefixes. */
const WORDPRESS_BROWSERS = [
	'> 1%',
	...['Android', 'ChromeAndroid'].map((name) => `last 1 ${name} versions`),
	...['Chrome', 'Firefox', 'Safari', 'iOS', 'Edge', 'Opera'].map((name) => `last 2 ${name} versions`),
];

/** The oldest browsers that Vite 8 builds for by default. */
const BASELINE: Readonly<Record<string, number>> = {
	chrome: 111,
	edge: 111,
	firefox: 114,
	safari: 16.4,
	ios_saf: 16.4,
};

export const DEFAULT_BROWSERS: readonly string[] = [
	...WORDPRESS_BROWSERS,
	...Object.entries(BASELINE).map(([name, version]) => `${name} >= ${version}`),
];

/**
 * Matches all that Autoprefixer prefixes for the default browsers, as a test checks. Loading it and its data takes a
 * quarter of a second, which a build without any of these is spared.
 */
export const PREFIXED_BY_DEFAULT_RE: RegExp = new RegExp(
	[
		/backdrop-filter|background-clip|box-decoration-break|color-adjust|hyphens|initial-letter|mask/,
		/text-size-adjust|user-select|text-decoration(?!\s*:\s*(?:none|underline|line-through|inherit)\s*[;}!])/,
		/cross-fade\(|element\(|image-set\(|(?:width|height|size|basis|grid[\w-]*)\s*:[^;{}]*(?:fill|stretch)/,
	]
		.map(({ source }) => source)
		.join('|'),
	'i',
);

/** Parses a stylesheet, and adds the vendor prefixes that it lacks. */
export type Prefixer = (css: string) => Root;

/** `browsers` are those of the project's browserslist. Without any, the default ones and the bundler's `targets` count. */
export function createPrefixer(browsers: readonly string[] | undefined, targets: readonly string[] = []): Prefixer {
	const older = targets.filter((target) => {
		const [name = '', version] = target.split(' ');
		return Number(version) < (BASELINE[name] ?? Infinity);
	});
	const processor = lazy(() => {
		const autoprefixer: typeof Autoprefixer = require('autoprefixer');
		const overrideBrowserslist = [...(browsers ?? [...DEFAULT_BROWSERS, ...older])];
		return postcss()([autoprefixer({ overrideBrowserslist, ignoreUnknownVersions: true, remove: false })]);
	});
	return (css) => {
		const root = parseStylesheet(css);
		if (browsers || older.length > 0 || PREFIXED_BY_DEFAULT_RE.test(css))
			processor().process(root, { from: undefined, map: false }).sync();
		return root;
	};
}

/** Differs whenever an update could change the prefixes. */
export function prefixerVersion(): string {
	const folder = path.dirname(require.resolve('autoprefixer'));
	return ['autoprefixer', 'caniuse-lite'].map((name) => findPackage(name, [folder])?.version).join();
}
