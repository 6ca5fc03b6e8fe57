import { type Build, hashContents, type ScriptFormat, STYLESHEET_RE, VIRTUAL_RE } from '@unplugin-wordpress/core';
import type { Compilation, Compiler, Module } from 'webpack';
import { sourceHooks, type SourceHost, virtualId } from '../shared/source-hooks.ts';
import { SCRIPT_ASSET_RE } from './assets.ts';

// All that relies on the internals of webpack, Rspack or unplugin is in this file.
// `test/workarounds.test.ts` fails when a patch no longer applies.

/**
 * unplugin puts its rules first, so that its loaders run after all others, and makes JavaScript of every module that
 * `load` takes. Ours have to see a source as it was written, and they load JSON and CSS too.
 */
export function applySourceHooks(compiler: Compiler, host: SourceHost): void {
	const { rules } = compiler.options.module;
	const before = rules.length;
	const plugin: { apply(compiler: object): void } =
		'rspack' in compiler ? sourceHooks.rspack(host) : sourceHooks.webpack(host);
	plugin.apply(compiler);
	for (const rule of rules.splice(0, rules.length - before)) {
		if (rule && rule !== '...') delete rule.type;
		rules.push(rule);
	}
}

/**
 * webpack takes `virtual:` for a URL scheme, and never asks a resolver about it. So such an import is pointed at a file
 * that exists, under the name of the virtual module. https://github.com/unjs/unplugin/issues/451
 */
export function resolveVirtualModules(compiler: Compiler, root: string, anyFile: string, build: () => Build): void {
	new compiler.webpack.NormalModuleReplacementPlugin(VIRTUAL_RE, (data) => {
		if (!build().virtualModule(data.request)) return;
		const name = virtualId(root, data.request) + (STYLESHEET_RE.test(data.request) ? '' : '.js');
		data.request = `${name}!=!${anyFile}?/@${data.request}`;
	}).apply(compiler);
}

/** Keeps the bundler from writing some assets. webpack warns of changes to its own list by now, so it gets a copy. */
export function withholdAssets(compilation: Compilation, files: Iterable<string>): void {
	if (!('rspack' in compilation.compiler)) compilation.assets = { ...compilation.assets };
	for (const file of files) compilation.deleteAsset(file);
}

/** Rspack would write `icons.svg#star` as a file of that name. */
export function dropFragments(compilation: Compilation): void {
	for (const name of Object.keys(compilation.assets).filter((one) => one.includes('#'))) {
		const file = name.replace(/\??#[^/]*$/, '');
		const { source, info } = compilation.getAsset(name) ?? {};
		if (file === name || !source || !info?.sourceFilename) continue;
		compilation.deleteAsset(name);
		if (!compilation.getAsset(file)) compilation.emitAsset(file, source, info);
	}
}

/**
 * Rspack calls JavaScript for every chunk or runtime module once a runtime hook is tapped, which with many entries takes
 * longer than the rest of a rebuild. So the hooks for lazy chunks are tapped only when there are any.
 */
function whenLazy(compilation: Compilation, tap: () => void): void {
	compilation.hooks.optimizeTree.tapPromise('unplugin-wordpress', async () => {
		if ([...compilation.chunks].some((chunk) => !chunk.isOnlyInitial())) tap();
	});
}

/**
 * Makes the runtime load a lazy chunk's RTL stylesheet on right-to-left pages. A URL without a version takes the
 * query of the running script, which changes with all of its chunks.
 */
export function adjustLazyStylesheetUrls(compilation: Compilation, format: ScriptFormat, rtl: boolean): void {
	const { RuntimeGlobals, RuntimeModule } = compilation.compiler.webpack;
	const scriptUrl = format === 'module' ? 'import.meta.url' : '(self.document && document.currentScript || {}).src';

	const nativeName = RuntimeGlobals.getChunkCssFilename.split('.').at(-1);

	class LazyStylesheetUrls extends RuntimeModule {
		override generate(): string {
			// The first is the name in native CSS, and the second that in the extraction plugins.
			return `${separateTags(RuntimeGlobals.ensureChunk)}
			['${nativeName}', 'miniCssF'].forEach(function (name) {
				var fileOf = ${RuntimeGlobals.require}[name], query = /\\?.*|$/.exec(${scriptUrl} || '')[0];
				if (fileOf) ${RuntimeGlobals.require}[name] = function (id) {
					var file = fileOf(id);
					${rtl ? `if (document.dir === 'rtl') file = file.replace(/\\.css(?=\\?|$)/, '-rtl.css');` : ''}
					return file.indexOf('?') < 0 ? file + query : file;
				};
			});`;
		}
	}

	whenLazy(compilation, () =>
		compilation.hooks.runtimeRequirementInTree
			.for(RuntimeGlobals.ensureChunkHandlers)
			.tap('unplugin-wordpress', (chunk) => {
				compilation.addRuntimeModule(chunk, new LazyStylesheetUrls('lazy stylesheet URLs', RuntimeModule.STAGE_ATTACH));
			}),
	);
}

/**
 * The runtime takes any tag on the page for a chunk's own if it has the chunk's id and the build's `uniqueName`, which
 * plugins from one template share. That name cannot be changed, as the class names of CSS modules are hashes of it, and
 * saved posts hold those. So such tags lose the attribute first. A build still finds its own by their URLs.
 */
function separateTags(ensureChunk: string): string {
	return `var ensure = ${ensureChunk};
			${ensureChunk} = function (id, priority) {
				if (typeof document !== 'undefined') document.querySelectorAll('script,link').forEach(function (tag) {
					['data-webpack', 'data-rspack'].forEach(function (name) {
						if ((tag.getAttribute(name) || '').split(':chunk-')[1] === '' + id) tag.setAttribute(name, '');
					});
				});
				return ensure(id, priority);
			};`;
}

/**
 * Gives modules ids that are the same in every checkout. webpack's own are hashes of the paths to the module
 * and to all its loaders, so they follow the place of `node_modules`, and the versions would follow them.
 */
export function usePortableModuleIds(compilation: Compilation, root: string): void {
	compilation.hooks.beforeModuleIds.tap('unplugin-wordpress', (modules) => {
		const taken = new Set<string>();
		const keyed = Array.from(modules, (module) => ({
			module,
			key: keyOf(module, escapePath(root, compilation.compiler)),
		}));
		for (const { module, key } of keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))) {
			let id = hashContents([key], 5);
			while (taken.has(id)) id = hashContents([key, id], 5);
			taken.add(id);
			// Rspack takes the id as a property.
			if ('setModuleId' in compilation.chunkGraph) compilation.chunkGraph.setModuleId(module, id);
			else module.id = id;
		}
	});
}

function keyOf(module: Module, root: string): string {
	const request = module.libIdent({ context: root }) ?? '';
	const resource = request.split('!=!')[0]?.split('!').at(-1) ?? '';
	return `${module.type} ${resource.replace(/^.*\/node_modules\//, '')}`;
}

/** In a module's identifier, webpack puts a NUL before each `#` of the path, and Rspack a zero-width space. */
function escapePath(file: string, compiler: Compiler): string {
	return file.replaceAll('#', 'rspack' in compiler ? '\u200b#' : '\0#');
}

export function unescapePath(file: string): string {
	return file.replaceAll('\0#', '#').replaceAll('\u200b#', '#');
}

/** Chunks are named by paths from the context, in which webpack forgets that escape. Rspack has no way to correct it. */
export function useNamedChunkIds(compiler: Compiler): void {
	const { optimization } = compiler.options;
	const isCorrected = compiler.context.includes('#') && !('rspack' in compiler) && optimization.chunkIds === undefined;
	optimization.chunkIds ??= isCorrected ? false : 'named';
	if (isCorrected)
		new compiler.webpack.ids.NamedChunkIdsPlugin({ context: escapePath(compiler.context, compiler) }).apply(compiler);
}

/** Whether any compilation of a compiler has worked out its public path from the script's URL. */
const hasPublicPath = new WeakMap<Compiler, boolean>();

/**
 * Has the runtime take the public path from a global, where the page sets it. The bundler's own code for `'auto'` then
 * does not run, since it throws on a page whose scripts are all inline. A `publicPath` of the config's is left alone.
 */
export function readPublicPathFrom(compilation: Compilation, global: string): void {
	const { compiler } = compilation;
	const { publicPath } = compiler.webpack.RuntimeGlobals;
	// The hook is as slow as those in `whenLazy()`. So Rspack's watcher does without it until a script needs it, and then
	// builds once more.
	if ('rspack' in compiler && compiler.watchMode && hasPublicPath.get(compiler) === false) {
		const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_PRE_PROCESS;
		return compilation.hooks.processAssets.tap({ name: 'unplugin-wordpress', stage }, (assets) => {
			const scripts = Object.keys(assets).filter((name) => SCRIPT_ASSET_RE.test(name));
			if (!scripts.some((name) => assets[name]?.source().includes(`${publicPath} = scriptUrl`))) return;
			hasPublicPath.set(compiler, true);
			compiler.watching?.invalidate();
		});
	}
	if (!hasPublicPath.has(compiler)) hasPublicPath.set(compiler, false);
	const wrap = (code: string): string => `if (self.${global}) ${publicPath} = self.${global};\nelse {\n${code}\n}`;

	compilation.hooks.runtimeModule.tap('unplugin-wordpress', (module) => {
		if (module.constructor.name !== 'AutoPublicPathRuntimeModule') return;
		hasPublicPath.set(compiler, true);
		const source: unknown = module.source;
		// Rspack hands over the generated code for replacing, and webpack has yet to generate it.
		if (typeof source === 'object' && source && 'source' in source) {
			source.source = Buffer.from(wrap(String(source.source)));
		} else {
			const generate = module.generate.bind(module);
			module.generate = (): string => wrap(generate() ?? '');
		}
	});
}

/**
 * Where a chunk's file name is a function, Rspack puts the hash of the whole build into the script, in case the name
 * holds it. Any edit would then change the version of every script with a lazy chunk. So an unused one is left out.
 */
export function dropUnusedFullHash(compilation: Compilation): void {
	const { RuntimeGlobals, sources } = compilation.compiler.webpack;
	if (compilation.options.mode !== 'production') return;
	let hasHash = false;
	whenLazy(compilation, () =>
		compilation.hooks.runtimeModule.tap('unplugin-wordpress', (module) => {
			hasHash ||= module.constructor.name === 'GetFullHashRuntimeModule';
		}),
	);
	const stage = compilation.compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_PRE_PROCESS;
	compilation.hooks.processAssets.tap({ name: 'unplugin-wordpress', stage }, () => {
		const { hash } = compilation;
		if (!hasHash || !hash) return;
		const scripts = compilation.getAssets().filter(({ name }) => SCRIPT_ASSET_RE.test(name));
		if (scripts.some(({ source }) => source.source().includes(`${RuntimeGlobals.getFullHash}()`))) return;
		for (const { name, source } of scripts) {
			const start = source.source().toString().indexOf(`("${hash}")`) + '("'.length;
			if (start < '("'.length) continue;
			const edited = new sources.ReplaceSource(source);
			edited.replace(start, start + hash.length - 1, '');
			compilation.updateAsset(name, edited);
		}
	});
}
