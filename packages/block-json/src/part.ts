import type { Part } from '@unplugin-wordpress/core';
import { type BlockOptions, validateBlockOptions } from './options.ts';
import type { BlockWiring } from './plan.ts';

/** Builds every block of the source folder, and writes the manifest. */
export function blocksPart(options: BlockOptions, wiring: BlockWiring = {}): Part {
	validateBlockOptions(options);
	return {
		name: 'blocks',
		root: options.root,
		checks: options.checks,
		removesStaleFiles: true,
		configure: () => ({ jsonFilter: /[\\/]block\.json$/ }),
		plan: async (context) => (await import('./plan.ts')).planBlocks(context, options, wiring),
	};
}
