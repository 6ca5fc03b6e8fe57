import path from 'node:path';
import {
	findNodeModules,
	findSource,
	isDependency,
	readSource,
	realPath,
	SCRIPT_EXTENSIONS,
	SCRIPT_RE,
	type ScriptImport,
	ScriptSyntax,
	withoutQuery,
} from '@unplugin-wordpress/core';
import type { BundlerConfig } from './bundler-config.ts';

/** An import that a compiler would keep. */
export interface KeptImport {
	request: string;
	isDynamic: boolean;
	/** The exported names that the file uses as values. */
	names: readonly string[];
}

/** Where an import leads: to a file of the project, into a package, or to something that only the bundler knows. */
export type Target = { kind: 'file'; file: string } | { kind: 'package' | 'unknown' };

/** The imports of a file, found without compiling it. */
export function keptImports(file: string): KeptImport[] {
	if (!SCRIPT_RE.test(file)) return [];
	const syntax = new ScriptSyntax(file, readSource(file));
	const imports = syntax.imports().flatMap((item): KeptImport[] => {
		const names = [...item.names].filter(([, local]) => isValue(local, item, syntax)).map(([name]) => name);
		// TypeScript drops an import whose names are all types or unused. A file of the project's is harmless to follow.
		const isDropped = syntax.hasTypes && item.names.size > 0 && names.length === 0 && !item.request.startsWith('.');
		return item.isTypeOnly || isDropped ? [] : [{ request: item.request, isDynamic: item.isDynamic, names }];
	});
	const hasJsx = syntax.tokens.some(({ type }) => type === 'JSXPunctuator');
	return hasJsx ? [...imports, { request: 'react/jsx-runtime', isDynamic: false, names: [] }] : imports;
}

export function resolveImport(given: string, importer: string, { root, aliases = [] }: BundlerConfig): Target {
	const alias = aliases.find(([find]) => find.test(given));
	const request = withoutQuery(alias ? given.replace(...alias) : given);
	if (!request.startsWith('.') && !path.isAbsolute(request))
		return { kind: findNodeModules(request, path.dirname(importer)) ? 'package' : 'unknown' };
	const file = findModule(path.resolve(alias ? root : path.dirname(importer), request));
	if (file === undefined || /\.(?:vue|svelte|mdx)$/.test(file)) return { kind: 'unknown' };
	return isDependency(file.slice(root.length)) ? { kind: 'package' } : { kind: 'file', file: realPath(file) };
}

/** The file that a path leads to, with or without its extension, or as a folder with an index. */
export function findModule(base: string): string | undefined {
	return findSource(base, SCRIPT_EXTENSIONS) ?? findSource(path.join(base, 'index'), SCRIPT_EXTENSIONS);
}

/** In TypeScript, a capitalised name may be a type, unless it is called, rendered or has a property read. */
function isValue(local: string, { isReexport }: ScriptImport, syntax: ScriptSyntax): boolean {
	const mayBeType = syntax.hasTypes && /^[A-Z]/.test(local);
	if (isReexport) return !mayBeType;
	const isCertain = (index: number): boolean =>
		syntax.tokens[index]?.type === 'JSXIdentifier' ||
		syntax.at(index + 1) === '(' ||
		(syntax.at(index + 1) === '.' && /^[a-z]/.test(syntax.at(index + 2) ?? ''));
	return syntax.usesOf(local).some((index) => syntax.at(index - 1) !== 'typeof' && (!mayBeType || isCertain(index)));
}
