import { readFileSync } from 'node:fs';
import {
	asProgram,
	type DevSite,
	escapeRegExp,
	isDependency,
	isInside,
	SCRIPT_RE,
	withoutQuery,
} from '@unplugin-wordpress/core';
import type { Node } from 'estree';
import type { Plugin, ResolvedConfig } from 'vite';
import type { FamilyPlugin } from '../../rollup-family/plugin-api.ts';
import { loadVite, viteFolders } from '../find-vite.ts';
import { CLIENT_URL } from './urls.ts';

/** The calls that the React Refresh transform adds. */
const REFRESH_CALL_RE = /^(?:\$RefreshReg\$|_s\d*)$/;

function isOwnSource(id: string, { cacheDir }: Pick<ResolvedConfig, 'cacheDir'>): boolean {
	return !id.startsWith('\0') && !isDependency(id) && !isInside(cacheDir, withoutQuery(id));
}

/** Compiles JSX in `.js` files, which Vite's dev server has no option for. */
export function jsxPlugin(): Plugin {
	let vite: typeof import('vite') | undefined;
	return {
		name: 'unplugin-wordpress:jsx',
		transform: {
			order: 'pre',
			filter: { id: /^[^?]*\.m?js$/, code: /<|\buse[A-Z]/ },
			async handler(code, id) {
				const config = this.environment.getTopLevelConfig();
				if (config.oxc === false || !isOwnSource(id, config)) return null;
				vite ??= await loadVite(...viteFolders(config));
				const result = await vite?.transformWithOxc(code, id, {
					lang: 'jsx',
					sourceType: 'module',
					jsx: config.oxc.jsx,
				});
				return result && { code: result.code, map: result.map };
			},
		},
	};
}

/** Lets the modules that can safely run again accept their own HMR updates, so that the page need not reload. */
export function refreshPlugin({ repeatableCalls }: DevSite): Plugin {
	const isRepeatable = (node: Node): boolean => repeatableCalls.includes(calleeName(node) ?? '');
	const isHarmless = (node: Node): boolean =>
		/Declaration$|^EmptyStatement$/.test(node.type) ||
		(node.type === 'ExpressionStatement' && /^(?:AssignmentExpression|Literal)$/.test(node.expression.type)) ||
		REFRESH_CALL_RE.test(calleeName(node) ?? '');

	return {
		name: 'unplugin-wordpress:refresh',
		transform: {
			filter: {
				id: SCRIPT_RE,
				code: new RegExp(['$RefreshReg$', '$RefreshSig$', ...repeatableCalls].map(escapeRegExp).join('|')),
			},
			handler(code, id) {
				if (!isOwnSource(id, this.environment.config)) return null;
				const { body } = asProgram(this.parse(code));
				const exportsComponents = code.includes('$RefreshReg$(') && body.some(({ type }) => type.startsWith('Export'));
				const accepts = body.some(isRepeatable)
					? body.every((node) => isRepeatable(node) || isHarmless(node))
					: exportsComponents;
				// All of it is hoisted or runs last, so at the end it leaves the source map as it is.
				const lines = [
					code,
					`import * as __client from '${CLIENT_URL}';`,
					`function $RefreshReg$(type, name) { __client.registerComponent(type, ${JSON.stringify(`${id} `)} + name); }`,
					`function $RefreshSig$() { return __client.createSignature(); }`,
					accepts
						? `import.meta.hot.accept((next) => !next || __client.refresh(next) || import.meta.hot.invalidate());`
						: '',
				];
				return { code: lines.join('\n'), map: null };
			},
		},
	};
}

/** The function that a statement does nothing but call. */
function calleeName(node: Node): string | undefined {
	if (node.type !== 'ExpressionStatement' || node.expression.type !== 'CallExpression') return undefined;
	const { callee } = node.expression;
	return callee.type === 'Identifier' ? callee.name : undefined;
}

/** Serves the features' code for the browser, which lies outside the folders that Vite may read. */
export function clientPlugin({ client }: DevSite): Plugin {
	const filter = { id: new RegExp(`^${CLIENT_URL}$`) };
	return {
		name: 'unplugin-wordpress:client',
		resolveId: { order: 'pre', filter, handler: () => CLIENT_URL },
		load: { order: 'pre', filter, handler: () => readFileSync(client, 'utf8') },
	};
}

/** A dev server turns imports into URLs before the transforms that are ordered last. */
export function beforeImportAnalysis({ transform, ...plugin }: FamilyPlugin): Plugin {
	return { ...plugin, transform: transform && { filter: transform.filter, handler: transform.handler } };
}
