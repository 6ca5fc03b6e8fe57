import { buildId, readProjectHeader } from '@unplugin-wordpress/core';
import type { Compiler } from 'webpack';
import { checkFolderName } from '../shared/files.ts';
import { lazyChunkFilenames } from './ids.ts';
import type { Pass } from './pass.ts';
import { unsetDevtoolOfCli } from './patches/cli-devtool.ts';

/** Fills in what the config leaves open. Plugins run before the bundler applies its own defaults. */
export function applyDefaults(compiler: Compiler, pass: Pass): void {
	const { session, format } = pass;
	const { options } = compiler;
	const { output, optimization, resolve } = options;
	const { root, outDir, mode } = session.project;
	output.path ??= outDir;
	optimization.emitOnErrors ??= false;
	if (!session.settings.layout) return;

	checkFolderName(root, 'rspack' in compiler ? 'Rspack' : 'webpack', /[?!]/);
	output.filename ??= '[name].js';
	// Translations are looked up by file name, so the hash goes in the query.
	const suffix = format === 'module' ? '.module' : '';
	const withName = lazyChunkFilenames(compiler, root);
	output.chunkFilename ??= withName(`chunks/[name]${suffix}.js?ver=[contenthash]`);
	output.cssChunkFilename ??= withName(`chunks/[name]${suffix}.css?ver=[contenthash]`);
	if (output.uniqueName === undefined) output.chunkLoadingGlobal ??= chunkListName(root, options.name);
	// Lazy chunks announce themselves in an array on this object, which on `self` would be a global.
	if (format === 'classic' && !output.library) output.globalObject ??= '(self.document||self)';
	// A page that is open during a deploy loads new chunks into its old script, where a short name may mean another export.
	optimization.mangleExports ??= false;
	resolve.extensions ??= ['.jsx', '.ts', '.tsx', '...'];
	if (mode !== 'development') return;
	unsetDevtoolOfCli(compiler, pass);
	// `wp-scripts start` has this devtool. webpack's default is `eval`, which hides translation calls.
	options.devtool ??= 'source-map';
}

/**
 * Builds with the same `chunkLoadingGlobal` take each other's lazy chunks on a page. By default it goes by the name in
 * package.json, which plugins from one template often share.
 */
function chunkListName(root: string, configName = ''): string {
	const options = { handlePrefix: configName, handles: new Map<string, string>() };
	return `webpackChunk_${buildId({ root, outDir: root }, readProjectHeader(root), options)}`;
}
