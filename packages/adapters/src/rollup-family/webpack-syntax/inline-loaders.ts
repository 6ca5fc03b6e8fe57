import { diagnoseBuild, DiagnosticError, isDependency, locateImport } from '@unplugin-wordpress/core';
import type { FamilyPlugin } from '../plugin-api.ts';

const INLINE_LOADER_RE = /^(?:-?!|[^!?]*-loader(?:\?[^!]*)?!)/;

const QUERIES: Readonly<Record<string, string>> = { raw: '?raw', file: '?url', url: '?inline', worker: '?worker' };

/** Stops at an import such as `file-loader?name=a!./a.js`, for which the bundler would take the loader's own code. */
export const refuseInlineLoaders: NonNullable<FamilyPlugin['resolveId']> = {
	order: 'pre',
	filter: { id: INLINE_LOADER_RE },
	async handler(request, importer) {
		if (importer === undefined) return null;
		// An alias or a plugin may stand in for the loader. @rollup/plugin-commonjs already loads the result, and fails.
		const resolved = await this.resolve(request, importer).catch(() => null);
		if (resolved && !(isDependency(resolved.id) && resolved.id.includes('!'))) return null;

		const file = request.slice(request.lastIndexOf('!') + 1);
		const query = QUERIES[/^[-!]*(\w+)-loader/.exec(request)?.[1] ?? ''];
		const message = 'This import names a webpack loader, which only webpack runs.';
		const hint = query
			? `On Vite, import "${file}${query}".`
			: `Import "${file}", and add a plugin that does what the loader did.`;
		const diagnostic = diagnoseBuild('build/unresolved-import', locateImport(importer, request), message, hint);
		throw new DiagnosticError([diagnostic]);
	},
};
