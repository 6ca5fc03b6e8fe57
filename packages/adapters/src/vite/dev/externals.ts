import path from 'node:path';
import {
	type External,
	findNodeModules,
	formatDiagnostic,
	inOrder,
	type TextEdit,
	withoutQuery,
} from '@unplugin-wordpress/core';
import { analyseModule, importGlobal, type ModuleSyntax } from '@unplugin-wordpress/linker';
import type { Plugin } from 'vite';
import { edited } from '../../shared/source-hooks.ts';
import type { Planner } from './planner.ts';
import { WHOLE } from './prebundling.ts';
import { CLIENT_URL, fromSpecifier } from './urls.ts';

/** Each external is a module of ours, so the module graph shows which entries use it. */
const EXTERNAL = '\0external:';
const EXTERNAL_RE = /^\0external:/;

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

	// A `post` transform runs after Vite's import analysis, so it sees compiled code, and the bare imports it adds stay bare.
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
				const edits = readGlobals(analyseModule(code, '_'), isGlobal, (message, at) => this.error(message, at));
				return edited(code, edits, id, true);
			},
		},
	};
	return [resolver, linker];
}

const STAR_EXPORT =
	'The dev server cannot "export *" from a package that the page provides, since only the page knows its exports. Name them: export { a, b } from …';

/**
 * A module can export only names that are known beforehand, and those of a global are not. So its module has the
 * global as the default export, and these edits make importers read their names from that.
 */
function readGlobals(
	{ imports, dynamicImports, exports, starExports }: ModuleSyntax,
	isGlobal: (specifier: string) => boolean,
	fail: (message: string, offset: number) => never,
): TextEdit[] {
	const declarations: string[] = [];
	const wholes = new Map<string, string>();
	const edits = imports.flatMap(({ source, start, end, bindings }, index) => {
		if (!isGlobal(source)) return [];
		if (starExports.includes(source)) fail(STAR_EXPORT, start);
		const whole = `__global${index}`;
		wholes.set(source, whole);
		for (const { name, local } of bindings) if (local) declarations.push(`const ${local} = ${read(whole, name)};`);
		return { start, end, text: `import ${whole} from ${JSON.stringify(source)};` };
	});
	for (const [index, [as, value]] of [...exports].entries()) {
		const whole = typeof value !== 'string' && !value.local && wholes.get(value.source);
		if (!whole) continue;
		const name = `${whole}_${index}`;
		declarations.push(`const ${name} = ${read(whole, value.name)}; export { ${name} as ${JSON.stringify(as)} };`);
	}
	for (const { end } of dynamicImports.filter(({ source }) => isGlobal(source)))
		edits.push({ start: end, end, text: `.then(({ default: whole }) => ${importGlobal('whole')})` });
	// Imports are hoisted, so they apply from the first line on.
	return inOrder(declarations.length > 0 ? [{ start: 0, end: 0, text: declarations.join(' ') }, ...edits] : edits);
}

/** As in a build: a global is its own default, unless it was made from a module that has one. */
function read(whole: string, name: string): string {
	if (name === '*') return whole;
	if (name !== 'default') return `${whole}?.[${JSON.stringify(name)}]`;
	return `${whole}?.__esModule && "default" in ${whole} ? ${whole}.default : ${whole}`;
}
