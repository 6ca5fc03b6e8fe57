import path from 'node:path';
import { STYLESHEET_RE } from '@unplugin-wordpress/core';
import type { Compilation, Module, ModuleGraphConnection } from 'webpack';
import { describeBabel } from './describe-babel.ts';
import { findExtractionPlugins } from './describe-config.ts';
import type { BuildResults, EntryDescription, ExternalDescription } from './description.ts';
import { field, loaderName, projectPath, textsOf } from './inspect.ts';

/** Each module with the imports that lead to it, from before webpack concatenates modules. */
export type Imports = Map<Module, ModuleGraphConnection[]>;

/** What went into a build and came out of it. The modules are asked, since a config has rules and externals that nothing uses. */
export function describeBuild(compilation: Compilation, imports: Imports): BuildResults {
	const { moduleGraph, compiler } = compilation;
	const modules = [...imports.keys()].filter((module) => module instanceof compiler.webpack.NormalModule);
	const fileOf = (module: unknown): string => projectPath(String(field(module, 'resource') ?? ''));
	const inProject = (files: Iterable<string> = []): string[] =>
		Array.from(files, (file) => projectPath(compiler.outputPath, file));
	const emitted = compilation.getAssets().flatMap(({ name, info }) =>
		textsOf(info.sourceFilename).map((source) => ({
			source: projectPath(compiler.context, source),
			file: projectPath(compiler.outputPath, name.replace(/#.*/, '')),
			isCopy: Boolean(info['copied']),
		})),
	);
	const sass = modules.flatMap(({ loaders }) => loaders).find(({ loader }) => loaderName(loader) === 'sass-loader');
	const loadPaths = ['loadPaths', 'includePaths'].flatMap((key) => textsOf(field(sass, 'options', 'sassOptions', key)));

	const requests: Record<string, string> = {};
	for (const module of modules) {
		for (const { dependency, resolvedOriginModule: origin } of imports.get(module) ?? []) {
			const [request] = textsOf(field(dependency, 'request'));
			if (request === undefined || request.includes('!')) continue;
			// A URL is relative without a leading dot, and would pass for a package's name.
			const isUrl = dependency?.category === 'url' && path.resolve(origin?.context ?? '', request) === module.resource;
			if (!isUrl) requests[request] = fileOf(module);
		}
	}

	return {
		entries: Array.from(compilation.entries, ([name, { dependencies, options }]) => {
			const entrypoint = compilation.entrypoints.get(name);
			return {
				name,
				sources: dependencies.map((dependency) => fileOf(moduleGraph.getResolvedModule(dependency))),
				script: inProject(entrypoint?.getEntrypointChunk().files).find((file) => /\.[cm]?js$/.test(file)),
				stylesheets: inProject(entrypoint?.getFiles()).filter((file) => /(?<!-rtl)\.css$/.test(file)),
				library: describeLibrary(options.library ?? compilation.outputOptions.library, name),
			};
		}),
		lazyFiles: inProject([...compilation.chunks].flatMap((chunk) => (chunk.canBeInitial() ? [] : [...chunk.files]))),
		assets: modules
			.filter(({ type, resource }) => type.startsWith('asset') && !resource.startsWith('data:'))
			.map((module) => ({
				source: fileOf(module),
				type: module.type,
				file: emitted.find(({ source, isCopy }) => !isCopy && source === fileOf(module))?.file,
				isImportedByScript: (imports.get(module) ?? []).some(
					({ resolvedOriginModule }) => !STYLESHEET_RE.test(fileOf(resolvedOriginModule)),
				),
			})),
		copied: emitted.filter(({ isCopy }) => isCopy),
		loaders: modules
			.filter(({ loaders }) => loaders.length > 0)
			.map((module) => ({ file: fileOf(module), names: module.loaders.map(({ loader }) => loaderName(loader)) })),
		externals: describeExternals(compilation, imports),
		requests,
		sass: {
			additionalData: textsOf(field(sass, 'options', 'additionalData'))[0],
			loadPaths: loadPaths.length > 0 ? loadPaths.map((folder) => projectPath(folder)) : undefined,
		},
		babel: describeBabel(modules),
		inputs: Array.from(compilation.fileDependencies, (file) => projectPath(file)),
	};
}

function describeLibrary(library: unknown, entryName: string): EntryDescription['library'] {
	const type = field(library, 'type');
	if (typeof type !== 'string' || type === 'module') return undefined;
	const steps = textsOf(field(library, 'name', 'root') ?? field(library, 'name'));
	const name = steps.map((step) => step.replaceAll('[name]', entryName));
	return { type, name, export: textsOf(field(library, 'export')) };
}

function describeExternals({ compiler }: Compilation, imports: Imports): ExternalDescription[] {
	const plugins = findExtractionPlugins(compiler.options.plugins);
	return [...imports].flatMap(([module, connections]) => {
		if (!(module instanceof compiler.webpack.ExternalModule)) return [];
		const { userRequest, request: given } = module;
		const plugin = plugins.findLast(({ externalizedDeps }) => externalizedDeps.has(userRequest));
		const handle = plugin?.mapRequestToDependency?.(userRequest);
		const isCode = /^(?:var|assign)$/.test(module.externalType);
		const target = textsOf(field(given, 'root') ?? field(given, 'this') ?? field(given, 'window') ?? given);
		// Requests for one global share a module, and all get the handle of the first.
		const others = connections.flatMap(({ dependency }) => textsOf(field(dependency, 'request')));
		return Array.from(new Set([userRequest, ...others]), (request) => ({ request, target, isCode, handle }));
	});
}
