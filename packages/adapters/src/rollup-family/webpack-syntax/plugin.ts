import path from 'node:path';
import { diagnoseBuild, type Diagnostic, isError, SCRIPT_RE } from '@unplugin-wordpress/core';
import {
	type CommonJsSupport,
	isPlain,
	MAYBE_SCRIPT_RE,
	packageField,
	reportBuiltIns,
	rewrite,
	SIGNS_RE,
	Source,
} from '@unplugin-wordpress/webpack-syntax';
import { edited } from '../../shared/source-hooks.ts';
import type { Driver } from '../driver.ts';
import type { FamilyPlugin, OutputBundle } from '../plugin-api.ts';
import { watchGlob } from '../watching/plugin.ts';
import { refuseInlineLoaders } from './inline-loaders.ts';
import { locate, parse } from './parse.ts';

/** What `define` should replace, so that code which was written for webpack finds it. */
export const WEBPACK_CONSTANTS: Readonly<Record<string, string>> = { global: 'globalThis', 'process.env': '{}' };

export interface CompatHost {
	/** The files in which the bundler understands CommonJS. `none` is for a build, and `served` for a dev server. */
	commonJs: 'all' | 'scripts' | 'none' | 'served';
	sourceMaps: boolean;
	files?: RegExp;
	/** For a language that the bundler cannot parse by itself. */
	afterCompiler?: boolean;
	/** Whether the bundler's config replaces an expression. */
	isDefined(expression: string): boolean;
	/** Applies the bundler's aliases. */
	alias?(request: string): string;
	/** Is told of each folder whose list of files a module holds. */
	watchFolder?(folder: string, importer: string): void;
	/** Whether the page provides an import. */
	isExternal(request: string): boolean;
	report(diagnostic: Diagnostic): void;
}

/** What every build has in common. `defined` holds the expressions that the user's config replaces. */
export function buildHost(driver: Driver, commonJs: CompatHost['commonJs'], defined: () => object): CompatHost {
	return {
		commonJs,
		sourceMaps: driver.sourceMaps,
		isDefined: (expression) => expression in defined(),
		isExternal: (request) => driver.anyExternal(request) !== undefined || driver.isDeclaredExternal(request),
		report: (diagnostic) => void driver.build.diagnostics.push(diagnostic),
		watchFolder: (folder, importer) => watchGlob(driver, folder, importer),
	};
}

interface Pending {
	diagnostic: Diagnostic;
	remains: RegExp | undefined;
}

/**
 * Lets code that was written for webpack run as it does there, and reports what cannot. It has to see a file before
 * any plugin for CommonJS does.
 */
export function webpackCompatPlugin(host: CompatHost): FamilyPlugin {
	/** By module. Warnings wait for the bundle, which shows whether the code is used. */
	const pending = new Map<string, Pending[]>();
	/** By module, the code in which there was nothing to do. Rolldown's watcher transforms every module at each save. */
	const untouched = new Map<string, string>();
	return {
		name: 'unplugin-wordpress:webpack-compat',
		buildStart: { handler: async () => pending.clear() },
		shouldTransformCachedModule: { order: 'pre', handler: ({ meta }) => meta.hasWebpackCompatEffects === true || null },
		resolveId: refuseInlineLoaders,
		transform: {
			...(!host.afterCompiler && { order: 'pre' }),
			filter: { id: host.files ?? SCRIPT_RE, code: [SIGNS_RE, MAYBE_SCRIPT_RE] },
			async handler(code, id) {
				const hasCommonJs = host.commonJs === 'all' || host.commonJs === 'scripts';
				if (!path.isAbsolute(id) || untouched.get(id) === code || isPlain(code, hasCommonJs)) return null;
				const program = parse(this, code, id);
				if (!program) return null;

				const source = new Source(id, code, program);
				let listsFolders = false;
				rewrite(source, {
					support: supportOf(source, host),
					isDefined: host.isDefined,
					isExternal: host.isExternal,
					isServed: host.commonJs === 'served',
					alias: (request) => host.alias?.(request) ?? request,
					watchFolder: (folder) => {
						listsFolders = true;
						host.watchFolder?.(folder, id);
					},
				});
				await reportBuiltIns(source, async (request) => {
					const resolved = host.isExternal(request) || (await this.resolve(request, id));
					return (
						resolved === true || Boolean(resolved && !resolved.external && !resolved.id.includes('browser-external'))
					);
				});

				for (const { code: name, offset, message, hint, remains } of source.problems) {
					const diagnostic = diagnoseBuild(name, locate(id, code, offset), message, hint);
					if (host.commonJs === 'served' || isError(diagnostic)) host.report(diagnostic);
					else pending.set(id, [...(pending.get(id) ?? []), { diagnostic, remains }]);
				}
				const result = edited(code, source.edits(), id, host.sourceMaps);
				if (!result && !listsFolders && source.problems.length === 0) untouched.set(id, code);
				return listsFolders || pending.has(id) ? { ...result, meta: { hasWebpackCompatEffects: true } } : result;
			},
		},
		generateBundle: {
			order: 'pre',
			async handler(_, bundle) {
				if (pending.size > 0) for (const diagnostic of inBundle(pending, bundle)) host.report(diagnostic);
			},
		},
	};
}

function supportOf({ file, isModule }: Source, { commonJs }: CompatHost): CommonJsSupport {
	if (commonJs === 'served') return 'imports';
	if (commonJs === 'none' || (commonJs === 'scripts' && isModule)) return 'safe-imports';
	// Rolldown takes such a file for an ES module, whatever is in it.
	const isDeclaredModule =
		!isModule && !/\.c[jt]s$/.test(file) && (/\.m[jt]s$/.test(file) || packageField(file, 'type') === 'module');
	return isDeclaredModule ? 'safe-imports' : 'bundler';
}

function inBundle(pending: ReadonlyMap<string, readonly Pending[]>, bundle: OutputBundle): Diagnostic[] {
	const chunks = Object.values(bundle).filter((item) => item.type === 'chunk');
	return chunks.flatMap((chunk) =>
		chunk.moduleIds.flatMap((id) => {
			const module = pending.has(id) ? chunk.modules[id] : undefined;
			const code = typeof module === 'object' && module && 'code' in module ? module.code : undefined;
			if (typeof code !== 'string' || code === '') return [];
			return (pending.get(id) ?? []).flatMap(({ diagnostic, remains }) =>
				remains?.test(code) === false ? [] : diagnostic,
			);
		}),
	);
}
