import path from 'node:path';
import { findNodeModules, isFile, readJson, valueAt } from '@unplugin-wordpress/core';
import type { InputOptions } from 'rollup';

/**
 * JSX options for Oxc, with the user's own over them. WordPress provides the automatic runtime, and no development build
 * of it. Naming the runtime overrides `jsx` in tsconfig.json, and leaves its `jsxImportSource` in force.
 */
export function oxcJsx<Own extends object>(own: Own | undefined): { runtime: 'automatic'; development: false } | Own {
	return { runtime: 'automatic', ...own, development: false };
}

/** The same for Rollup's own JSX compiler, which reads no tsconfig.json. */
export function rollupJsx(root: string): InputOptions['jsx'] {
	const source = importSourceIn(path.join(root, 'tsconfig.json'), new Set()) ?? 'react';
	return { preset: 'react-jsx', importSource: source, jsxImportSource: `${source}/jsx-runtime` };
}

function importSourceIn(file: string, seen: Set<string>): string | undefined {
	if (seen.has(file) || !isFile(file)) return undefined;
	seen.add(file);
	const config = readJson(file, [])?.value;
	const own = valueAt(config, ['compilerOptions', 'jsxImportSource']);
	if (typeof own === 'string') return own;

	const folder = path.dirname(file);
	const bases = [valueAt(config, ['extends'])].flat().filter((base) => typeof base === 'string');
	return bases
		.map((base) => path.resolve((!base.startsWith('.') && findNodeModules(base, folder)) || folder, base))
		.flatMap((base) => [base, `${base}.json`, path.join(base, 'tsconfig.json')])
		.map((base) => importSourceIn(base, seen))
		.findLast((source) => source !== undefined);
}
