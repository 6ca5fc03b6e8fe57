import { globalIn } from '@unplugin-wordpress/core';
import type { Compilation, Compiler, Module } from 'webpack';
import { fileOf } from './compilation.ts';
import type { Pass } from './pass.ts';

/** One import of an external. */
export interface ExternalImport {
	request: string;
	importer: string;
	dynamic: boolean;
}

export function addExternals(compiler: Compiler, { session, format, build }: Pass): void {
	const filter = session.settings.externalFilter;
	if (!filter) return;
	new compiler.webpack.ExternalsPlugin('var', ({ request, dependencyType }, callback) => {
		const isScriptImport = request !== undefined && dependencyType !== 'url' && dependencyType !== 'css-import';
		try {
			const external = isScriptImport && filter.test(request) ? build().resolveExternal(request, format) : undefined;
			if (!external) callback();
			else if (external.kind === 'global') callback(null, `var ${globalIn(format, external.expression)}`);
			// Unlike the type `import`, `promise` asks nothing of the browser targets.
			else if (format === 'classic') callback(null, `promise import(${JSON.stringify(external.id)})`);
			// `module-import` keeps each import static or dynamic, as it was written.
			else callback(null, `module-import ${external.id}`);
		} catch (error) {
			callback(error instanceof Error ? error : new Error(String(error)));
		}
	}).apply(compiler);
}

/** The imports of each external module, by its identifier. To be read before modules are concatenated. */
export function readExternalImports(
	compilation: Compilation,
	modules: Iterable<Module>,
): Map<string, ExternalImport[]> {
	const imports = new Map<string, ExternalImport[]>();
	for (const module of modules) {
		if (!(module instanceof compilation.compiler.webpack.ExternalModule)) continue;
		const connections = [...compilation.moduleGraph.getIncomingConnections(module)];
		const list = connections.flatMap(({ dependency, originModule }) => {
			if (!dependency || !('request' in dependency) || typeof dependency.request !== 'string') return [];
			const importer = originModule ? fileOf(originModule) : undefined;
			return [
				{ request: dependency.request, importer: importer ?? '', dynamic: dependency.type.startsWith('import()') },
			];
		});
		imports.set(module.identifier(), list);
	}
	return imports;
}
