import { type External, readProjectHeader, resolveTarget, type ScriptFormat } from '@unplugin-wordpress/core';
import { createResolver, globalExpression, resolveDependencyOptions } from '@unplugin-wordpress/dependency-extraction';
import type { BuildDescription } from '../webpack/description.ts';
import type { Options, Value } from './print.ts';
import type { Target } from './targets.ts';

/** The official plugin's defaults, for the options that are carried over under the same names. */
const DEFAULTS: Options = {
	useDefaults: true,
	injectPolyfill: false,
	outputFormat: 'php',
	outputFilename: undefined,
	combineAssets: false,
	combinedOutputFile: undefined,
	externalizedReport: false,
};

export interface PlannedExternals {
	dependencies: Value;
	/** The requests of webpack's own `externals`, which no asset file lists, and their globals in classic scripts. */
	unlisted: string[];
	globals: Record<string, string>;
	/** Vite's `oxc.jsx`. */
	jsx: Options;
	isExternal(request: string): boolean;
}

/**
 * Declares each request that wp-scripts treated otherwise than we would. A callback is replaced by the results that it
 * returned.
 */
export function planExternals({ configs, entries }: Target, root: string): PlannedExternals {
	const { origin, options: extraction } = configs.find((config) => config.extraction)?.extraction ?? {};
	const woocommerce = origin === '@woocommerce/dependency-extraction-webpack-plugin' || undefined;
	const useDefaults = extraction !== undefined && extraction['useDefaults'] !== false;
	const { version } = resolveTarget(readProjectHeader(root), undefined);
	const resolve = createResolver(resolveDependencyOptions('migrate', { useDefaults, woocommerce }), version, true);
	const { createElement, jsx } = readJsx(entries.every(({ isStylesheet }) => isStylesheet) ? [] : configs);

	const externals: Options = {};
	const unlisted = new Set<string>();
	const globals: Record<string, string> = {};
	for (const { externals: used, isModule } of configs) {
		const format: ScriptFormat = isModule ? 'module' : 'classic';
		for (const { request, target, isCode, handle } of used) {
			const [ours, name] = [resolve(request, format), target.join('.')];
			if (isModule) {
				const id = name.replace(/^(?:module|import) /, '');
				if (handle === undefined && id === request && !ours) unlisted.add(request);
				else if (ours?.kind !== 'module' || ours.id !== id) externals[request] = { module: id === request || id };
			} else if (handle === undefined) {
				unlisted.add(request);
				globals[request] = isCode ? name : globalExpression(target);
				if (ours) externals[request] = false;
			} else if (!isSame(ours, name, handle) && !request.endsWith('jsx-dev-runtime')) {
				externals[request] = { global: name, handle: handle === request ? undefined : handle };
			}
		}
	}
	const isExternal = (request: string): boolean =>
		configs.some((config) => config.externals.some((use) => use.request === request));
	for (const { requests, isModule } of configs) {
		for (const request of Object.keys(requests).filter((bundled) => !isExternal(bundled))) {
			const isReplaced = createElement !== undefined && /^react\/jsx-(?:dev-)?runtime$/.test(request);
			if (!isReplaced && resolve(request, isModule ? 'module' : 'classic')) externals[request] = false;
		}
	}

	const own = Object.entries(extraction ?? {}).filter(
		([name, value]) => name in DEFAULTS && value !== null && value !== DEFAULTS[name],
	);
	return {
		dependencies:
			extraction === undefined ? false : { ...Object.fromEntries(own), woocommerce, createElement, externals },
		unlisted: [...unlisted],
		globals,
		jsx,
		isExternal: (request) =>
			isExternal(request) || (externals[request] !== false && resolve(request, 'classic') !== undefined),
	};
}

function isSame(ours: External | undefined, global: string, handle: string): boolean {
	return ours?.kind === 'global' && ours.handle === handle && ours.expression === `window.${global}`;
}

/** Reads what Babel made of `<i />`. Before version 28, wp-scripts' JSX ran on any WordPress, and it has to go on doing so. */
function readJsx(configs: readonly BuildDescription[]): { createElement?: string; jsx: Options } {
	const code = configs.find(({ babel, isModule }) => babel.jsx && !isModule)?.babel.jsx ?? '';
	const importSource = /["']([^"']+)\/jsx-(?:dev-)?runtime["']/.exec(code)?.[1];
	const pragma = /([\w.$]+)\)?\(["']i["']/.exec(code)?.[1];
	if (importSource !== undefined || pragma === undefined)
		return { jsx: importSource === 'react' ? {} : { importSource } };
	const imported = /["'](react|@wordpress\/element)["']/.exec(code)?.[1];
	const isUsed = ({ externals, requests }: BuildDescription): boolean =>
		externals.some(({ request }) => request === imported) || 'react/jsx-runtime' in requests;
	if (imported !== undefined && !configs.some(isUsed)) return { jsx: {} };
	if (/["']@wordpress\/element["']|wp\.element\./.test(code)) return { createElement: '@wordpress/element', jsx: {} };
	if (/["']react["']|\bReact\./.test(code)) return { createElement: 'react', jsx: {} };
	return { jsx: { runtime: 'classic', pragma } };
}
