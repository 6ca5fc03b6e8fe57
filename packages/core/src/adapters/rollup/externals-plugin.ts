import path from 'node:path';
import { findNodeModules } from '../../files/find-package.ts';
import { withoutQuery } from '../file-kinds.ts';
import type { Driver } from './driver.ts';
import type { HostPlugin } from './host.ts';

/** Marks the external that stands for `require()` of a request: its default export is the whole global. */
const REQUIRED = 'required:';
const REQUIRE_SHIM = '\0require-external:';

/** The request behind an import specifier in the output, and whether it was a `require()`. */
export function parseExternalId(id: string): { request: string; isRequired: boolean } {
	const isRequired = id.startsWith(REQUIRED);
	return { request: isRequired ? id.slice(REQUIRED.length) : id, isRequired };
}

/** Keeps externals as bare imports. They become globals when the chunks are linked. */
export function externalsPlugin(driver: Driver, filter: RegExp): HostPlugin {
	return {
		name: 'unplugin-wordpress:externals',
		resolveId: {
			order: 'pre',
			filter: { id: [filter, new RegExp(`^${REQUIRED}`)] },
			async handler(request, importer, options) {
				if (request.startsWith(REQUIRED)) return { id: request, external: true };
				if (importer === undefined || request.startsWith('\0')) return null;

				if (driver.anyExternal(request)) {
					// Rolldown would leave the `require()` in place, so a module of ours turns it into an import.
					if (options.kind === 'require-call') return `${REQUIRE_SHIM}${request}.js`;
					return { id: options.custom?.['node-resolve']?.isRequire ? REQUIRED + request : request, external: true };
				}
				if (/^[./]/.test(request) || path.isAbsolute(request)) return null;

				const file = withoutQuery(importer);
				if (findNodeModules(request, path.dirname(file))) return null;
				const resolved = await this.resolve(request, importer);
				const diagnostic = resolved ? undefined : driver.build.explainUnresolved(request, file);
				if (!diagnostic) return null;
				driver.build.diagnostics.push(diagnostic);
				return { id: request, external: true };
			},
		},
		load: {
			filter: { id: /require-external:/ },
			handler(id) {
				const request = JSON.stringify(REQUIRED + id.slice(REQUIRE_SHIM.length, -'.js'.length));
				return { code: `import value from ${request};\nmodule.exports = value;` };
			},
		},
	};
}
