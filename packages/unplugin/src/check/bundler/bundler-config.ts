import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { escapeRegExp, resolvePackage, withoutExtension } from '@unplugin-wordpress/core';
import type { ConfigFile } from './config-files.ts';

/** What the features depend on in the config of any bundler. */
export interface BundlerConfig {
	/** The options of each of our plugins, as the user wrote them. */
	calls: readonly object[];
	/** An absolute path. */
	root: string;
	outDir?: string | undefined;
	/** The sources of the config's own entries, by name. */
	entries?: ReadonlyMap<string, readonly string[]>;
	/** Set where the config's own entries are ES modules. */
	isModule?: boolean;
	aliases?: readonly (readonly [find: RegExp, replacement: string])[];
	/** Set where the config has no externals, so that a package that is neither WordPress's nor installed fails the build. */
	resolvesEverything?: boolean;
}

/** Where each bundler's config has these, in order of precedence. */
const PLACES = {
	root: ['root', 'context', 'cwd'],
	outDir: ['build.outDir', 'output.path', 'output.dir', 'output.0.dir'],
	input: ['build.rolldownOptions.input', 'build.rollupOptions.input', 'build.lib.entry', 'input', 'entry'],
	externals: ['build.rolldownOptions.external', 'build.rollupOptions.external', 'external', 'externals'],
};

/** Runs a config file from the current folder, and describes each config in it that has one of our plugins. */
export async function readBundlerConfigs(file: ConfigFile): Promise<BundlerConfig[]> {
	const configs = await Promise.all((await loadConfigFile(file)).map(describe));
	return configs.filter(({ calls }) => calls.length > 0);
}

async function describe(config: unknown): Promise<BundlerConfig> {
	const read = (name: keyof typeof PLACES): unknown =>
		PLACES[name].map((place) => propertyOf(config, ...place.split('.'))).find((value) => value !== undefined);
	const [root, outDir, input] = [read('root'), read('outDir'), read('input')];
	const isWebpack = propertyOf(config, 'entry') !== undefined;
	return {
		calls: await findCalls(propertyOf(config, 'plugins')),
		root: path.resolve(typeof root === 'string' ? root : ''),
		outDir: typeof outDir === 'string' ? outDir : undefined,
		entries: readEntries(await (typeof input === 'function' ? input() : input), isWebpack),
		isModule: propertyOf(config, 'output', 'module') === true,
		aliases: readAliases(propertyOf(config, 'resolve', 'alias')),
		resolvesEverything: read('externals') === undefined,
	};
}

/**
 * The plugins may come from another copy of this package than the one that runs, so `instanceof` cannot recognise them.
 */
async function findCalls(given: unknown): Promise<object[]> {
	const plugin: unknown = await given;
	if (Array.isArray(plugin)) return [...new Set((await Promise.all(plugin.map(findCalls))).flat())];
	const call = propertyOf(plugin, 'api', 'call');
	const isOurs = typeof propertyOf(plugin, 'api', 'lead') === 'function' && typeof call === 'object' && call !== null;
	return isOurs ? [call] : [];
}

function readEntries(input: unknown, isWebpack: boolean): Map<string, string[]> {
	const strings = (value: unknown): string[] => [value].flat().filter((item) => typeof item === 'string');
	if (typeof input === 'object' && input !== null && !Array.isArray(input)) {
		return new Map(Object.entries(input).map(([name, entry]) => [name, strings(propertyOf(entry, 'import') ?? entry)]));
	}
	const sources = strings(input);
	return new Map(
		isWebpack ? [['main', sources]] : sources.map((file) => [withoutExtension(path.basename(file)), [file]]),
	);
}

function readAliases(option: unknown): [RegExp, string][] {
	const pairs: unknown[][] = Array.isArray(option)
		? option.map((alias) => [
				propertyOf(alias, 'find') ?? propertyOf(alias, 'name'),
				propertyOf(alias, 'replacement') ?? propertyOf(alias, 'alias'),
			])
		: Object.entries(option ?? {});
	return pairs.flatMap(([find, replacement]): [RegExp, string][] => {
		if (typeof replacement !== 'string') return [];
		if (typeof find !== 'string') return find instanceof RegExp ? [[find, replacement]] : [];
		// To webpack, a final `$` asks for an exact match.
		const pattern = find.endsWith('$') ? `^${escapeRegExp(find.slice(0, -1))}$` : `^${escapeRegExp(find)}(?=/|$)`;
		return [[new RegExp(pattern), replacement.replaceAll('$', '$$$$')]];
	});
}

/** Reads a property of a value that a user's code has made. */
function propertyOf(value: unknown, ...keys: string[]): unknown {
	return keys.reduce((inner, key) => (hasProperties(inner) ? inner[key] : undefined), value);
}

function hasProperties(value: unknown): value is Record<string, unknown> {
	return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** What we call in the packages that load config files. Each package has one of these. */
interface Loader {
	loadConfigFromFile(environment: object, file: string, root: undefined, logLevel: string): Promise<unknown>;
	loadConfig(file: string): unknown;
	createJiti(from: string): { import(file: string): unknown };
	require(file: string, from: string): unknown;
	RspackCLI: new () => { loadConfig(options: object): Promise<{ config: unknown }> };
}

const COMPILING_LOADERS: Readonly<Record<string, (loader: Loader, file: string) => unknown>> = {
	'rolldown/config': (loader, file) => loader.loadConfig(file),
	jiti: (loader, file) => loader.createJiti(file).import(file),
	'tsx/cjs/api': (loader, file) => loader.require(file, file),
	'ts-node/register': (_, file) => createRequire(file)(file),
	'@rspack/cli': async ({ RspackCLI }, config) =>
		(await new RspackCLI().loadConfig({ config, env: { RSPACK_BUILD: true }, mode: 'production' })).config,
};

/** Runs a config file as for a production build, and gives each config that it exports. */
async function loadConfigFile({ bundler, file }: ConfigFile): Promise<unknown[]> {
	// Vite's configs may use what only its own loader provides, such as `__dirname` in an ES module.
	const vite = bundler === 'vite' && (await importPeer('vite', file));
	if (vite) {
		const environment = { command: 'build', mode: 'production', isSsrBuild: false, isPreview: false };
		return [propertyOf(await vite.loadConfigFromFile(environment, file, undefined, 'silent'), 'config')];
	}
	const isWebpack = bundler === 'webpack' || bundler === 'rspack';
	const environment = { [`${bundler.toUpperCase()}_BUILD`]: true, [`${bundler.toUpperCase()}_BUNDLE`]: true };
	const parameters = isWebpack
		? [environment, { mode: 'production', env: environment }]
		: [{ command: 'build', mode: 'production' }];
	const resolve = async (exported: unknown): Promise<unknown[]> => {
		const config = await (typeof exported === 'function' ? exported(...parameters) : exported);
		if (Array.isArray(config)) return (await Promise.all(config.map(resolve))).flat();
		// A CommonJS file that was compiled from an ES module has one `default` inside the other.
		return propertyOf(config, 'default') === undefined ? [config] : resolve(propertyOf(config, 'default'));
	};
	return resolve(await importConfig(file, bundler));
}

async function importConfig(file: string, bundler: string): Promise<unknown> {
	try {
		return await import(pathToFileURL(file).href);
	} catch (error) {
		if (!/\.[cm]?ts$/.test(file) && bundler !== 'rspack') throw error;
		// If Node cannot run the file, the project must have one of these loaders, because its bundler needs one too.
		for (const [name, load] of Object.entries(COMPILING_LOADERS)) {
			const loader = await importPeer(name, file);
			if (loader) return load(loader, file);
		}
		throw error;
	}
}

async function importPeer(name: string, from: string): Promise<Loader | undefined> {
	const file = resolvePackage(name, [path.dirname(from)]);
	const exports = file && (await import(pathToFileURL(file).href));
	return exports && { ...exports.default, ...exports };
}
