import { asProgram, CSS_MODULE_RE, isDependency, readSource, SCRIPT_RE, STYLESHEET_RE } from '@unplugin-wordpress/core';
import type { Program } from 'estree';
import { edited } from '../../shared/source-hooks.ts';
import type { PluginContext, FamilyPlugin } from '../plugin-api.ts';
import { sourceFile } from '../module-graph.ts';

// Stylesheets leave no code behind, so the bundler would drop some of the modules that import them, and with those the CSS.

const WRAPPER_SUFFIX = '.lazy.js';
const WRAPPER_RE = /\.(?:[sp]?css|postcss|sass|less|styl|stylus)\.lazy\.js$/;

/** Matches all code with an import that binds no name, and some more. */
const BARE_IMPORT_RE = /\bimport\s*["'/]/;

/** Keeps the chunk of an `import()` that is there only for stylesheets, with which they are then loaded. */
export function lazyStylesheetsPlugin(): FamilyPlugin {
	return {
		name: 'unplugin-wordpress:lazy-stylesheets',
		resolveDynamicImport: {
			order: 'pre',
			async handler(request, importer) {
				const resolved = typeof request === 'string' ? await this.resolve(request, importer) : null;
				if (!resolved || resolved.external || resolved.id.includes('?') || CSS_MODULE_RE.test(resolved.id)) return null;
				const file = sourceFile(resolved.id);
				if (STYLESHEET_RE.test(file)) return { id: file + WRAPPER_SUFFIX, moduleSideEffects: 'no-treeshake' };
				// A package's barrel file must remain tree-shakeable.
				if (isDependency(resolved.id) && !importsForEffect(resolved.id, this)) return null;
				return { ...resolved, external: false, moduleSideEffects: 'no-treeshake' };
			},
		},
		load: {
			order: 'pre',
			filter: { id: WRAPPER_RE },
			handler: (id) => ({ code: `import ${JSON.stringify(id.slice(0, -WRAPPER_SUFFIX.length))};` }),
		},
	};
}

function importsForEffect(file: string, context: PluginContext): boolean {
	const code = SCRIPT_RE.test(file) ? readSource(file) : '';
	if (!BARE_IMPORT_RE.test(code)) return false;
	try {
		return hasBareImport(asProgram(context.parse(code)));
	} catch {
		// The module is not plain JavaScript yet, and keeping it is the safe guess.
		return true;
	}
}

function hasBareImport({ body }: Program): boolean {
	return body.some((node) => node.type === 'ImportDeclaration' && node.specifiers.length === 0);
}

/**
 * Rollup looks through `export default Imported`, and leaves out a package's module that has no other code. As an
 * expression, the export is the module's own, so the module is bundled whenever the export is used.
 */
export function defaultExportsPlugin(): FamilyPlugin {
	return {
		name: 'unplugin-wordpress:default-exports',
		transform: {
			order: 'post',
			filter: { id: SCRIPT_RE, code: BARE_IMPORT_RE },
			handler(code, id) {
				if (this.getModuleInfo(id)?.moduleSideEffects !== false || !code.includes('default')) return null;
				const program = asProgram(this.parse(code));
				const value = program.body.find((node) => node.type === 'ExportDefaultDeclaration')?.declaration;
				if (value?.type !== 'Identifier' || !hasBareImport(program)) return null;
				return edited(code, [{ start: value.start, end: value.end, text: `(0, ${value.name})` }], id, true);
			},
		},
	};
}
