import path from 'node:path';
import type { Configuration } from 'webpack';
import { quote } from '../plan/print.ts';
import type { ConfigDescription } from './description.ts';
import { entriesOf, field, listOf, loaderName, originOf, pluginName, projectPath, textsOf } from './inspect.ts';

/** WordPress's dependency extraction plugin, or one that extends it. */
interface ExtractionPlugin {
	options: object;
	externalizedDeps: Set<string>;
	mapRequestToDependency?(request: string): string;
}

/** Some configs add a second one, and leave that of wp-scripts in. */
export function findExtractionPlugins(plugins: unknown): ExtractionPlugin[] {
	return listOf(plugins).filter(
		(plugin): plugin is ExtractionPlugin => field(plugin, 'externalizedDeps') instanceof Set,
	);
}

export function describeConfig(config: Configuration): ConfigDescription {
	const { context = '.', output, resolve, optimization } = config;
	const named = (name: string): unknown[] => listOf(config.plugins).filter((plugin) => pluginName(plugin) === name);
	const definitions = (name: string): [string, unknown][] =>
		named(name).flatMap((plugin) => entriesOf(field(plugin, 'definitions')));
	const patterns = named('CopyPlugin').flatMap((plugin) => listOf(field(plugin, 'patterns')));
	const { WP_SOURCE_PATH, WP_SRC_DIRECTORY, WP_COPY_PHP_FILES_TO_DIST } = process.env;
	const [source = 'src'] = textsOf([field(patterns.find(isBlockPattern), 'context'), WP_SOURCE_PATH, WP_SRC_DIRECTORY]);
	const stylesheetNames = named('MiniCssExtractPlugin').map((plugin) => field(plugin, 'options', 'filename'));
	const extractors = findExtractionPlugins(config.plugins);
	// The last one writes over the asset files of the others.
	const extraction = extractors.at(-1);
	const aliases = [resolve?.fallback, resolve?.alias].flatMap((option) =>
		Array.isArray(option)
			? option.map(({ name, alias, onlyModule }): [string, unknown] => [name + (onlyModule ? '$' : ''), alias])
			: entriesOf(option).filter(([, target]) => target !== false || option === resolve?.alias),
	);
	return {
		outDir: projectPath(output?.path ?? 'dist'),
		isModule: Boolean(output?.module),
		sourceFolder: projectPath(source),
		filenames: textsOf([output?.filename, ...stylesheetNames]).map((name) => name.replace(/\?.*/, '')),
		hashesEntries: /^[^?]*hash\b/.test(textsOf(output?.filename).join()),
		publicPath: textsOf(output?.publicPath).find((url) => url !== 'auto'),
		devtool: typeof config.devtool === 'string' && config.devtool,
		minimizes: optimization?.minimize !== false,
		parts: listParts(config),
		defines: Object.fromEntries(definitions('DefinePlugin').flatMap(flattenDefinition)),
		environment: Object.fromEntries(named('EnvironmentPlugin').flatMap(environmentOf)),
		provides: Object.fromEntries(definitions('ProvidePlugin').map(([name, to]) => [name, asRequests(to)])),
		aliases: Object.fromEntries(aliases.map(([name, to]) => [name, asRequests(to)[0] ?? false])),
		copiesPhp: Boolean(WP_COPY_PHP_FILES_TO_DIST),
		copyPatterns: patterns
			.filter((pattern) => !isBlockPattern(pattern))
			.map((pattern) => ({
				from: projectPath(context, ...textsOf([field(pattern, 'context'), field(pattern, 'from') ?? pattern])),
				transforms: Boolean(field(pattern, 'transform') ?? field(pattern, 'transformAll')),
			})),
		plugins: [...listOf(config.plugins), ...listOf(resolve?.plugins)]
			.filter((plugin) => !extractors.some((extractor) => extractor === plugin))
			.map((plugin) => ({ name: pluginName(plugin), origin: originOf(plugin) })),
		extraction: extraction && { origin: originOf(extraction), options: { ...extraction.options } },
	};
}

/** wp-scripts' own patterns, which the block.json compiler stands in for. Its first versions had no `transform`. */
function isBlockPattern(pattern: unknown): boolean {
	const from = field(pattern, 'from');
	if (from === '**/*.php') return Boolean(field(pattern, 'filter'));
	return (from === '**/block.json' || from === '**/{block.json,*.php}') && field(pattern, 'to') === undefined;
}

function listParts({ entry, module, externals }: Configuration): string[] {
	const keysOf = (value: unknown): string[] =>
		listOf(value).flatMap((item) => (typeof item === 'object' ? entriesOf(item).map(([key]) => key) : []));
	const partsOfRule = (rule: unknown): string[] => [
		...textsOf(field(rule, 'loader') ?? rule).map((name) => (path.isAbsolute(name) ? loaderName(name) : name)),
		...textsOf(field(rule, 'options', 'additionalData')).map((text) => `the additionalData "${text}"`),
		...['rules', 'oneOf', 'use'].flatMap((key) => listOf(field(rule, key))).flatMap(partsOfRule),
	];
	return [
		...keysOf(typeof entry === 'function' ? entry() : entry).map((name) => `the entry "${name}"`),
		...partsOfRule(module),
		...keysOf(externals).map((name) => `the external "${name}"`),
	];
}

function environmentOf(plugin: unknown): string[][] {
	return textsOf(field(plugin, 'keys')).map((key) => {
		const value = field(plugin, 'defaultValues', key);
		const fallback =
			value === undefined ? '' : ` ?? ${typeof value === 'string' ? quote(value) : JSON.stringify(value)}`;
		return [`process.env.${key}`, `process.env.${key}${fallback}`];
	});
}

/** An object given as `process.env` stands for each of its properties. */
function flattenDefinition([name, value]: [string, unknown]): string[][] {
	if (name !== 'process.env' || typeof value !== 'object') return [[name, toCode(value)]];
	return entriesOf(value).map(([key, item]) => [`${name}.${key}`, toCode(item)]);
}

/** DefinePlugin takes a string for code. */
function toCode(value: unknown): string {
	if (Array.isArray(value)) return `[${value.map(toCode)}]`;
	if (typeof value !== 'object' || value === null || value instanceof RegExp) return String(value);
	return `{${entriesOf(value).map(([key, item]) => `${JSON.stringify(key)}:${toCode(item)}`)}}`;
}

/** A file starts with `./`, and anything else names a package. */
function asRequests(targets: unknown): string[] {
	return textsOf(targets).map((target) => (path.isAbsolute(target) ? `./${projectPath(target)}` : target));
}
