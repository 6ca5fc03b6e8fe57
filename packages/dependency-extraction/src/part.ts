import type { Part } from '@unplugin-wordpress/core';
import { externalFilter } from './externals/resolve.ts';
import { type DependencyOptions, validateDependencyOptions } from './options.ts';
import type { DependencyWiring } from './plan.ts';

/** Babel's WordPress preset and prebuilt packages leave it where code needs `wp-polyfill`. */
const POLYFILL_MARKER = '/* wp:polyfill */';

/** Makes what WordPress ships external, and writes an asset file for each script. */
export function dependenciesPart(options: DependencyOptions, wiring: DependencyWiring = {}): Part {
	validateDependencyOptions(options);
	const { modules, root, checks } = options;
	return {
		name: 'dependencies',
		root,
		checks,
		configure: () => ({
			externalFilter: externalFilter(options),
			marker: POLYFILL_MARKER,
			...(modules !== undefined && {
				isModuleEntry: (name) => (typeof modules === 'boolean' ? modules : modules.includes(name)),
			}),
		}),
		plan: async (context) => (await import('./plan.ts')).planDependencies(context, options, wiring),
	};
}
