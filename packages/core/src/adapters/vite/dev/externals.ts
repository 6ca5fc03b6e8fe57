import path from 'node:path';
import type { Plugin } from 'vite';
import type { External } from '../../../build/part.ts';
import { editWithMap } from '../../../code/code.ts';
import { formatDiagnostic } from '../../../diagnostics/format.ts';
import { findNodeModules } from '../../../files/find-package.ts';
import { withoutQuery } from '../../file-kinds.ts';
import type { HostPlugin } from '../../rollup/host.ts';
import { asProgram } from '../../rollup/link/syntax.ts';
import { CLIENT_URL } from './client-plugin.ts';
import { readGlobals } from './global-imports.ts';
import type { Planner } from './planner.ts';
import { fromSpecifier } from './urls.ts';

/** Each external is a module of ours, so the module graph shows which entries use it. */
const EXTERNAL = '\0external:';
const EXTERNAL_RE = /^\0external:/;

/** What a pre-bundled package imports in place of an external. Its default export is the whole of that. */
const WHOLE = 'whole-external:';
const COMMONJS_SHIM = '\0commonjs-external:';

/** The request behind the id of an external's module. */
export function externalRequest(id: string): string | undefined {
	return id.startsWith(EXTERNAL) ? id.slice(EXTERNAL.length) : undefined;
}

export function externalsPlugins(planner: Planner, filter: RegExp, hasClient: boolean): Plugin[] {
	const externalOf = (id: string): External | undefined => {
		const request = externalRequest(id);
		return request === undefined ? undefined : planner.external(request);
	};

	const resolver: Plugin = {
		name: 'unplugin-wordpress:externals',
		resolveId: {
			order: 'pre',
			filter: { id: [filter, EXTERNAL_RE, new RegExp(WHOLE)] },
			async handler(request, importer) {
				if (request.startsWith(EXTERNAL) || request.startsWith(`\0${WHOLE}`)) return request;
				if (request.startsWith(WHOLE)) return `\0${request}`;
				if (importer === undefined || /^[./\0]/.test(request) || path.isAbsolute(request)) return null;
				if (planner.external(request)) return EXTERNAL + request;

				const file = withoutQuery(importer);
				if (findNodeModules(request, path.dirname(file)) || (await this.resolve(request, importer))) return null;
				const diagnostic = planner.build.explainUnresolved(request, file);
				return diagnostic && this.error(formatDiagnostic(diagnostic, planner.session.project.root));
			},
		},
		load: {
			order: 'pre',
			filter: { id: [EXTERNAL_RE, new RegExp(`^\0${WHOLE}`)] },
			handler(id) {
				if (!id.startsWith(EXTERNAL)) {
					return `import * as all from ${JSON.stringify(id.slice(WHOLE.length + 1))};\nexport default all;`;
				}
				const external = externalOf(id);
				if (external?.kind !== 'global') return '';
				if (!hasClient) return `export default ${external.expression};`;
				const request = JSON.stringify(externalRequest(id));
				return `import { provide } from '${CLIENT_URL}';\nexport default provide(${request}, ${external.expression});`;
			},
		},
	};

	// It runs once Vite has turned the imports into URLs, so it sees every language, and its bare imports stay bare.
	const linker: Plugin = {
		name: 'unplugin-wordpress:link-externals',
		transform: {
			order: 'post',
			handler(code, id) {
				const own = externalOf(id);
				if (own?.kind === 'module') {
					const source = JSON.stringify(own.id);
					const text = `import * as all from ${source};\nexport * from ${source};\nexport default all.default;`;
					return { code: text, map: { mappings: '' } };
				}
				if (!code.includes(EXTERNAL.replace('\0', '__x00__'))) return null;
				const isGlobal = (specifier: string): boolean =>
					externalOf(fromSpecifier(specifier, this.environment.config))?.kind === 'global';
				const edits = readGlobals(asProgram(this.parse(code)), isGlobal, (message, at) => this.error(message, at));
				if (edits.length === 0) return null;
				const { text, map } = editWithMap(code, edits, id);
				return { code: text, map };
			},
		},
	};
	return [resolver, linker];
}

/** Gives packages each external as a CommonJS module, which they can both `import` from and `require()`. */
export function prebundlePlugin(planner: Planner, filter: RegExp): HostPlugin {
	return {
		name: 'unplugin-wordpress:prebundle-externals',
		resolveId: {
			order: 'pre',
			filter: { id: [filter, new RegExp(`^${WHOLE}`)] },
			handler(request, importer) {
				if (request.startsWith(WHOLE)) return { id: request, external: true };
				return importer !== undefined && planner.external(request) ? `${COMMONJS_SHIM}${request}.js` : null;
			},
		},
		load: {
			filter: { id: /commonjs-external:/ },
			handler(id) {
				const source = JSON.stringify(WHOLE + id.slice(COMMONJS_SHIM.length, -'.js'.length));
				return { code: `import whole from ${source};\nmodule.exports = whole;` };
			},
		},
	};
}
