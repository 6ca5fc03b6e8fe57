import path from 'node:path';
import type { Configuration } from 'webpack';
import { quote } from '../plan/print.ts';
import type { BuildDescription, ConfigDescription } from './description.ts';
import { entriesOf, field, listOf, loaderName, originOf, pluginName, projectPath, textsOf } from './inspect.ts';

type Settings = Pick<
	BuildDescription,
	| 'devtool'
	| 'minimizes'
	| 'hashesEntries'
	| 'publicPath'
	| 'copiesPhp'
	| 'copyPatterns'
	| 'plugins'
	| 'provides'
	| 'aliases'
	| 'extraction'
>;

/** wp-scripts' own patterns, which the block.json compiler stands in for. Its first versions had no `transform`. */
function isBlockPattern(pattern: unknown): boolean {
	const from = field(pattern, 'from');
	return (
		((from === '**/block.json' || from === '**/{block.json,*.php}') && field(pattern, 'to') === undefined) ||
		(from === '**/*.php' && Boolean(field(pattern, 'filter')))
	);
}

function pluginsNamed({ plugins }: Configuration, name: string): unknown[] {
	return listOf(plugins).filter((plugin) => pluginName(plugin) === name);
}

function copyPatterns(config: Configuration): unknown[] {
	return pluginsNamed(config, 'CopyPlugin').flatMap((plugin) => listOf(field(plugin, 'patterns')));
}

export function describeConfig(config: Configuration): ConfigDescription {
	const [source = 'src'] = textsOf([
		field(copyPatterns(config).find(isBlockPattern), 'context'),
		process.env['WP_SOURCE_PATH'],
		process.env['WP_SRC_DIRECTORY'],
	]);
	const fromEnvironment = pluginsNamed(config, 'EnvironmentPlugin').flatMap((plugin) =>
		textsOf(field(plugin, 'keys')).map((key) => {
			const fallback = field(plugin, 'defaultValues', key);
			const value = `process.env.${key}${fallback === undefined ? '' : ` ?? ${typeof fallback === 'string' ? quote(fallback) : JSON.stringify(fallback)}`}`;
			return [`process.env.${key}`, value];
		}),
	);
	const defined = pluginsNamed(config, 'DefinePlugin').flatMap((plugin) =>
		flattenDefinitions(field(plugin, 'definitions'), ''),
	);
	return {
		outDir: projectPath(config.output?.path ?? 'dist'),
		isModule: Boolean(config.output?.module),
		sourceFolder: projectPath(source),
		filenames: textsOf([
			config.output?.filename,
			...pluginsNamed(config, 'MiniCssExtractPlugin').map((plugin) => field(plugin, 'options', 'filename')),
		]).map((name) => name.replace(/\?.*/, '')),
		parts: listParts(config),
		defines: Object.fromEntries(defined),
		environment: Object.fromEntries(fromEnvironment),
	};
}

function listParts({ entry, plugins, module, resolve, externals }: Configuration): string[] {
	const keysOf = (value: unknown): string[] =>
		listOf(value).flatMap((item) => (typeof item === 'object' ? entriesOf(item).map(([key]) => key) : []));
	const loaders = listOf(module?.rules)
		.flatMap((rule) => listOf(field(rule, 'use') ?? rule))
		.flatMap((use) => textsOf(field(use, 'loader') ?? use));
	return [
		...keysOf(typeof entry === 'function' ? entry() : entry).map((name) => `the entry "${name}"`),
		...listOf(plugins).map(pluginName),
		...loaders.map((loader) => (path.isAbsolute(loader) ? loaderName(loader) : loader)),
		...entriesOf(resolve?.alias).map(([name, to]) => `the alias "${name}" for ${textsOf(to).map(asRequest).join()}`),
		...keysOf(externals).map((name) => `the external "${name}"`),
	];
}

/** A string is code already. An object given as `process.env` stands for each of its properties. */
function flattenDefinitions(definitions: unknown, prefix: string): string[][] {
	return entriesOf(definitions).flatMap(([key, value]) =>
		key === 'process.env' && typeof value === 'object'
			? flattenDefinitions(value, `${key}.`)
			: [[prefix + key, toCode(value)]],
	);
}

function toCode(value: unknown): string {
	if (Array.isArray(value)) return `[${value.map(toCode).join(',')}]`;
	if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
	return `{${entriesOf(value)
		.map(([key, item]) => `${JSON.stringify(key)}:${toCode(item)}`)
		.join(',')}}`;
}

/** Some configs add a second one, and leave that of wp-scripts in. */
export function findExtractionPlugins(plugins: unknown): unknown[] {
	return listOf(plugins).filter((plugin) => field(plugin, 'externalizedDeps'));
}

export function describeSettings(config: Configuration): Settings {
	const { context = '.', output, resolve, optimization } = config;
	const extractors = findExtractionPlugins(config.plugins);
	// The last one writes over the asset files of the others.
	const extraction = extractors.at(-1);
	const patterns = copyPatterns(config).filter((pattern) => !isBlockPattern(pattern));
	const provided = pluginsNamed(config, 'ProvidePlugin').flatMap((plugin) => entriesOf(field(plugin, 'definitions')));
	const aliases = [resolve?.fallback, resolve?.alias].flatMap((option) =>
		Array.isArray(option)
			? option.map(({ name, alias, onlyModule }): [string, unknown] => [name + (onlyModule ? '$' : ''), alias])
			: entriesOf(option).filter(([, target]) => target !== false || option === resolve?.alias),
	);
	return {
		devtool: typeof config.devtool === 'string' && config.devtool,
		hashesEntries: /^[^?]*hash\b/.test(textsOf(output?.filename).join()),
		minimizes: optimization?.minimize !== false,
		publicPath: textsOf(output?.publicPath).find((url) => url !== 'auto'),
		copiesPhp: Boolean(process.env['WP_COPY_PHP_FILES_TO_DIST']),
		copyPatterns: patterns.map((pattern) => ({
			from: projectPath(context, ...textsOf([field(pattern, 'context'), field(pattern, 'from') ?? pattern])),
			transforms: Boolean(field(pattern, 'transform') ?? field(pattern, 'transformAll')),
		})),
		plugins: [...listOf(config.plugins), ...listOf(resolve?.plugins)]
			.filter((plugin) => !extractors.includes(plugin))
			.map((plugin) => ({ name: pluginName(plugin), origin: originOf(plugin) })),
		provides: Object.fromEntries(provided.map(([name, request]) => [name, textsOf(request).map(asRequest)])),
		aliases: Object.fromEntries(aliases.map(([name, target]) => [name, textsOf(target).map(asRequest)[0] ?? false])),
		extraction:
			extraction === undefined
				? undefined
				: { origin: originOf(extraction), options: plainValues(field(extraction, 'options')) },
	};
}

/** A file starts with `./`, and anything else names a package. */
function asRequest(target: string): string {
	return path.isAbsolute(target) ? `./${projectPath(target)}` : target;
}

function plainValues(options: unknown): Record<string, string | boolean> {
	return Object.fromEntries(
		entriesOf(options).flatMap(([name, value]) =>
			typeof value === 'string' || typeof value === 'boolean' ? [[name, value]] : [],
		),
	);
}
