import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import {
	asProgram,
	diagnoseBuild,
	type Diagnostic,
	DiagnosticError,
	isDependency,
	isError,
	isFile,
	locateImport,
	locateOffset,
	readSource,
	SCRIPT_RE,
	type SourceLocation,
	stringValue,
} from '@unplugin-wordpress/core';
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
import type { Program } from 'estree';
import { edited } from '../shared/source-hooks.ts';
import type { Driver } from './driver.ts';
import type { FamilyPlugin, OutputBundle, PluginContext } from './plugin-api.ts';
import { watchGlob } from './watching/plugin.ts';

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

const INLINE_LOADER_RE = /^(?:-?!|[^!?]*-loader(?:\?[^!]*)?!)/;

const QUERIES: Readonly<Record<string, string>> = { raw: '?raw', file: '?url', url: '?inline', worker: '?worker' };

/** Stops at an import such as `file-loader?name=a!./a.js`, for which the bundler would take the loader's own code. */
const refuseInlineLoaders: NonNullable<FamilyPlugin['resolveId']> = {
	order: 'pre',
	filter: { id: INLINE_LOADER_RE },
	async handler(request, importer) {
		if (importer === undefined) return null;
		// An alias or a plugin may stand in for the loader. @rollup/plugin-commonjs already loads the result, and fails.
		const resolved = await this.resolve(request, importer).catch(() => null);
		if (resolved && !(isDependency(resolved.id) && resolved.id.includes('!'))) return null;

		const file = request.slice(request.lastIndexOf('!') + 1);
		const query = QUERIES[/^[-!]*(\w+)-loader/.exec(request)?.[1] ?? ''];
		const message = 'This import names a webpack loader, which only webpack runs.';
		const hint = query
			? `On Vite, import "${file}${query}".`
			: `Import "${file}", and add a plugin that does what the loader did.`;
		const diagnostic = diagnoseBuild('build/unresolved-import', locateImport(importer, request), message, hint);
		throw new DiagnosticError([diagnostic]);
	},
};

const HINT = 'Install the package, or correct its name. If the page provides it, name it in the `externals` option.';

/** Rolldown leaves a `require()` that it cannot resolve in the bundle, where webpack, Vite and Rollup fail. */
export function unresolvedRequiresPlugin(host: CompatHost): FamilyPlugin {
	function reportIn(context: PluginContext, file: string, missing: ReadonlySet<string>): void {
		const code = readSource(file);
		const program = parse(context, code, file);
		if (!program) return;
		const source = new Source(file, code, program);
		source.findGlobals(['require']);
		for (const use of source.uses('require')) {
			const [argument] = source.callOf(use)?.arguments ?? [];
			const request = argument && stringValue(argument);
			if (request === undefined || !missing.has(request) || source.isGuarded(use)) continue;
			const message = `No file can be found for "${request}", so this require() would throw in the browser.`;
			host.report(diagnoseBuild('build/computed-path', locateOffset(file, code, use.start), message, HINT));
		}
	}

	return {
		name: 'unplugin-wordpress:unresolved-requires',
		buildEnd(error) {
			const ids = error ? [] : [...this.getModuleIds()];
			// Our own ids and those of other plugins have a prefix that ends in a colon.
			const isMissing = (id: string): boolean =>
				!path.isAbsolute(id) && !id.includes(':') && !id.startsWith('\0') && !isBuiltin(id) && !host.isExternal(id);
			const missing = new Set(ids.filter(isMissing));
			if (missing.size === 0) return;
			for (const id of ids) {
				if (this.getModuleInfo(id)?.importedIds.some((imported) => missing.has(imported))) reportIn(this, id, missing);
			}
		},
	};
}

/** Returns nothing for a syntax error, which the bundler reports in its own way. */
export function parse(context: PluginContext, code: string, id: string): Program | undefined {
	const lang = /\.[cm]?ts$/.test(id) ? 'ts' : id.endsWith('.tsx') ? 'tsx' : 'jsx';
	// The first two options are Rolldown's, and the others Rollup's.
	for (const sourceType of ['unambiguous', 'commonjs']) {
		try {
			return asProgram(context.parse(code, { lang, sourceType, jsx: true, allowReturnOutsideFunction: true }));
		} catch {
			continue;
		}
	}
	return undefined;
}

/** Another plugin may have changed the code. Then the same line is looked for in the file. */
export function locate(file: string, code: string, offset: number): SourceLocation {
	const original = isFile(file) ? readFileSync(file, 'utf8') : code;
	if (original === code) return locateOffset(file, code, offset);
	const [word = ''] = /^[\w$.]+|^.[^'"]*/.exec(code.slice(offset, offset + 200)) ?? [];
	const occurrence = code.slice(0, offset).split(word).length;
	const before = original.split(word).slice(0, occurrence).join(word);
	return locateOffset(
		file,
		original,
		before.length < original.length ? before.length : Math.max(original.indexOf(word), 0),
	);
}
