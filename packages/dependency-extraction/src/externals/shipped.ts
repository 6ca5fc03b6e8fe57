import {
	escapeRegExp,
	type GlobalExternal,
	type ModuleExternal,
	NEWEST_VERSION,
	packageExports,
	REFRESH_HANDLE,
	scriptFacts,
	type WordPressVersion,
} from '@unplugin-wordpress/core';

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

/** Matches every request that WordPress may ship. */
export function shippedPattern(): string {
	return `^${SCOPE}|^(?:${Array.from(LIBRARIES.keys(), escapeRegExp).join('|')})$|${REFRESH_REQUEST}`;
}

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
export function conventionalScript(request: string): GlobalExternal | undefined {
	const name = request.slice(SCOPE.length);
	const isPackage = request.startsWith(SCOPE) && !name.includes('/') && !BUNDLED_PACKAGES.includes(name);
	return isPackage ? packageScript(name) : undefined;
}

function packageScript(name: string): GlobalExternal {
	return { kind: 'global', expression: globalExpression(['wp', camelCase(name)]), handle: `wp-${name}` };
}

/** A JSX runtime made of a package's `createElement`. Children that were written out are spread, as they need no keys. */
export function jsxRuntimeOf(request: string, version: WordPressVersion): GlobalExternal | undefined {
	const provider = shippedScript(request, version);
	const make = '(t,p,k,s)=>r.createElement(t,k===void 0?p:{key:k,...p},...s?p.children:[])';
	const runtime = '{Fragment:r.Fragment,jsx:(t,p,k)=>e(t,p,k),jsxs:(t,p,k)=>e(t,p,k,1),jsxDEV:e}';
	return provider && { ...provider, expression: `((r,e=${make})=>(${runtime}))(${provider.expression})` };
}

/** The script module that a version ships for a request. */
export function shippedModule(request: string, version: WordPressVersion): ModuleExternal | undefined {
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
