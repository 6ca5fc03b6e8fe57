import {
	escapeRegExp,
	type External,
	type GlobalExternal,
	memoised,
	type ModuleExternal,
	NEWEST_VERSION,
	packageExports,
	REFRESH_HANDLE,
	scriptFacts,
	type ScriptFormat,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import type { ResolvedDependencyOptions } from './options.ts';

export const SCOPE = '@wordpress/';
export const WOOCOMMERCE_SCOPE = '@woocommerce/';
export const JSX_RUNTIME_HANDLE = 'react-jsx-runtime';

const REFRESH_REQUEST = 'react-refresh/runtime';

/** WordPress ships no `jsxDEV`, so development builds get it made of the two functions that it has. */
const JSX_DEV_RUNTIME =
	'(r=>({Fragment:r.Fragment,jsxDEV:(type,props,key,isStatic)=>(isStatic?r.jsxs:r.jsx)(type,props,key)}))(window.ReactJSXRuntime)';

const LIBRARIES = new Map<string, readonly [expression: string, handle: string]>([
	['react', ['window.React', 'react']],
	['react-dom', ['window.ReactDOM', 'react-dom']],
	['react-dom/client', ['window.ReactDOM', 'react-dom']],
	['react/jsx-runtime', ['window.ReactJSXRuntime', JSX_RUNTIME_HANDLE]],
	['react/jsx-dev-runtime', [JSX_DEV_RUNTIME, JSX_RUNTIME_HANDLE]],
	['jquery', ['window.jQuery', 'jquery']],
	['lodash', ['window.lodash', 'lodash']],
	['lodash-es', ['window.lodash', 'lodash']],
	['moment', ['window.moment', 'moment']],
	['@babel/runtime/regenerator', ['window.regeneratorRuntime', 'regenerator-runtime']],
	[REFRESH_REQUEST, ['window.ReactRefreshRuntime', REFRESH_HANDLE]],
]);

/** Published packages, without the scope, that define no global and are meant to be bundled. */
export const BUNDLED_PACKAGES: readonly string[] = [
	'admin-ui',
	'dataviews',
	'fields',
	'grid',
	'icons',
	'interface',
	'kebab-case',
	'media-fields',
	'style-runtime',
	'ui',
	'undo-manager',
	'views',
];

/** The classic script that a version ships for a request. */
export function shippedScript(request: string, version: WordPressVersion): GlobalExternal | undefined {
	const library = LIBRARIES.get(request.includes(REFRESH_REQUEST) ? REFRESH_REQUEST : request);
	if (library) return { kind: 'global', expression: library[0], handle: library[1] };

	const name = request.slice(SCOPE.length);
	if (!request.startsWith(SCOPE) || !scriptFacts(version).packages.includes(name)) return undefined;
	// Some scripts are there for their effects, and define no global. If WordPress later removed such a script, it never
	// worked.
	const isUsable = name in packageExports(version) || scriptFacts(NEWEST_VERSION).packages.includes(name);
	return isUsable ? packageScript(name) : undefined;
}

/** The classic script that a plugin such as Gutenberg would register for a `@wordpress/*` package. */
function conventionalScript(request: string): GlobalExternal | undefined {
	const name = request.slice(SCOPE.length);
	const isPackage = request.startsWith(SCOPE) && !name.includes('/') && !BUNDLED_PACKAGES.includes(name);
	return isPackage ? packageScript(name) : undefined;
}

function packageScript(name: string): GlobalExternal {
	return { kind: 'global', expression: globalExpression(['wp', camelCase(name)]), handle: `wp-${name}` };
}

/** A JSX runtime made of a package's `createElement`. Children that were written out are spread, as they need no keys. */
function jsxRuntimeOf(request: string, version: WordPressVersion): GlobalExternal | undefined {
	const provider = shippedScript(request, version);
	const make = '(t,p,k,s)=>r.createElement(t,k===void 0?p:{key:k,...p},...s?p.children:[])';
	const runtime = '{Fragment:r.Fragment,jsx:(t,p,k)=>e(t,p,k),jsxs:(t,p,k)=>e(t,p,k,1),jsxDEV:e}';
	return provider && { ...provider, expression: `((r,e=${make})=>(${runtime}))(${provider.expression})` };
}

/** The script module that a version ships for a request. */
function shippedModule(request: string, version: WordPressVersion): ModuleExternal | undefined {
	return scriptFacts(version).scriptModules.includes(request) ? { kind: 'module', id: request } : undefined;
}

export function isShipped(request: string, version: WordPressVersion): boolean {
	return (shippedScript(request, version) ?? shippedModule(request, version)) !== undefined;
}

/** Every `@wordpress/*` request that a version ships. */
export function shippedRequests(version: WordPressVersion): string[] {
	const { packages, scriptModules } = scriptFacts(version);
	return [...packages.map((name) => SCOPE + name), ...scriptModules];
}

/** An expression for a path from `window`. A name stays text, whatever it holds. */
export function globalExpression(path: readonly string[]): string {
	return `window${path.map((name) => (/^[a-z$_][\w$]*$/i.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`)).join('')}`;
}

/** As WordPress names globals: only a hyphen before a letter goes. */
export function camelCase(name: string): string {
	return name.replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
}

export function externalFilter(options: ResolvedDependencyOptions): RegExp {
	// The callbacks must be called for every import, as in the official plugin.
	if (options.requestToExternal || options.requestToExternalModule) return /./;
	const declared = Object.keys(options.externals).map(declaredPattern);
	const libraries = Array.from(LIBRARIES.keys(), declaredPattern);
	// WooCommerce's packages match without their option too, so that an unresolved one can be explained.
	return new RegExp([`^${SCOPE}`, `^${WOOCOMMERCE_SCOPE}`, REFRESH_REQUEST, ...libraries, ...declared].join('|'));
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
