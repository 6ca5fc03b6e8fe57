import type { BuildConfig } from '@unplugin-wordpress/core';
import type { InputOptions, InputPluginOption, OutputOptions, Plugin } from 'rollup';
import type { Driver } from '../rollup-family/driver.ts';
import { jsonModulesPlugin } from '../rollup-family/fallbacks/files-plugin.ts';
import type { FamilyPlugin } from '../rollup-family/plugin-api.ts';
import { rollupJsx } from '../rollup-family/jsx.ts';
import { report } from '../rollup-family/report.ts';
import { constantsPlugin, logFilterPlugin } from '../rollup-family/source-plugins.ts';
import { type Standalone, standalone, withOutputDefaults } from '../rollup-family/standalone.ts';
import { defaultExportsPlugin } from '../rollup-family/styles/keep-importers.ts';
import { buildHost, webpackCompatPlugin } from '../rollup-family/webpack-syntax.ts';
import { missingCompiler } from '../shared/files.ts';
import { leavesOf } from '../shared/plugin-list.ts';
import { sourceHooks } from '../shared/source-hooks.ts';
import { withRollupPasses } from './second-pass.ts';

/** Rollup's watcher calls `options` for each rebuild. A config is known again by its list of outputs. */
const watched = new WeakMap<object, Standalone>();

export function rollupOptions(options: InputOptions, buildConfig: BuildConfig, watching: boolean): InputOptions {
	const outputs: OutputOptions[] = 'output' in options && Array.isArray(options.output) ? options.output : [];
	const writesItself = !watching && printsToStandardOutput(outputs);
	const state = watched.get(outputs) ?? standalone(buildConfig, { cwd: process.cwd(), watching, writesItself });
	if (watching) watched.set(outputs, state);
	const { driver, plugins, constants } = state;
	const output: Plugin = {
		name: 'unplugin-wordpress:output-options',
		outputOptions: (given) => withRollupPasses(withOutputDefaults(given, driver.session), options, driver),
		buildStart: () => void (driver.linking.ambiguousExports = []),
		onLog(_, { code, binding: name, reexporter, ids: externals }) {
			if (code === 'AMBIGUOUS_EXTERNAL_NAMESPACES' && name && reexporter && externals) {
				driver.linking.ambiguousExports.push({ name, reexporter, externals });
				// The linker can look for the name in globals, but not in script modules.
				return !externals.every((id) => driver.anyExternal(id)?.kind === 'global');
			}
			// An entry may hold only stylesheets, and the linker copes with cycles.
			return code !== 'EMPTY_BUNDLE' && code !== 'CIRCULAR_CHUNK' && code !== 'CYCLIC_CROSS_CHUNK_REEXPORT';
		},
	};
	return {
		jsx: rollupJsx(driver.session.project.root),
		preserveEntrySignatures: 'allow-extension',
		...Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined)),
		input: driver.takeInput(options),
		plugins: [
			withWebpackCompat(driver.linking.takePlugins(options.plugins), driver),
			logFilterPlugin(),
			jsonModulesPlugin(),
			defaultExportsPlugin(),
			constantsPlugin(constants),
			explainParseErrors(driver),
			sourceHooks.rollup(driver),
			plugins.map(withVirtualModules),
			output,
		],
	};
}

/** Adds the plugin to the user's. Rollup parses TypeScript only once it is compiled, and has no CommonJS of its own. */
function withWebpackCompat(plugins: InputPluginOption, driver: Driver): InputPluginOption[] {
	const all = leavesOf(plugins);
	const commonJs = all.findIndex((plugin) => plugin && 'name' in plugin && plugin.name === 'commonjs');
	const host = buildHost(driver, commonJs < 0 ? 'none' : 'scripts', () => ({}));
	// @rollup/plugin-commonjs leaves TypeScript alone unless it is told otherwise.
	const typeScript = webpackCompatPlugin({ ...host, commonJs: 'none', files: /\.[cm]?tsx?$/, afterCompiler: true });
	return [
		webpackCompatPlugin({ ...host, files: /\.[cm]?jsx?$/ }),
		...all.toSpliced(commonJs < 0 ? all.length : commonJs, 0, typeScript),
	];
}

/** From Rollup 5 on, no hook filter matches the id of a virtual module, so these two hooks test the id themselves. */
function withVirtualModules(plugin: FamilyPlugin): Plugin {
	const { resolveId, load } = plugin;
	const matches = (id: string, filter: { id: RegExp | RegExp[] }): boolean =>
		[filter.id].flat().some((one) => one.test(id));
	const copy: Plugin = { ...plugin };
	if (resolveId) {
		copy.resolveId = {
			order: resolveId.order ?? null,
			handler(request, importer, options) {
				return matches(request, resolveId.filter) ? resolveId.handler.call(this, request, importer, options) : null;
			},
		};
	}
	if (load) {
		copy.load = {
			order: load.order ?? null,
			handler(id) {
				return matches(id, load.filter) ? load.handler.call(this, id) : null;
			},
		};
	}
	return copy;
}

/** The command line decides this before any plugin runs, and leaves its list of outputs in the input options. */
function printsToStandardOutput([output]: readonly OutputOptions[]): boolean {
	return /\brollup$/.test(process.argv[1] ?? '') && output !== undefined && !output.dir && !output.file;
}

/** Names the plugin that is missing when TypeScript reaches Rollup's parser uncompiled. */
function explainParseErrors(driver: Driver): FamilyPlugin {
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
