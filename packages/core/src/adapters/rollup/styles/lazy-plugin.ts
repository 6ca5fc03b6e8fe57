import { isDependency } from '../../../files/find-package.ts';
import { CSS_MODULE_RE, STYLESHEET_RE } from '../../../stylesheets/kinds.ts';
import type { HostPlugin } from '../host.ts';

const WRAPPER_SUFFIX = '.lazy.js';
const WRAPPER_RE = /\.(?:[sp]?css|postcss|sass|less|styl|stylus)\.lazy\.js$/;

/**
 * Stylesheets leave no code behind, so the bundler would drop an `import()` that is there only for them.
 * This keeps its chunk, with which they are then loaded.
 */
export function lazyStylesheetsPlugin(): HostPlugin {
	return {
		name: 'unplugin-wordpress:lazy-stylesheets',
		resolveDynamicImport: {
			order: 'pre',
			async handler(request, importer) {
				const resolved = typeof request === 'string' ? await this.resolve(request, importer) : null;
				if (!resolved || resolved.external || resolved.id.includes('?') || CSS_MODULE_RE.test(resolved.id)) return null;
				if (STYLESHEET_RE.test(resolved.id))
					return { id: resolved.id + WRAPPER_SUFFIX, moduleSideEffects: 'no-treeshake' };
				return isDependency(resolved.id) ? null : { ...resolved, external: false, moduleSideEffects: 'no-treeshake' };
			},
		},
		load: {
			order: 'pre',
			filter: { id: WRAPPER_RE },
			handler: (id) => ({ code: `import ${JSON.stringify(id.slice(0, -WRAPPER_SUFFIX.length))};` }),
		},
	};
}
