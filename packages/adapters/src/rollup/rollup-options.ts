import { type BuildConfig, hashContents, isDependency } from '@unplugin-wordpress/core';
import type { InputOptions, ManualChunkMeta, Plugin } from 'rollup';
import { missingCompiler, portablePath } from '../files.ts';
import { sourceHooks } from '../source-hooks.ts';
import type { Driver } from './driver.ts';
import { jsonModulesPlugin } from './fallbacks/files-plugin.ts';
import type { HostPlugin } from './host.ts';
import { ModuleGraph, sourceFiles } from './module-graph.ts';
import { report } from './report.ts';
import { rollupJsx } from './jsx.ts';
import { withWebpackCompat } from './webpack-compat/rollup.ts';
import { constantsPlugin, logFilterPlugin } from './source-plugins.ts';
import { standalone, withOutputDefaults } from './standalone.ts';
import { defaultExportsPlugin } from './styles/keep-importers.ts';

export function rollupOptions(options: InputOptions, buildConfig: BuildConfig, watching: boolean): InputOptions {
	const writesItself = !watching && printsToStandardOutput(options);
	const { driver, plugins, constants } = standalone(buildConfig, { cwd: process.cwd(), watching, writesItself });
	const output: Plugin = {
		name: 'unplugin-wordpress:output-options',
		outputOptions(given) {
			let ordered: Map<string, string> | undefined;
			return {
				...withOutputDefaults(given, driver.session),
				...(given.manualChunks === undefined && {
					manualChunks: (id, context) => (ordered ??= chunksForOrder(context, driver)).get(id),
					onlyExplicitManualChunks: true,
				}),
				// Each chunk has to import just what its own modules do.
				hoistTransitiveImports: false,
				inlineDynamicImports: false,
				// A chunk without code may still stand for stylesheets.
				experimentalMinChunkSize: 0,
			};
		},
		// An entry may hold only stylesheets, and the linker copes with cycles.
		onLog: (_, { code }) => code !== 'EMPTY_BUNDLE' && code !== 'CIRCULAR_CHUNK',
	};
	return {
		jsx: rollupJsx(driver.session.project.root),
		preserveEntrySignatures: 'allow-extension',
		...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
		input: driver.takeInput(options),
		plugins: [
			withWebpackCompat(options.plugins, driver),
			logFilterPlugin(),
			jsonModulesPlugin(),
			defaultExportsPlugin(),
			constantsPlugin(constants),
			explainParseErrors(driver),
			sourceHooks.rollup(driver),
			plugins,
			output,
		],
	};
}

/** The command line decides this before any plugin runs, and leaves its list of outputs in the input options. */
function printsToStandardOutput(options: InputOptions): boolean {
	const [output] = 'output' in options && Array.isArray(options.output) ? options.output : [];
	return /\brollup$/.test(process.argv[1] ?? '') && output !== undefined && !output.dir && !output.file;
}

/** Names the plugin that is missing when TypeScript reaches Rollup's parser uncompiled. */
function explainParseErrors(driver: Driver): HostPlugin {
	return {
		name: 'unplugin-wordpress:parse-errors',
		buildEnd(error) {
			const isParseError = error && 'code' in error && error.code === 'PARSE_ERROR' && 'id' in error;
			if (!isParseError || typeof error.id !== 'string' || !/\.[cm]?tsx?$/.test(error.id)) return;
			driver.build.diagnostics.push(missingCompiler(error.id, 'TypeScript', '@rollup/plugin-swc'));
			report(this, driver.build);
		},
	};
}

/**
 * Rollup runs the chunks that entries share before an entry's own modules, whatever the order of the imports.
 * So in classic scripts, each of the project's modules up to the last shared one gets a chunk of its own,
 * which the linker can run at the right time. Gives the chunk name of each such module.
 */
function chunksForOrder(context: ManualChunkMeta, driver: Driver): Map<string, string> {
	const graph = new ModuleGraph(context);
	const moduleSources = new Set(driver.entries().flatMap(({ kind, source }) => (kind === 'module' ? [source] : [])));
	const entries = [...context.getModuleIds()].filter((id) => context.getModuleInfo(id)?.isEntry);
	const isIncluded = (id: string): boolean => context.getModuleInfo(id)?.isIncluded === true;
	const orders = entries.map((entry) => ({
		isModule: sourceFiles([entry]).some((file) => moduleSources.has(file)),
		ids: graph.executionOrder([entry], isIncluded).filter(isIncluded),
	}));

	const users = new Map<string, number>();
	for (const id of orders.flatMap(({ ids }) => ids)) users.set(id, (users.get(id) ?? 0) + 1);
	// For a module, every further chunk would be a further request.
	const excluded = new Set([...entries, ...orders.flatMap(({ isModule, ids }) => (isModule ? ids : []))]);
	const split = orders
		.flatMap(({ ids }) => ids.slice(0, ids.findLastIndex((id) => users.get(id) !== 1) + 1))
		.filter((id) => !excluded.has(id) && sourceFiles([id]).some((file) => !isDependency(file)));
	return new Map(split.map((id) => [id, hashContents([portablePath(driver.session.project.root, id)], 8)]));
}
