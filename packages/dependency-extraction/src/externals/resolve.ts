import {
	escapeRegExp,
	type External,
	type GlobalExternal,
	memoised,
	type ModuleExternal,
	type ScriptFormat,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import type { ResolvedDependencyOptions } from '../options.ts';
import {
	camelCase,
	conventionalScript,
	globalExpression,
	JSX_RUNTIME_HANDLE,
	jsxRuntimeOf,
	shippedModule,
	shippedPattern,
	shippedScript,
	WOOCOMMERCE_SCOPE,
} from './shipped.ts';

export function externalFilter(options: ResolvedDependencyOptions): RegExp {
	// The callbacks must be called for every import, as in the official plugin.
	if (options.requestToExternal || options.requestToExternalModule) return /./;
	const declared = Object.keys(options.externals).map(declaredPattern);
	// WooCommerce's packages match without their option too, so that an unresolved one can be explained.
	return new RegExp([shippedPattern(), `^${WOOCOMMERCE_SCOPE}`, ...declared].join('|'));
}

/**
 * Decides by the callbacks, then by `externals`, then by what WordPress ships. A package that exists only
 * in the other format is external too: bundling it would give the page a second copy.
 */
export function createResolver(
	options: ResolvedDependencyOptions,
	version: WordPressVersion,
	modulesLoadScripts: boolean,
): (request: string, format: ScriptFormat) => External | undefined {
	function known(request: string): Declared {
		const declared = findDeclared(request, options.externals);
		if (declared || !options.useDefaults) return declared ?? {};
		const [script, module] = [shippedScript(request, version), shippedModule(request, version)];
		const provider = script?.handle === JSX_RUNTIME_HANDLE && options.createElement;
		if (provider) return { script: jsxRuntimeOf(provider, version) };
		if (script || module) return { script, module };
		// A handle for a package that WordPress does not ship says that something else registers it.
		const conventional = conventionalScript(request);
		return conventional && options.requestToHandle?.(request) ? { script: conventional } : {};
	}

	function withHandle(request: string, external: GlobalExternal | undefined): GlobalExternal | undefined {
		return external && { ...external, handle: options.requestToHandle?.(request) || external.handle };
	}

	/** `null` means that the user wants the request bundled. */
	function asScript(request: string): GlobalExternal | null | undefined {
		const answer = options.requestToExternal?.(request);
		const { script } = known(request);
		if (answer === undefined) return withHandle(request, script);
		if (!answer) return null;
		const fallback = !options.useDefaults ? request : request.replace(/^@wordpress\//, 'wp-');
		const expression = globalExpression([answer].flat());
		return withHandle(request, { kind: 'global', expression, handle: script?.handle ?? fallback });
	}

	function asModule(request: string): ModuleExternal | null | undefined {
		const answer = options.requestToExternalModule?.(request);
		if (answer === null) return null;
		if (!answer) return known(request).module;
		return { kind: 'module', id: answer === true ? request : answer.replace(/^(?:module|import) /, '') };
	}

	function resolve(request: string, format: ScriptFormat): External | undefined {
		const own = format === 'classic' ? asScript(request) : asModule(request);
		if (own !== undefined) return own ?? undefined;
		if (format === 'classic') return known(request).module;
		return (modulesLoadScripts ? asScript(request) : withHandle(request, known(request).script)) ?? undefined;
	}

	const answers = memoised((format: ScriptFormat) => memoised((request: string) => resolve(request, format)));
	return (request, format) => answers(format)(request);
}

export type Declarations = ResolvedDependencyOptions['externals'];

/** What the `externals` option says of a request. With neither field, it is bundled. */
interface Declared {
	script?: GlobalExternal | undefined;
	module?: ModuleExternal | undefined;
}

/** `*` matches one step of a path, so that a package's stylesheets and other files are still bundled. */
function declaredPattern(pattern: string): string {
	return `^${pattern.split('*').map(escapeRegExp).join('([^/]+)')}$`;
}

function findDeclared(request: string, declarations: Declarations): Declared | undefined {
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

/** The request that the `externals` option maps to a global such as `wc.blocksCheckout`, and its handle. */
export function declaredProvider(global: string, declarations: Declarations): Provider | undefined {
	const exactFirst = Object.entries(declarations).sort(([a], [b]) => Number(a.includes('*')) - Number(b.includes('*')));
	for (const [pattern, declaration] of exactFirst) {
		const match = declaration && declaration.global && new RegExp(declaredPattern(declaration.global)).exec(global);
		if (!match) continue;
		const request = pattern.replace('*', () => (match[1] ?? '').replace(/[A-Z]/g, '-$&').toLowerCase());
		const script = findDeclared(request, declarations)?.script;
		if (script?.expression === globalExpression(global.split('.'))) return { request, handle: script.handle };
	}
	return undefined;
}

/** The import that stands for a global, and the script that defines it. */
export interface Provider {
	request: string;
	handle: string;
}
