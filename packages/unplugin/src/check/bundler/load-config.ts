import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolvePackage } from '@unplugin-wordpress/core';
import type { ConfigFile } from './config-files.ts';

/** Reads a property of a value that a user's code has made. */
export function propertyOf(value: unknown, ...keys: string[]): unknown {
	return keys.reduce((inner, key) => (isObject(inner) ? Reflect.get(inner, key) : undefined), value);
}

function isObject(value: unknown): value is object {
	return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

/** Runs a config file as for a production build, and gives each config that it exports. */
export async function loadConfigFile({ bundler, file }: ConfigFile): Promise<unknown[]> {
	// Vite's configs may use what only its own loader provides, such as `__dirname` in an ES module.
	const vite = bundler === 'vite' && (await importPeer('vite', file));
	if (vite) {
		const environment = { command: 'build', mode: 'production', isSsrBuild: false, isPreview: false };
		return [propertyOf(await call(vite, 'loadConfigFromFile', environment, file, undefined, 'silent'), 'config')];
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
		for (const [name, load] of COMPILING_LOADERS) {
			const loader = await importPeer(name, file);
			if (loader) return load(loader, file);
		}
		throw error;
	}
}

const COMPILING_LOADERS: readonly [name: string, load: (loader: unknown, file: string) => Promise<unknown>][] = [
	['rolldown/config', (loader, file) => call(loader, 'loadConfig', file)],
	['jiti', async (loader, file) => call(await call(loader, 'createJiti', file), 'import', file)],
	['tsx/cjs/api', (loader, file) => call(loader, 'require', file, file)],
	['ts-node/register', async (_, file) => createRequire(file)(file)],
	['@rspack/cli', loadWithRspack],
];

async function loadWithRspack(loader: unknown, file: string): Promise<unknown> {
	const constructor = propertyOf(loader, 'RspackCLI');
	const cli: unknown = typeof constructor === 'function' ? Reflect.construct(constructor, []) : undefined;
	return propertyOf(
		await call(cli, 'loadConfig', { config: file, env: { RSPACK_BUILD: true }, mode: 'production' }),
		'config',
	);
}

async function importPeer(name: string, from: string): Promise<unknown> {
	const file = resolvePackage(name, [path.dirname(from)]);
	return file === undefined ? undefined : import(pathToFileURL(file).href);
}

async function call(owner: unknown, name: string, ...parameters: unknown[]): Promise<unknown> {
	const method = propertyOf(owner, name) ?? propertyOf(owner, 'default', name);
	if (typeof method !== 'function') throw new Error(`The installed config loader has no ${name}().`);
	return Reflect.apply(method, owner, parameters);
}
