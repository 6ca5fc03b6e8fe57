import path from 'node:path';
import { type Feature, readBlocks, resolvePath } from '@unplugin-wordpress/core';
import type { ResolvedThemeOptions } from '../options.ts';
import { findThemeSource, notFound } from '../read/locate.ts';
import { themeModules } from './virtual-modules.ts';

export interface ThemeFeatureOptions extends ResolvedThemeOptions {
	/** Whether a project without a theme.json is an error. */
	expectsTheme: boolean;
	/** Where the project's blocks are, if this build does not build them. */
	blocksFolder: string | undefined;
}

/** Compiles theme.json to stylesheets and tokens. */
export function themeFeature(options: ThemeFeatureOptions): Feature {
	return {
		name: 'theme',
		removesStaleFiles: true,
		async plan(context) {
			const root = context.project.themeRoot;
			if (options.partials !== false) context.watchFolder(resolvePath(root, options.partials));
			if (findThemeSource(root, options.partials) ?? options.parent ?? options.layers[0]) {
				const blocks = context.blocks.map(({ document }) => document.value);
				if (options.blocksFolder !== undefined) {
					context.watchFolder(path.join(root, options.blocksFolder));
					blocks.push(...readBlocks(path.join(root, options.blocksFolder), []).map(({ value }) => value));
				}
				// Most plugins have no theme.json, and should not wait for the compiler to load.
				return (await import('./plan.ts')).planTheme(context, root, options, blocks);
			}
			const refuse = (): undefined => void context.diagnostics.push(notFound(root));
			context.watchFile(path.join(root, 'theme.json'));
			if (options.expectsTheme) refuse();
			return { virtualModules: themeModules(refuse, refuse) };
		},
	};
}
