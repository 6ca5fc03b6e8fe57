import { createRequire } from 'node:module';
import path from 'node:path';
import { tryParseJson } from '../json/value.ts';
import { isFolder, realPath } from './paths.ts';
import { readSource } from './read-text.ts';

/** The fields of a package.json that are read. */
export interface PackageManifest {
	name?: string;
	version?: string;
	packageManager?: string;
	bin?: string | Record<string, string>;
	engines?: { node?: string; npm?: string };
	scripts?: Record<string, string>;
	dependencies?: Record<string, string>;
	devDependencies?: Record<string, string>;
	peerDependencies?: Record<string, string>;
	browserslist?: unknown;
}

export interface InstalledPackage {
	folder: string;
	version: string;
	manifest: PackageManifest;
}

/** The path that Node resolves a package to, from the first of the folders that can see it. */
export function resolvePackage(name: string, folders: readonly string[]): string | undefined {
	for (const folder of folders) {
		try {
			return createRequire(path.join(folder, 'index.js')).resolve(name);
		} catch {
			// Not installed there.
		}
	}
	return undefined;
}

/** Loads an optional peer from the user's project. */
export function loadPackage<Exports>(name: string, folders: readonly string[]): Exports | undefined {
	const file = resolvePackage(name, folders);
	return file === undefined ? undefined : createRequire(file)(file);
}

/** The `node_modules` folder, at or above `folder`, that holds the package of a request. */
export function findNodeModules(request: string, folder: string): string | undefined {
	const name = request.split('/', request.startsWith('@') ? 2 : 1).join('/');
	if (process.versions['pnp']) return findInPlugAndPlay(name, folder);
	const candidate = path.join(folder, 'node_modules');
	if (isFolder(path.join(candidate, name))) return candidate;
	return path.dirname(folder) === folder ? undefined : findNodeModules(request, path.dirname(folder));
}

/** Yarn's Plug'n'Play keeps each package in an archive with a `node_modules` folder of its own, which Node can read. */
function findInPlugAndPlay(name: string, folder: string): string | undefined {
	try {
		const found: string = createRequire(import.meta.url)('pnpapi').resolveToUnqualified(name, folder + path.sep);
		const packages = path.resolve(found, name.startsWith('@') ? '../..' : '..');
		return isFolder(path.join(packages, name)) ? packages : undefined;
	} catch {
		return undefined;
	}
}

/** A package as the first of some folders sees it. Node is not asked, since `exports` may hide package.json. */
export function findPackage(name: string, folders: readonly string[]): InstalledPackage | undefined {
	for (const from of folders) {
		const modules = findNodeModules(name, from);
		if (modules === undefined) continue;
		const folder = realPath(path.join(modules, name));
		const manifest = tryParseJson<PackageManifest>(readSource(path.join(folder, 'package.json'))) ?? {};
		return { folder, manifest, version: manifest.version ?? '0.0.0' };
	}
	return undefined;
}

export function isDependency(file: string): boolean {
	return /[\\/]node_modules[\\/]/.test(file);
}
