import { knownVersions, type WordPressVersion } from '@unplugin-wordpress/core';

/** The target and every later release: a plugin has to run on them all. */
export function supportedVersions(target: WordPressVersion): WordPressVersion[] {
	return knownVersions().slice(knownVersions().indexOf(target));
}

export function listVersions(versions: readonly WordPressVersion[]): string {
	return versions.length > 1 ? `${versions.slice(0, -1).join(', ')} and ${versions.at(-1)}` : versions.join('');
}
