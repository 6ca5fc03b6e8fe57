import { escapeRegExp, type GlobalExternal, type ModuleExternal } from '@unplugin-wordpress/core';
import type { DependencyOptions } from '../options.ts';
import { camelCase, globalExpression } from './globals.ts';

type Declarations = NonNullable<DependencyOptions['externals']>;

/** What the `externals` option says of a request. With neither field, it is bundled. */
export interface Declared {
	script?: GlobalExternal | undefined;
	module?: ModuleExternal | undefined;
}

/** `*` matches one step of a path, so that a package's stylesheets and other files are still bundled. */
export function declaredPattern(pattern: string): string {
	return `^${pattern.split('*').map(escapeRegExp).join('([^/]+)')}$`;
}

export function findDeclared(request: string, declarations: Declarations): Declared | undefined {
	const patterns = Object.hasOwn(declarations, request) ? [request] : Object.keys(declarations);
	for (const pattern of patterns) {
		const match = new RegExp(declaredPattern(pattern)).exec(request);
		if (!match) continue;
		const { global, handle, module } = declarations[pattern] || {};
		const [, star = ''] = match;
		const fill = (template: string, text = star): string => template.split('*').join(text);
		const path = global?.split('.').map((name) => fill(name, camelCase(star)));
		return {
			script: path && { kind: 'global', expression: globalExpression(path), handle: fill(handle ?? request) },
			module: module ? { kind: 'module', id: module === true ? request : fill(module) } : undefined,
		};
	}
	return undefined;
}
