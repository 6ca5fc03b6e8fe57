import { createRequire } from 'node:module';
import path from 'node:path';
import { isFolder } from './paths.ts';
import { readSource } from './read-text.ts';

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

export function installedVersion(name: string, folder: string): string | undefined {
	const packages = findNodeModules(name, folder);
	return packages && /"version":\s*"([^"]+)"/.exec(readSource(path.join(packages, name, 'package.json')))?.[1];
}

export function isDependency(file: string): boolean {
	return /[\\/]node_modules[\\/]/.test(file);
}
