import type { BuiltScript } from '@unplugin-wordpress/core';
import type { Compilation, Compiler } from 'webpack';
import { areAllOurs } from '../shared/plugin-group.ts';
import type { PassEntries } from './entries.ts';
import { type Pass, PLUGIN_NAME, type SetUpPass } from './pass.ts';

type Options = Compiler['options'];

/** Arrays and plain objects are copied, so that the defaults which the bundler writes into one do not reach the other. */
function copy<Value>(value: Value): Value {
	if (typeof value !== 'object' || value === null) return value;
	if (!Array.isArray(value) && Object.getPrototypeOf(value) !== Object.prototype) return value;
	const entries = Object.entries(value).map(([key, item]) => [key, key === 'minimizer' ? item?.slice() : copy(item)]);
	return Object.assign(Array.isArray(value) ? [] : {}, Object.fromEntries(entries));
}

/** Merges the assets of the second compiler into the parent, and gives its scripts. */
export type Merge = () => BuiltScript[];

/**
 * Builds the entries of the other format with the same config. The config has to be copied before the bundler
 * applies its defaults, many of which follow from the format.
 */
export function prepareSecondCompiler(
	main: Compiler,
	setUpPass: SetUpPass,
): (parent: Compilation, entries: PassEntries, pass: Pass) => Promise<Merge> {
	const { plugins, ...rest } = main.options;
	const given = copy(rest);
	const others = plugins.filter((plugin) => !areAllOurs(plugin));

	return async (parent, entries, pass) => {
		let scripts: BuiltScript[] = [];
		let assets: ReturnType<Compilation['getAssets']> = [];
		const configure = (compiler: Compiler): void => {
			Object.assign(compiler.options, copy(given), { entry: entries.descriptions, cache: false, watch: false });
			setFormat(compiler.options, pass.format === 'module');
			compiler.options.output.path = main.outputPath;
			compiler.hooks.shouldEmit.tap(PLUGIN_NAME, () => false);
		};
		const setUp = (compiler: Compiler): void =>
			setUpPass(compiler, {
				...pass,
				planned: () => entries.planned,
				finish(compilation, built) {
					scripts = built;
					assets = compilation.getAssets().map(({ name, source, info }) => ({ name, source, info }));
				},
			});

		const compiler = main.webpack({ context: main.context, plugins: [configure, ...others, setUp] });
		// Unlike `run`, `compile` tells no plugin that a build is done.
		const compilation = await new Promise<Compilation>((resolve, reject) => {
			compiler.compile((error, result) => (result && !error ? resolve(result) : reject(error)));
		});
		parent.errors.push(...compilation.errors);
		parent.warnings.push(...compilation.warnings.filter(({ name }) => name !== 'NoModeWarning'));
		for (const kind of ['fileDependencies', 'contextDependencies', 'missingDependencies'] as const) {
			parent[kind].addAll([...compilation[kind]]);
		}
		await new Promise((resolve) => compiler.close(resolve));

		return () => {
			for (const { name, source, info } of assets) if (!parent.getAsset(name)) parent.emitAsset(name, source, info);
			return scripts;
		};
	};
}

function setFormat({ output, optimization, experiments }: Options, isModule: boolean): void {
	Object.assign(experiments, { outputModule: isModule });
	Object.assign(output, { module: isModule, library: isModule ? { type: 'module' } : undefined, clean: false });
	Object.assign(output, { chunkFormat: undefined, chunkLoading: undefined, chunkFilename: undefined, iife: undefined });
	output.filename ??= '[name].js';
	// The second compiler's shared chunks would take the names of the main compiler's.
	Object.assign(optimization, { runtimeChunk: false, splitChunks: false });
}
