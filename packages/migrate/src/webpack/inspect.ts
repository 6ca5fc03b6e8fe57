import { createRequire } from 'node:module';
import path from 'node:path';
import { isDependency, relativePath, toPosix } from '@unplugin-wordpress/core';
import { packageOf } from '../project.ts';

// Configs and plugins may hold anything, so their values are read without trusting a type.

export function field(value: unknown, ...keys: string[]): unknown {
	return keys.reduce((current, key) => (hasProperties(current) ? current[key] : undefined), value);
}

function hasProperties(value: unknown): value is Record<string, unknown> {
	return value !== null && value !== undefined;
}

export function listOf(value: unknown): unknown[] {
	return [value ?? []].flat().filter(Boolean);
}

export function textsOf(value: unknown): string[] {
	return listOf(value).filter((item) => typeof item === 'string');
}

export function entriesOf(value: unknown): [string, unknown][] {
	return Object.entries(value ?? {});
}

export function pluginName(plugin: unknown): string {
	const name = typeof plugin === 'function' ? plugin.name : field(plugin, 'constructor', 'name');
	return name && name !== 'Object' ? String(name) : 'an inline plugin';
}

/** The package that exports a plugin's class. Many call it just `Plugin`. */
export function originOf(plugin: unknown): string | undefined {
	const type = field(plugin, 'constructor');
	const exportsIt = (exported: unknown): boolean =>
		exported === type ||
		Object.values(Object.getOwnPropertyDescriptors(Object(exported))).some(({ value }) => value === type);
	const modules = type === Object || type === Function ? [] : Object.entries(createRequire(import.meta.url).cache);
	const [file] = modules.find(([name, module]) => isDependency(name) && exportsIt(module?.exports)) ?? [];
	return file && packageOf(toPosix(file));
}

/** A path from the project's root. Packages are linked from elsewhere, so theirs start at `node_modules/`. */
export function projectPath(...steps: string[]): string {
	const file = path.resolve(...steps).replace(/\?.*/, '');
	const inPackage = /^.*\/(node_modules\/.*)$/.exec(toPosix(file))?.[1];
	return inPackage ?? relativePath(process.cwd(), file);
}

/** The package of a loader or a Babel plugin, or its path in the project. */
export function loaderName(file: string): string {
	return isDependency(file) ? packageOf(toPosix(file)) : projectPath(file);
}
