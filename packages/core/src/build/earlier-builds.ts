import { existsSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { isFile, toPosix } from '../files/paths.ts';
import { readSource } from '../files/read-text.ts';
import { configFileNames } from '../project/config-files.ts';
import { type BuildIdentity, type BuildRecord, fingerprint, type NewBuild } from './output-record.ts';

/** The fingerprints of the config files in a folder, which are alike in every checkout. */
export function fingerprintConfigs(folder: string): Record<string, string> {
	const names = configFileNames().filter((name) => isFile(path.join(folder, name)));
	const textOf = (name: string): string =>
		toPosix(readSource(path.join(folder, name)))
			.replaceAll(toPosix(folder), '')
			.replaceAll('\r', '');
	return Object.fromEntries(names.sort().map((name) => [name, fingerprint(textOf(name))]));
}

/**
 * The earlier builds in an output folder whose place a new build takes. Several configs may share the folder, so a
 * build is kept for as long as it holds something that the new one does not make. To keep a stale file does less harm
 * than to remove one that a site needs. `last` is the build that the same watcher has made before.
 */
export function replacedBuilds(
	builds: readonly BuildRecord[],
	next: NewBuild,
	outDir: string,
	last?: BuildIdentity,
): BuildRecord[] {
	const [only] = builds.length === 1 ? builds : [];
	// With one build in the folder, an edit to the config is what has dropped an entry.
	if (only && isFromEditedConfig(only, next.identity)) return [only];
	const isLast = ({ identity }: BuildRecord): boolean =>
		last?.name === next.identity.name && isDeepStrictEqual(identity, last);
	const covered = builds.filter((build) => isLast(build) || isCovered(build, next.identity, outDir));
	return covered.length > 0 ? covered : closestOfOlderFormat(builds, next);
}

function isFromEditedConfig({ identity }: BuildRecord, { configs }: BuildIdentity): boolean {
	return Object.entries(identity?.configs ?? {}).some(([name, print]) => configs[name] !== print);
}

/** Whether each entry and block of the earlier build is built again, or has lost its source or its output. */
function isCovered({ identity, files }: BuildRecord, next: BuildIdentity, outDir: string): boolean {
	if (identity?.name !== next.name || identity.features.some((name) => !next.features.includes(name))) return false;
	const isGone = (file: string): boolean => !existsSync(path.resolve(outDir, file));
	return Object.entries(identity.sources).every(
		([output, source]) =>
			Object.hasOwn(next.sources, output) || isGone(source) || (files.has(output) && isGone(output)),
	);
}

/** Formats 1 and 2 list only files, so a config takes over the build that has most files in common with it. */
function closestOfOlderFormat(builds: readonly BuildRecord[], next: BuildRecord): BuildRecord[] {
	const likeness = ({ files }: BuildRecord): number => {
		const common = [...files.keys()].filter((file) => next.files.has(file) && file !== 'register.php').length;
		return common / (files.size + next.files.size - common);
	};
	return builds
		.filter((build) => !build.identity && (likeness(build) > 0 || (builds.length === 1 && !build.config)))
		.sort((a, b) => likeness(b) - likeness(a))
		.slice(0, 1);
}
