import { readFileSync } from 'node:fs';
import path from 'node:path';
import { runInNewContext } from 'node:vm';
import { isText, tokenise } from '@unplugin-wordpress/core';

/**
 * The packages that a version lets use its private APIs. It keeps that list to itself, so each string in its script is
 * tried.
 */
export function recordPrivateApis(wordpressDir: string): string[] {
	const code = readFileSync(path.join(wordpressDir, 'wp-includes/js/dist/private-apis.js'), 'utf8');
	const strings = new Set([...tokenise(code)].filter(isText).map(({ value }) => value.slice(1, -1)));
	const optIn: (consent: string, name: string) => unknown = runInNewContext(
		`var window = this; ${code}\n;wp.privateApis.__dangerousOptInToUnstableAPIsOnlyForCoreModules`,
	);
	const isAccepted = (consent: string, name: string): boolean => {
		try {
			return Boolean(optIn(consent, name));
		} catch {
			return false;
		}
	};
	const allowed = [...strings].filter((name) => [...strings].some((consent) => isAccepted(consent, name)));
	if (allowed.length === 0) throw new Error('wp.privateApis accepted no package, so its opt-in must have changed.');
	return allowed.sort();
}
