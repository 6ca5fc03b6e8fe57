import path from 'node:path';
import { isFile } from '@unplugin-wordpress/core';
import { listFiles, type MarkupSource } from './folders.ts';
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
	const stylesheet = readQuietly(path.join(root, 'style.css'));
	const themeName = headerIn(stylesheet, 'Theme Name');
	const plugin = themeName
		? undefined
		: listFiles(root, '*.php')
				.map((name) => readQuietly(path.join(root, name)))
				.find((text) => headerIn(text, 'Plugin Name'));
	const looksLikeTheme =
		isFile(path.join(root, 'theme.json')) ||
		sources.some(({ kind, name }) => kind === 'template-part' || name === 'index.html');
	const slugs = [
		headerIn(plugin ?? stylesheet, 'Text Domain'),
		themeName?.toLowerCase().replaceAll(/\s+/g, '-'),
		path.basename(root),
	];
	return {
		isTheme: themeName !== undefined || (plugin === undefined && looksLikeTheme),
		template: headerIn(stylesheet, 'Template'),
		slugs: slugs.filter((slug) => slug !== undefined),
		isNamed: themeName !== undefined,
	};
}
