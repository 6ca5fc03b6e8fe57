import path from 'node:path';
import { STYLESHEET_RE } from '@unplugin-wordpress/core';
import type { Compilation } from 'webpack';
import { describeBabel } from './describe-babel.ts';
import { findExtractionPlugins } from './describe-config.ts';
import type { BuildDescription, EntryDescription, ExternalDescription } from './description.ts';
import { field, loaderName, projectPath, textsOf } from './inspect.ts';

type Modules = Pick<BuildDescription, 'entries' | 'assets' | 'loaders' | 'externals' | 'requests' | 'sass' | 'babel'>;
type Files = Pick<BuildDescription, 'entries' | 'assets' | 'lazyFiles' | 'copied' | 'inputs'>;

const STYLE_FILE_RE = /(?<!-rtl)\.css$/;

/** What went into a build. It is read from the modules, since a config has rules and externals that nothing uses. */
export function describeModules(compilation: Compilation): Modules {
	const { moduleGraph, compiler } = compilation;
	const modules = [...compilation.modules].filter((module) => module instanceof compiler.webpack.NormalModule);
	const fileOf = (module: unknown): string => projectPath(String(field(module, 'resource') ?? ''));
	const sass = modules
		.flatMap(({ loaders }) => loaders)
		.find(({ loader }) => loaderName(loader) === 'sass-loader')?.options;
	const [additionalData] = textsOf(field(sass, 'additionalData'));
	const loadPaths = ['loadPaths', 'includePaths'].flatMap((key) => textsOf(field(sass, 'sassOptions', key)));

	const requests: Record<string, string> = {};
	for (const module of modules) {
		for (const { dependency, originModule } of moduleGraph.getIncomingConnections(module)) {
			for (const request of textsOf(field(dependency, 'request'))) {
				// A URL is relative without a leading dot, and would pass for a package's name.
				const isUrl =
					dependency?.category === 'url' && path.resolve(originModule?.context ?? '', request) === module.resource;
				if (!request.includes('!') && !isUrl) requests[request] = fileOf(module);
			}
		}
	}

	return {
		entries: Array.from(compilation.entries, ([name, { dependencies, options }]) => ({
			name,
			sources: dependencies.map((dependency) => fileOf(moduleGraph.getResolvedModule(dependency))),
			script: undefined,
			stylesheets: [],
			library: describeLibrary(options.library ?? compilation.outputOptions.library, name),
		})),
		assets: modules
			.filter(({ type, resource }) => type.startsWith('asset') && !resource.startsWith('data:'))
			.map((module) => ({
				source: fileOf(module),
				type: module.type,
				file: undefined,
				isImportedByScript: [...moduleGraph.getIncomingConnections(module)].some(
					({ originModule }) => !STYLESHEET_RE.test(fileOf(originModule)),
				),
			})),
		loaders: modules
			.filter(({ loaders }) => loaders.length > 0)
			.map((module) => ({ file: fileOf(module), names: module.loaders.map(({ loader }) => loaderName(loader)) })),
		externals: describeExternals(compilation),
		requests,
		sass: {
			...(additionalData && { additionalData }),
			...(loadPaths.length > 0 && { loadPaths: loadPaths.map((folder) => projectPath(folder)) }),
		},
		babel: describeBabel(modules),
	};
}

function describeLibrary(library: unknown, entryName: string): EntryDescription['library'] {
	const type = field(library, 'type');
	if (typeof type !== 'string' || type === 'module') return undefined;
	const name = textsOf(field(library, 'name', 'root') ?? field(library, 'name'));
	return {
		type,
		name: name.map((step) => step.replaceAll('[name]', entryName)),
		export: textsOf(field(library, 'export')),
	};
}

function describeExternals({ modules, moduleGraph, compiler }: Compilation): ExternalDescription[] {
	const plugins = findExtractionPlugins(compiler.options.plugins);
	return [...modules]
		.filter((module) => module instanceof compiler.webpack.ExternalModule)
		.flatMap((module) => {
			const { userRequest, request: given } = module;
			const handle = plugins.map((plugin) => handleFrom(plugin, userRequest)).findLast(Boolean);
			const isCode = /^(?:var|assign)$/.test(module.externalType);
			const target = textsOf(field(given, 'root') ?? field(given, 'this') ?? field(given, 'window') ?? given);
			// Requests for one global share a module, and all get the handle of the first.
			const others = [...moduleGraph.getIncomingConnections(module)].flatMap(({ dependency }) =>
				textsOf(field(dependency, 'request')),
			);
			return Array.from(new Set([userRequest, ...others]), (request) => ({ request, target, isCode, handle }));
		});
}

function handleFrom(plugin: unknown, request: string): string | undefined {
	const [extracted, toHandle] = [field(plugin, 'externalizedDeps'), field(plugin, 'mapRequestToDependency')];
	const isExtracted = extracted instanceof Set && extracted.has(request) && typeof toHandle === 'function';
	return isExtracted ? String(toHandle.call(plugin, request)) : undefined;
}

/** What came out of a build. */
export function describeFiles(compilation: Compilation, { entries, assets }: Modules): Files {
	const { outputPath, context } = compilation.compiler;
	const inProject = (files: Iterable<string>): string[] => Array.from(files, (file) => projectPath(outputPath, file));
	const emitted = compilation.getAssets().flatMap(({ name, info }) =>
		textsOf(info.sourceFilename).map((source) => ({
			source: projectPath(context, source),
			file: projectPath(outputPath, name.replace(/#.*/, '')),
			isCopy: Boolean(info['copied']),
		})),
	);
	return {
		entries: entries.map((entry) => {
			const entrypoint = compilation.entrypoints.get(entry.name);
			const script = inProject(entrypoint?.getEntrypointChunk().files ?? []).find((file) => /\.[cm]?js$/.test(file));
			return {
				...entry,
				script,
				stylesheets: inProject(entrypoint?.getFiles() ?? []).filter((file) => STYLE_FILE_RE.test(file)),
			};
		}),
		assets: assets.map((asset) => ({
			...asset,
			file: emitted.find(({ source, isCopy }) => !isCopy && source === asset.source)?.file,
		})),
		lazyFiles: inProject([...compilation.chunks].flatMap((chunk) => (chunk.canBeInitial() ? [] : [...chunk.files]))),
		copied: emitted.filter(({ isCopy }) => isCopy).map(({ source, file }) => ({ source, file })),
		inputs: Array.from(compilation.fileDependencies, (file) => projectPath(file)),
	};
}
