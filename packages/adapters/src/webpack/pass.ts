import {
	type Build,
	buildId,
	type BuiltScript,
	type Entry,
	hasComment,
	memoisedByText,
	readProjectHeader,
	type ScriptFormat,
	type Session,
	type TextEdit,
	withoutQuery,
} from '@unplugin-wordpress/core';
import { type Chunk, Compilation, type Compiler } from 'webpack';
import { checkFolderName } from '../shared/files.ts';
import { SCRIPT_ASSET_RE } from './assets.ts';
import { lazyChunkFilenames } from './chunk-names.ts';
import { type CompilationState, describeScripts } from './describe.ts';
import { addExternals, readExternalImports } from './externals.ts';
import { minifyStylesheets } from './minify.ts';
import { addRules } from './rules.ts';
import { splitSharedModules } from './shared-script.ts';
import { layOutStylesheets } from './stylesheets.ts';
import {
	adjustLazyStylesheetUrls,
	dropFragments,
	readPublicPathFrom,
	useNamedChunkIds,
	usePortableModuleIds,
} from './workarounds.ts';

export const PLUGIN_NAME = 'unplugin-wordpress';

/** One compiler's share of a build. A compiler can make only one format. */
export interface Pass {
	session: Session;
	format: ScriptFormat;
	build(): Build;
	/** The features' entries, by their names in webpack. */
	planned(): ReadonlyMap<string, Entry>;
	/** Called when the compilation's assets are final. */
	finish(compilation: Compilation, scripts: BuiltScript[]): void | Promise<void>;
}

export function setUpPass(compiler: Compiler, pass: Pass): void {
	const { session, format } = pass;
	const { constants, externalFilter, layout, marker, scriptEditor } = session.settings;
	const { Compilation, DefinePlugin } = compiler.webpack;
	const needsIds = session.project.mode === 'production' && compiler.options.optimization.moduleIds === undefined;

	applyDefaults(compiler, session, format);
	addRules(compiler, session, pass.build);
	if (layout) minifyStylesheets(compiler);
	if (externalFilter) addExternals(compiler, format, externalFilter, pass.build);
	if (session.settings.sharesChunks && format === 'classic') splitSharedModules(compiler, pass.build);
	if (constants) new DefinePlugin({ ...constants }).apply(compiler);

	const editsOf = scriptEditor && memoisedByText((_, code) => scriptEditor.editOutput(code));
	compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
		const state: CompilationState = { externalImports: new Map(), stylesheets: new Map(), markedChunks: new Set() };
		const atStage = (stage: number, run: () => void | Promise<void>): void =>
			compilation.hooks.processAssets.tapPromise({ name: PLUGIN_NAME, stage }, async () => run());

		if (needsIds) usePortableModuleIds(compilation, session.project.root);
		if (layout) adjustLazyStylesheetUrls(compilation, format, layout.rtl);
		const urlGlobal = format === 'classic' ? pass.build().outputUrlGlobal : undefined;
		if (urlGlobal) readPublicPathFrom(compilation, urlGlobal);
		compilation.hooks.finishModules.tap(PLUGIN_NAME, (modules) => {
			state.externalImports = readExternalImports(compilation, modules);
		});
		atStage(Compilation.PROCESS_ASSETS_STAGE_PRE_PROCESS, () => {
			if (marker !== undefined) state.markedChunks = findMarkedChunks(compilation, marker);
			if (!layout) return;
			dropFragments(compilation);
			state.stylesheets = layOutStylesheets(compilation, layout, pass.planned());
		});
		// After the minimizers, and before source maps and content hashes.
		if (editsOf) atStage(Compilation.PROCESS_ASSETS_STAGE_DEV_TOOLING - 1, () => editScripts(compilation, editsOf));
		atStage(Compilation.PROCESS_ASSETS_STAGE_ANALYSE, () =>
			pass.finish(compilation, describeScripts(compilation, format, state, pass.build())),
		);
	});
}

function findMarkedChunks(compilation: Compilation, marker: string): Set<Chunk['id']> {
	// The `eval` devtools turn code into strings, comments included.
	const isQuoted = JSON.stringify(compilation.options.devtool ?? '').includes('eval');
	const isMarked = (file: string): boolean => {
		const code = SCRIPT_ASSET_RE.test(file) ? (compilation.assets[file]?.source().toString() ?? '') : '';
		return isQuoted ? code.includes(marker) : hasComment(code, file, marker);
	};
	return new Set([...compilation.chunks].filter((chunk) => [...chunk.files].some(isMarked)).map(({ id }) => id));
}

function editScripts(compilation: Compilation, editsOf: (name: string, code: string) => readonly TextEdit[]): void {
	// Rspack copies each source that is asked for, and its map, out of native code.
	for (const name of Object.keys(compilation.assets).filter((one) => /\.[cm]?js(?:\?|$)/.test(one))) {
		const source = compilation.assets[name];
		const edits = source ? editsOf(withoutQuery(name), source.source().toString()) : [];
		if (!source || edits.length === 0) continue;
		const edited = new compilation.compiler.webpack.sources.ReplaceSource(source);
		for (const { start, end, text } of edits) edited.replace(start, end - 1, text);
		compilation.updateAsset(name, edited);
	}
}

/** Fills in what the config leaves open. Plugins run before the bundler applies its own defaults. */
function applyDefaults(compiler: Compiler, session: Session, format: ScriptFormat): void {
	const { options } = compiler;
	const { output, optimization, resolve } = options;
	output.path ??= session.project.outDir;
	optimization.emitOnErrors ??= false;
	if (!session.settings.layout) return;

	output.filename ??= '[name].js';
	// Translations are looked up by file name, so the hash goes in the query.
	const suffix = format === 'module' ? '.module' : '';
	const { root } = session.project;
	checkFolderName(root, 'rspack' in compiler ? 'Rspack' : 'webpack', /[?!]/);
	const withName = lazyChunkFilenames(compiler, root);
	output.chunkFilename ??= withName(`chunks/[name]${suffix}.js?ver=[contenthash]`);
	output.cssChunkFilename ??= withName(`chunks/[name]${suffix}.css?ver=[contenthash]`);
	if (output.uniqueName === undefined) output.chunkLoadingGlobal ??= chunkListName(root, options.name);
	useNamedChunkIds(compiler);
	// Lazy chunks announce themselves in an array on this object, which on `self` would be a global.
	if (format === 'classic' && !output.library) output.globalObject ??= '(self.document||self)';
	resolve.extensions ??= ['.jsx', '.ts', '.tsx', '...'];
	// The default there is `eval`, which hides translation calls.
	if (session.project.mode === 'development') options.devtool ??= 'source-map';
}

/**
 * Builds that share this list take each other's lazy chunks on a page. By default it goes by the name in package.json,
 * which plugins from one template often share.
 */
function chunkListName(root: string, configName = ''): string {
	const options = { handlePrefix: configName, handles: new Map<string, string>() };
	return `webpackChunk_${buildId({ root, outDir: root }, readProjectHeader(root), options)}`;
}
