import path from 'node:path';
import { type Diagnostic, isFile, resolvePath, wholeFile } from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { listFiles } from './list-files.ts';

/** Where a project's theme.json comes from. */
export interface ThemeSourceLocation {
	/** `partials` if it is generated from a folder, and `file` if it is written by hand. */
	kind: 'file' | 'partials';
	/** The strict theme.json that WordPress reads. One that is generated exists after the first build. */
	file: string;
	/** The files that it is merged from, in order. */
	partials: readonly string[];
}

const DEFAULT_PARTIALS = 'theme-json';

export function partialsFolder(root: string, option: string | false | undefined): string | undefined {
	return option === false ? undefined : resolvePath(root, option ?? DEFAULT_PARTIALS);
}

/** Tells which theme.json source a theme or plugin has, if any. */
export function findThemeSource(
	root: string,
	options: { partials?: string | false | undefined } = {},
): ThemeSourceLocation | undefined {
	const file = path.resolve(root, 'theme.json');
	const folder = partialsFolder(root, options.partials);
	const partials = folder ? listFiles(folder, /^[^.].*\.jsonc?$/i).filter((partial) => partial !== file) : [];
	if (partials.length > 0) return { kind: 'partials', file, partials };
	return isFile(file) ? { kind: 'file', file, partials } : undefined;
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
