import { UsageError } from '../diagnostics/diagnostic.ts';

/** Every version that has a folder in `data/`, oldest first. */
const KNOWN_VERSIONS = ['6.6', '6.7', '6.8', '6.9', '7.0', '7.1'] as const;

export type KnownVersion = (typeof KNOWN_VERSIONS)[number];

/** A WordPress version, such as `'6.8'`. */
export type WordPressVersion = string;

export function knownVersions(): readonly WordPressVersion[] {
	return KNOWN_VERSIONS;
}

export const OLDEST_VERSION: WordPressVersion = KNOWN_VERSIONS[0];
export const NEWEST_VERSION: KnownVersion = KNOWN_VERSIONS.at(-1) ?? KNOWN_VERSIONS[0];

/** Compares versions. Patch numbers and suffixes such as `-RC1` do not count. */
export function isAtLeast(version: string, minimum: string): boolean {
	const [major = 0, minor = 0] = numbersOf(version);
	const [minimumMajor = 0, minimumMinor = 0] = numbersOf(minimum);
	return major === minimumMajor ? minor >= minimumMinor : major > minimumMajor;
}

function numbersOf(version: string): number[] {
	return version.split('.').map((digits) => Number.parseInt(digits, 10));
}

/** The release that a version belongs to: `6.8.3` gives `6.8`, and `7` gives `7.0`. */
export function releaseOf(version: string): string | undefined {
	const match = /^(\d+)(?:\.(\d+))?(?:\.\d+)*(?:-\w+)*$/.exec(version.trim());
	return match ? `${match[1]}.${match[2] ?? 0}` : undefined;
}

/** Whether a version is of a release that came after all that we have data for. */
export function isNewerThanKnown(version: string): boolean {
	const release = releaseOf(version);
	return release !== undefined && !isAtLeast(NEWEST_VERSION, release);
}

/** The recorded version that a user asked for, or the newest if they did not ask or asked for a later one. */
export function resolveVersion(requested: string | undefined): KnownVersion {
	if (requested === undefined || isNewerThanKnown(String(requested))) return NEWEST_VERSION;
	const release = releaseOf(String(requested));
	const known = KNOWN_VERSIONS.find((version) => version === release);
	if (known) return known;
	throw new UsageError(`WordPress "${requested}" is not a known version. Use one of ${knownVersions().join(', ')}.`);
}

/** The target and every later version: a plugin has to run on them all. */
export function supportedVersions(target: WordPressVersion): WordPressVersion[] {
	return knownVersions().slice(knownVersions().indexOf(target));
}

export function listVersions(versions: readonly WordPressVersion[]): string {
	return versions.length > 1 ? `${versions.slice(0, -1).join(', ')} and ${versions.at(-1)}` : versions.join('');
}
