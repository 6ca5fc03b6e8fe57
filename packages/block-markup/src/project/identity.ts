import path from 'node:path';
import { isFile, readProjectHeader } from '@unplugin-wordpress/core';
import type { MarkupSource } from './list.ts';
import { headerIn, readQuietly } from './headers.ts';

/** What a project's own files say that it is. */
export interface Identity {
	/** A plugin's markup relies on whichever theme is active. */
	isTheme: boolean;
	/** The folder name of its parent theme. */
	template: string | undefined;
	/** The folder names that it may be installed under. */
	slugs: readonly string[];
	/** Whether a header backs those names. A checkout's folder alone can have any. */
	isNamed: boolean;
}

export function identify(root: string, sources: readonly MarkupSource[]): Identity {
	const header = readProjectHeader(root);
	const looksLikeTheme =
		isFile(path.join(root, 'theme.json')) ||
		sources.some(({ kind, name }) => kind === 'template-part' || name === 'index.html');
	const slugs = [
		header?.field('Text Domain'),
		header?.field('Theme Name')?.toLowerCase().replaceAll(/\s+/g, '-'),
		path.basename(root),
	];
	return {
		isTheme: header ? header.kind === 'theme' : looksLikeTheme,
		template: headerIn(readQuietly(path.join(root, 'style.css')), 'Template'),
		slugs: slugs.filter((slug) => slug !== undefined),
		isNamed: header !== undefined,
	};
}
