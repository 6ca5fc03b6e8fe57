import { createRequire } from 'node:module';
import path from 'node:path';
import { isFolder } from './paths.ts';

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
	const candidate = path.join(folder, 'node_modules');
	if (isFolder(path.join(candidate, name))) return candidate;
	return path.dirname(folder) === folder ? undefined : findNodeModules(request, path.dirname(folder));
}

export function isDependency(file: string): boolean {
	return /[\\/]node_modules[\\/]/.test(file);
}
