import path from 'node:path';
import {
	type BuildConfig,
	diagnoseBuild,
	type Feature,
	findPackage,
	isAtLeast,
	UsageError,
	wholeFile,
} from '@unplugin-wordpress/core';

/** The oldest version of each bundler that builds correctly, and its newest major version that is tested. */
export const BUNDLER_VERSIONS = {
	vite: { title: 'Vite', package: 'vite', oldest: '8.0', newest: 8 },
	rolldown: { title: 'Rolldown', package: 'rolldown', oldest: '1.0', newest: 1 },
	rollup: { title: 'Rollup', package: 'rollup', oldest: '4.52', newest: 5 },
	webpack: { title: 'webpack', package: 'webpack', oldest: '5.100', newest: 5 },
	rspack: { title: 'Rspack', package: '@rspack/core', oldest: '2.0', newest: 2 },
} as const;

export const NEWEST_SASS = 2;

type Bundler = keyof typeof BUNDLER_VERSIONS;

export function isSupported(bundler: Bundler, version: string | undefined): version is string {
	return version !== undefined && isAtLeast(version, BUNDLER_VERSIONS[bundler].oldest);
}

/** Package managers only warn of a peer range, and an older bundler may finish a build whose output is wrong. */
export function requireSupported(bundler: Bundler, version: string | undefined): void {
	if (isSupported(bundler, version)) return;
	const { title, package: name, oldest, newest } = BUNDLER_VERSIONS[bundler];
	const subject = version === undefined ? `this version of ${title}` : `${title} ${version}`;
	throw new UsageError(
		`unplugin-wordpress does not build correctly with ${subject}. It needs ${title} ${oldest} or later: npm install --save-dev ${name}@${newest}`,
	);
}

/** Refuses a bundler that is too old, and has each build warn of a bundler or a Sass that is newer than the tests'. */
export function withVersionCheck(config: BuildConfig, bundler: Bundler, version: string | undefined): BuildConfig {
	requireSupported(bundler, version);
	const check: Feature = {
		name: 'versions',
		plan({ project: { root }, diagnostics }) {
			const [sass] = ['sass-embedded', 'sass'].flatMap((name) => {
				const found = findPackage(name, [root]);
				return found ? { title: 'Sass', package: name, newest: NEWEST_SASS, version: found.version } : [];
			});
			for (const tool of [{ ...BUNDLER_VERSIONS[bundler], version }, sass]) {
				if (!tool?.version || Number.parseInt(tool.version, 10) <= tool.newest) continue;
				const message = `${tool.title} ${tool.version} is newer than this version of unplugin-wordpress, which is tested up to ${tool.title} ${tool.newest}.`;
				const hint = `Try the build on a site, update unplugin-wordpress, or go back: npm install --save-dev ${tool.package}@${tool.newest}`;
				diagnostics.push(diagnoseBuild('build/newer-tool', wholeFile(path.join(root, 'package.json')), message, hint));
			}
			return {};
		},
	};
	return { ...config, features: [...config.features, check] };
}
