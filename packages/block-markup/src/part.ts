import { type JsonDocument, type Part, resolvePath, resolveTarget } from '@unplugin-wordpress/core';
import { markupFolders } from './project/folders.ts';

interface MarkupPartOptions {
	wordpress?: string | undefined;
	/** The parent theme's folder, relative to the root. */
	parent?: string | undefined;
}

/** Checks templates, parts and patterns in every build. `blocks` gives those that an earlier part has read. */
export function markupPart(options: MarkupPartOptions, blocks: () => readonly JsonDocument[]): Part {
	return {
		name: 'markup',
		async plan({ project: { root }, diagnostics, watchFolder }) {
			const folders = markupFolders(root);
			if (folders.length === 0) return {};
			folders.forEach(watchFolder);
			const { checkMarkup } = await import('./checks/index.ts');
			const wordpress = resolveTarget(root, options.wordpress).version;
			const parent = options.parent && resolvePath(root, options.parent);
			diagnostics.push(...checkMarkup({ root, wordpress, parent, blocks: blocks() }));
			return {};
		},
	};
}
