import { readFileSync } from 'node:fs';
import path from 'node:path';
import { findNodeModules, isFile, realPath, UsageError } from '@unplugin-wordpress/core';

export interface Manifest {
	version?: string;
	packageManager?: string;
	bin?: Record<string, string>;
	scripts?: Record<string, string>;
	dependencies?: Record<string, string>;
	devDependencies?: Record<string, string>;
	browserslist?: unknown;
}

export interface InstalledPackage {
	folder: string;
	version: string;
}

export interface Project {
	root: string;
	manifest: Manifest;
	/** package.json as it is written. */
	manifestText: string;
	wpScripts: InstalledPackage;
}

export function readProject(root: string): Project {
	const file = path.join(root, 'package.json');
	if (!isFile(file)) throw new UsageError(`${root} has no package.json. Name the folder of a wp-scripts project.`);
	const manifest = readManifest(root);
	const wpScripts = findPackage('@wordpress/scripts', [root]);
	if (!wpScripts) {
		throw new UsageError(
			'@wordpress/scripts is not installed, and "migrate" needs it to run the old build. Install the project\'s packages first.',
		);
	}
	return { root, manifest, manifestText: readFileSync(file, 'utf8'), wpScripts };
}

function readManifest(folder: string): Manifest {
	const file = path.join(folder, 'package.json');
	try {
		return isFile(file) ? (JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) ?? {}) : {};
	} catch (error) {
		throw new UsageError(`${file} is not valid JSON: ${error instanceof Error ? error.message : error}`);
	}
}

/** A package as the first of some folders sees it. Its `exports` may hide package.json, so Node is not asked. */
export function findPackage(name: string, folders: readonly string[]): InstalledPackage | undefined {
	for (const from of folders) {
		const modules = findNodeModules(name, from);
		if (modules === undefined) continue;
		const folder = realPath(path.join(modules, name));
		return { folder, version: readManifest(folder).version ?? '0.0.0' };
	}
	return undefined;
}

/** The name of the package that a request, or a path in node_modules, belongs to. */
export function packageOf(request: string): string {
	const steps = request.replace(/^.*node_modules\//, '').split('/');
	return steps.slice(0, steps[0]?.startsWith('@') ? 2 : 1).join('/');
}

export function isDeclared({ manifest }: Project, name: string): boolean {
	return name in { ...manifest.dependencies, ...manifest.devDependencies };
}

const MANAGERS = [
	{ name: 'pnpm', add: 'pnpm add --save-dev', lockfiles: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'] },
	{ name: 'yarn', add: 'yarn add --dev', lockfiles: ['yarn.lock'] },
	{ name: 'bun', add: 'bun add --dev', lockfiles: ['bun.lock', 'bun.lockb'] },
	{ name: 'npm', add: 'npm install --save-dev', lockfiles: ['package-lock.json', 'npm-shrinkwrap.json'] },
];

/** The command that adds development packages, by the nearest `packageManager` field or lockfile. */
export function installCommand(folder: string): string {
	const declared = readManifest(folder).packageManager?.split('@')[0];
	const manager =
		MANAGERS.find(({ name }) => name === declared) ??
		MANAGERS.find(({ lockfiles }) => lockfiles.some((file) => isFile(path.join(folder, file))));
	if (manager) return manager.add;
	return path.dirname(folder) === folder ? 'npm install --save-dev' : installCommand(path.dirname(folder));
}
