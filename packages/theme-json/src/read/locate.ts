import path from 'node:path';
import { type Diagnostic, isFile, listFiles, resolvePath, wholeFile } from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';

/**
 * The files that a project's theme.json is merged from, in order: none if it is written by hand. Returns nothing
 * without a theme.json.
 */
export function findThemeSource(root: string, partialsFolder: string | false): { partials: string[] } | undefined {
	const file = path.resolve(root, 'theme.json');
	const folder = partialsFolder !== false && resolvePath(root, partialsFolder);
	const partials = folder ? listFiles(folder, /^[^.].*\.jsonc?$/i).filter((partial) => partial !== file) : [];
	return partials.length > 0 || isFile(file) ? { partials } : undefined;
}

export const EXPERIMENTAL_HINT =
	'Name the file theme.json and add "version": 3. Move what "global", "defaults" or "root" holds straight into "settings" and "styles", and each block into "settings.blocks" and "styles.blocks".';

export function notFound(root: string): Diagnostic {
	const experimental = path.join(root, 'experimental-theme.json');
	if (isFile(experimental)) {
		const message = 'This file is from the experiments before WordPress 5.8, and WordPress does not read it.';
		return diagnose('theme/experimental-format', wholeFile(experimental), message, EXPERIMENTAL_HINT);
	}
	const hint = 'Create it, or point "root" at the folder of the theme.';
	return diagnose('theme/not-found', wholeFile(path.join(root, 'theme.json')), 'There is no theme.json here.', hint);
}
