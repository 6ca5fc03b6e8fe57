import { DiskCache, hashContents } from '@unplugin-wordpress/core';
import type { DepOptimizationOptions, UserConfig } from 'vite';
import { loadRequireShim, requireShim } from '../../rollup-family/externals.ts';
import type { FamilyPlugin } from '../../rollup-family/plugin-api.ts';
import type { Planner } from './planner.ts';
import { prebundleCompat } from './webpack-syntax.ts';

/** What a pre-bundled package imports in place of an external. Its default export is the whole of that. */
export const WHOLE = 'whole-external:';

/** The options of Vite's dependency optimizer. */
export function prebundlingOptions(planner: Planner, config: UserConfig): DepOptimizationOptions {
	const { project, settings } = planner.session;
	const compat = prebundleCompat(config);
	// Vite's cache cannot tell when an import in a package has become external, or has ceased to be. So that is recorded.
	const cache = new DiskCache<[request: string, isExternal: boolean][]>(project.root, 'externals');
	const before = cache.get('answers', '') ?? [];
	const isOutdated = before.some(([request, was]) => was !== Boolean(planner.external(request)));
	const answers = new Map(isOutdated ? [] : before);
	const save = (): void => {
		cache.set('answers', '', [...answers], project.root);
		cache.save();
	};
	if (isOutdated) save();

	/** Gives packages each external as a CommonJS module, which they can both `import` from and `require()`. */
	const externalsPlugin = (filter: RegExp): FamilyPlugin => ({
		// Vite's cache does follow the names of plugins.
		name: `unplugin-wordpress:prebundle-externals-${hashContents([filter.source], 8)}`,
		resolveId: {
			order: 'pre',
			filter: { id: [filter, new RegExp(`^${WHOLE}`)] },
			handler(request, importer) {
				if (request.startsWith(WHOLE)) return { id: request, external: true };
				if (importer === undefined) return null;
				answers.set(request, Boolean(planner.external(request)));
				return answers.get(request) ? requireShim(request) : null;
			},
		},
		load: loadRequireShim(WHOLE),
		buildEnd: save,
	});

	return {
		force: config.optimizeDeps?.force ?? isOutdated,
		rolldownOptions: {
			moduleTypes: { '.js': 'jsx' },
			transform: { define: compat.define },
			plugins: [compat.plugin, settings.externalFilter && externalsPlugin(settings.externalFilter)],
		},
	};
}
