import { copyToEditorFrames } from '@unplugin-wordpress/linker';
import type { Compilation, Compiler } from 'webpack';
import { reportLapsedPatch } from '../shared/lapsed-patch.ts';
import { editAsset, filesOf, insertAt, modulesOf, SCRIPT_ASSET_RE, STYLE_ASSET_RE, textOf } from './compilation.ts';
import { type Pass, PLUGIN_NAME, processAssets } from './pass.ts';

/** A hook of the bundler's that is given the code which creates a tag, and returns it. */
interface TagHook {
	tap(name: string, edit: (code: string, names?: { tag?: string }) => string): void;
}

interface HasTagHooks {
	getCompilationHooks(compilation: Compilation): Partial<Record<string, TagHook>>;
}

/** The function in the runtime that is given each `<link>` of a lazy chunk. */
const ADJUST_LINK = 'wpLink';

/**
 * Adjusts the tags that load lazy chunks. A right-to-left page gets the RTL stylesheet, and a stylesheet without a
 * version takes the query of the running script, which changes with all of its chunks. The block editor's iframes get
 * a copy of the tag.
 */
export function adjustLazyTags(compiler: Compiler, { session, format, build }: Pass): void {
	const { RuntimeGlobals, RuntimeModule } = compiler.webpack;
	const adjustLink = `${RuntimeGlobals.require}.${ADJUST_LINK}`;
	const scriptUrl = format === 'module' ? 'import.meta.url' : '(self.document && document.currentScript || {}).src';
	const toRtl = `if (document.dir === 'rtl') link.href = link.href.replace(/\\.css(?=\\?|$)/, '-rtl.css');`;

	class LazyLinks extends RuntimeModule {
		override generate(): string {
			return `var query = /\\?.*|$/.exec(${scriptUrl} || '')[0];
			${adjustLink} = function (link) {
				${session.settings.layout?.rtl ? toRtl : ''}
				if (link.href.indexOf('?') < 0) link.href += query;
				${format === 'classic' ? `(${copyToEditorFrames})(link);` : ''}
			};`;
		}
	}

	// The runtime takes any tag for a chunk's own if this attribute has the chunk's id and the build's `uniqueName`.
	// Plugins from one template share that name, and it cannot be changed, since saved posts hold class names that are
	// hashes of it. With an empty attribute, tags are found by their URLs. Only hot updates need it.
	const attribute = 'rspack' in compiler ? 'data-rspack' : 'data-webpack';
	const disown = (tag: string): string =>
		`if (!${RuntimeGlobals.hmrDownloadManifest}) ${tag}.setAttribute('${attribute}', '');`;

	function tapTags(compilation: Compilation, hasStylesheets: boolean): void {
		for (const hook of tagHooks(compilation, ['createScript']))
			hook.tap(PLUGIN_NAME, (code) => `${code}\n${disown('script')}`);
		if (!hasStylesheets) return;
		for (const hook of tagHooks(compilation, ['createStylesheet', 'createLink', 'beforeTagInsert'])) {
			hook.tap(PLUGIN_NAME, (code, names) => {
				// Only mini-css-extract-plugin tells the name of its variable.
				const tag = names?.tag ?? /(\w+)\.rel = ["']stylesheet/.exec(code)?.[1];
				return tag ? `${code}\n${disown(tag)}\nif (${adjustLink}) ${adjustLink}(${tag});` : code;
			});
		}
		compilation.hooks.runtimeRequirementInTree.for(RuntimeGlobals.ensureChunkHandlers).tap(PLUGIN_NAME, (chunk) => {
			compilation.addRuntimeModule(chunk, new LazyLinks('lazy stylesheets'));
		});
	}

	function checkLinks(compilation: Compilation): void {
		const chunks = [...compilation.chunks];
		const [runtimes, lazy] = [chunks.filter((one) => one.hasRuntime()), chunks.filter((one) => !one.canBeInitial())];
		if (filesOf(lazy, STYLE_ASSET_RE).length === 0) return;
		if (filesOf(runtimes, SCRIPT_ASSET_RE).some((file) => textOf(compilation, file).includes(`${adjustLink}(`))) return;
		const effect = "The stylesheets of lazy chunks are left-to-right on all pages, and miss the editor's iframe.";
		reportLapsedPatch(build(), effect);
	}

	compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
		// Scripts get this code only where the build has a use for it.
		compilation.hooks.optimizeTree.tapPromise(PLUGIN_NAME, async () => {
			const lazy = [...compilation.chunks].filter((chunk) => !chunk.isOnlyInitial());
			const modules = lazy.flatMap((chunk) => modulesOf(compilation, chunk));
			const hasStylesheets = modules.some(({ type }) => type.startsWith('css'));
			if (lazy.length > 0) tapTags(compilation, hasStylesheets);
			const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_PRE_PROCESS;
			if (hasStylesheets)
				compilation.hooks.processAssets.tap({ name: PLUGIN_NAME, stage }, () => checkLinks(compilation));
		});
	});
}

/** Rspack has these hooks in its `RuntimePlugin`. webpack has them in two runtime modules and the extraction plugin. */
function tagHooks(compilation: Compilation, names: readonly string[]): TagHook[] {
	const { webpack, options } = compilation.compiler;
	const owners: unknown[] =
		'rspack' in compilation.compiler
			? ['RuntimePlugin' in webpack && webpack.RuntimePlugin]
			: [
					webpack.runtime.LoadScriptRuntimeModule,
					webpack.css.CssLoadingRuntimeModule ?? webpack.web.CssLoadingRuntimeModule,
					options.plugins.map((plugin) => plugin?.constructor).find((one) => one?.name === 'MiniCssExtractPlugin'),
				];
	return owners.filter(hasTagHooks).flatMap((owner) => {
		const hooks = owner.getCompilationHooks(compilation);
		return names.flatMap((name) => hooks[name] ?? []);
	});
}

function hasTagHooks(owner: unknown): owner is HasTagHooks {
	return owner instanceof Object && 'getCompilationHooks' in owner;
}

/**
 * After a client-side navigation, the Interactivity router resolves a module's relative `import()` against the page,
 * where no chunk is. If the module has an `import.meta`, the router loads the whole page instead. So each module with a
 * lazy chunk gets one, in an assignment that no minimizer drops.
 */
export function keepLazyModulesFromRouter(compiler: Compiler, { format }: Pass): void {
	if (format !== 'module') return;
	const text = '\nimport.meta.hasLazyChunks = true;\n';
	processAssets(compiler, (compilation) => {
		const chunks = [...compilation.chunks].filter((one) => one.hasRuntime() && [...one.getAllAsyncChunks()].length > 0);
		for (const file of filesOf(chunks, SCRIPT_ASSET_RE))
			editAsset(compilation, file, ({ length }) => [insertAt(length, text)]);
	});
}
