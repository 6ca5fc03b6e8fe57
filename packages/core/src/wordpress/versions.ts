import { UsageError } from '../diagnostics/format.ts';
import { loadData } from './data.ts';

/** A WordPress release that core has data for, such as `'6.8'`. */
export type WordPressVersion = string;

/** Every recorded release, oldest first. */
export function knownVersions(): readonly WordPressVersion[] {
	return loadData('versions.json');
}

export function oldestVersion(): WordPressVersion {
	return knownVersions().reduce((oldest, version) => (isAtLeast(oldest, version) ? version : oldest));
}

export function newestVersion(): WordPressVersion {
	return knownVersions().reduce((newest, version) => (isAtLeast(newest, version) ? newest : version));
}

/** Compares releases. Patch numbers and suffixes such as `-RC1` do not count. */
export function isAtLeast(version: string, minimum: string): boolean {
	const [major = 0, minor = 0] = numbersOf(version);
	const [minimumMajor = 0, minimumMinor = 0] = numbersOf(minimum);
	return major === minimumMajor ? minor >= minimumMinor : major > minimumMajor;
}

function numbersOf(version: string): number[] {
	return version.split('.').map((part) => Number.parseInt(part, 10));
}

/** The release that a version belongs to: `6.8.3` gives `6.8`, and `7` gives `7.0`. */
export function releaseOf(version: string): string | undefined {
	const match = /^(\d+)(?:\.(\d+))?(?:\.\d+)*(?:-\w+)*$/.exec(version.trim());
	return match ? `${match[1]}.${match[2] ?? 0}` : undefined;
}

/** The recorded release that a user asked for, or the newest if they did not ask. */
export function resolveVersion(requested: string | undefined): WordPressVersion {
	if (requested === undefined) return newestVersion();
	const release = releaseOf(String(requested));
	if (release !== undefined && knownVersions().includes(release)) return release;
	throw new UsageError(`WordPress "${requested}" is not a known version. Use one of ${knownVersions().join(', ')}.`);
}
