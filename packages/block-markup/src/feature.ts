import { type Feature, resolvePath, resolveTarget } from '@unplugin-wordpress/core';
import { markupFolders } from './project/folders.ts';

/** Checks templates, parts and patterns in every build. `parentFolder` is relative to the theme's own. */
export function markupFeature(version: string | undefined, parentFolder: string | undefined): Feature {
	return {
		name: 'markup',
		async plan({ project, header, blocks, theme, diagnostics, watchFolder }) {
			const root = project.themeRoot;
			const folders = markupFolders(root);
			if (folders.length === 0) return {};
			folders.forEach(watchFolder);
			const { checkMarkup } = await import('./checks/index.ts');
			const wordpress = resolveTarget(header, version).version;
			const parent = parentFolder && resolvePath(root, parentFolder);
			const documents = blocks.map(({ document }) => document);
			const options = { root, wordpress, parent, blocks: documents, explainPreset: theme?.explainPreset };
			for (const found of checkMarkup(options)) {
				// The output does not depend on these files, so an error in one fails `check` and no build.
				diagnostics.push(project.check ? found : { ...found, severity: 'warning' });
			}
			return {};
		},
	};
}
