import { statSync } from 'node:fs';
import path from 'node:path';
import {
	chainMaps,
	type Code,
	CSS_MODULE_RE,
	lazy,
	loadPackage,
	toSourceMap,
	withoutQuery,
} from '@unplugin-wordpress/core';
import { replaceProse, written } from '@unplugin-wordpress/stylesheets';
import type { default as Postcss, Plugin as PostcssPlugin, Processor, Root } from 'postcss';
import type { Plugin, RenderBuiltAssetUrl, ResolvedConfig, UserConfig, ViteDevServer } from 'vite';
import { OUT_DIR_URL } from '../rollup-family/driver.ts';
import { mapPlugins } from '../rollup-family/hooks.ts';
import { PLACEHOLDER_ENTRY_ID, PLACEHOLDER_ENTRY_NAME } from '../rollup-family/placeholder-entry.ts';
import type { ModuleInputs } from '../rollup-family/rebuilds.ts';
import { areAllOurs } from '../shared/plugin-group.ts';
import { virtualRequest } from '../shared/source-hooks.ts';

// All that relies on Vite's internals is in this file. `test/workarounds.test.ts` fails when a patch no longer applies.

const STYLESHEETS_PLUGIN = 'vite:css-post';

/** The start of every placeholder that Vite leaves in code. */
const PLACEHOLDER = '__VITE_';

function disable({ plugins }: ResolvedConfig, name: string): boolean {
	const found = plugins.filter((plugin) => plugin.name === name);
	for (const plugin of found) plugin.applyToEnvironment = () => false;
	return found.length > 0;
}

/**
 * Vite wraps every `import()` to load CSS and chunks, which our own runtime does, and no option stops it.
 * https://github.com/vitejs/vite/issues/18551
 */
export function disablePreloading(config: ResolvedConfig): boolean {
	return disable(config, 'native:import-analysis-build');
}

/** This part of Vite's React plugins needs a preamble in index.html, and a React of its own. */
export function disableReactWrapper(config: ResolvedConfig): boolean {
	return disable(config, 'vite:react:refresh-wrapper');
}

/**
 * No stylesheet is left in any chunk, so beside the manifest these hooks only resolve placeholders. Each call crosses
 * from native code, and for hundreds of entries that adds up.
 */
export function skipIdleChunkHooks({ plugins, build }: ResolvedConfig): boolean {
	if (build.manifest || build.ssrManifest) return false;
	const found = plugins.filter(({ name }) => name === STYLESHEETS_PLUGIN || name === 'vite:asset');
	const patched = found.filter((plugin) => {
		if (typeof plugin.renderChunk !== 'function') return false;
		plugin.renderChunk = { filter: { code: PLACEHOLDER }, handler: plugin.renderChunk };
		return plugin.name !== STYLESHEETS_PLUGIN || delete plugin.augmentChunkHash;
	});
	return patched.length === 2;
}

/** Keeps Vite from making a module of each stylesheet that matches. Returns whether that could be done. */
export function withholdStylesheets({ plugins }: ResolvedConfig, pattern: RegExp): boolean {
	const transform = plugins.find(({ name }) => name === STYLESHEETS_PLUGIN)?.transform;
	const filter = typeof transform === 'object' ? transform.filter : undefined;
	const id = filter && 'id' in filter ? filter.id : undefined;
	if (typeof id !== 'object' || !('exclude' in id)) return false;
	id.exclude = [id.exclude ?? [], pattern].flat();
	return true;
}

/**
 * Vite prints a line for each file, and the only option against it hides all other information too. Its reporter reads
 * that option when it is made, so it is made under another. It still warns of large chunks.
 */
export function hideFileList(config: ResolvedConfig): boolean {
	const reporter = config.plugins.find(({ name }) => name === 'native:reporter');
	const create = reporter?.applyToEnvironment;
	if (!reporter || !create) return false;
	reporter.applyToEnvironment = (environment) => {
		const { logLevel } = config;
		Object.assign(config, { logLevel: 'warn' });
		try {
			return create(environment);
		} finally {
			Object.assign(config, { logLevel });
		}
	};
	return true;
}

/** A folder inside the running Vite, from which its dependencies resolve. */
export function viteFolder(config: ResolvedConfig): string[] {
	const client = config.resolve.alias.find(({ find }) => find instanceof RegExp && find.test('@vite/client'));
	return client ? [path.dirname(client.replacement.replace(/^\/@fs(?:\/(?=[a-z]:))?/i, ''))] : [];
}

/**
 * Only Vite can turn its placeholders for fonts and images into URLs, and it does so only in chunks. So the
 * stylesheets that hold one are rendered as the text of the placeholder entry, and read back from there.
 */
export class StylesheetUrls {
	/** By each stylesheet's text before, its text after. */
	readonly #texts = new Map<string, string>();
	#carrierFile: string | undefined;

	add(text: string): void {
		if (text.includes(PLACEHOLDER)) this.#texts.set(text, text);
	}

	resolve(stylesheet: Code): Code {
		return { ...stylesheet, text: this.#texts.get(stylesheet.text) ?? stylesheet.text };
	}

	renderBuiltUrl(own: RenderBuiltAssetUrl | undefined): RenderBuiltAssetUrl {
		return (file, host) => (host.hostId === this.#carrierFile ? OUT_DIR_URL + file : own?.(file, host));
	}

	plugins(): Plugin[] {
		const render = (order: 'pre' | null, change: (code: string, file: string) => string): Plugin['renderChunk'] => ({
			order,
			filter: { code: PLACEHOLDER_ENTRY_NAME },
			handler: (code, { facadeModuleId, fileName }) =>
				facadeModuleId === PLACEHOLDER_ENTRY_ID ? { code: change(code, fileName), map: null } : null,
		});
		const send = render('pre', (_, file) => {
			this.#carrierFile = file;
			return JSON.stringify([PLACEHOLDER_ENTRY_NAME, ...this.#texts.keys()]);
		});
		const receive = render(null, (code) => {
			const [, ...texts]: string[] = JSON.parse(code);
			for (const [index, text] of [...this.#texts.keys()].entries()) this.#texts.set(text, texts[index] ?? text);
			return '';
		});
		// A placeholder is good for one build.
		const buildStart = (): void => this.#texts.clear();
		const name = 'unplugin-wordpress:stylesheet-urls';
		return [
			{ name, buildStart, renderChunk: send },
			{ name, renderChunk: receive },
		];
	}
}

type Transform = Extract<Plugin['transform'], { handler: unknown }>;

type TransformResult = Awaited<ReturnType<Transform['handler']>>;

/** A noncharacter is in no icon font. */
const HIDDEN_BRACKET = '\uFDD0';
const URL_FUNCTION_RE = /(?<=url|image-set)\(/g;
const URL_PLUGIN = 'vite-url-rewrite';

function editValues(edit: (value: string) => string): PostcssPlugin {
	const OnceExit = (root: Root): void =>
		void root.walkDecls((declaration) => {
			// Vite would drop the comments in a value that it changes, and one may be an RTL directive.
			const value = written(declaration.value, declaration.raws.value);
			if (/url|image-set/.test(value)) declaration.value = edit(value);
		});
	return { postcssPlugin: 'unplugin-wordpress:strings', OnceExit };
}

const hideUrls = editValues((value) => replaceProse(value, (text) => text.replace(URL_FUNCTION_RE, HIDDEN_BRACKET)));
const revealUrls = editValues((value) => value.replaceAll(HIDDEN_BRACKET, '('));
const patchedProcessors = new WeakSet<object>();

/**
 * Vite's PostCSS plugin finds `url()` and `image-set()` with patterns that also match in a string, such as that of
 * `content`. Vite reads imported files by itself, and an inline PostCSS config would replace the project's. So the
 * steps that hide such strings are put around that plugin as Vite's PostCSS is about to run it.
 */
function hideUrlsInStrings(config: ResolvedConfig): void {
	const prototype = loadPackage<typeof Postcss>('postcss', viteFolder(config))?.Processor.prototype;
	if (!prototype || patchedProcessors.has(prototype)) return;
	patchedProcessors.add(prototype);
	prototype.process = new Proxy(prototype.process, {
		apply(process, processor: Processor, args): unknown {
			processor.plugins = processor.plugins.flatMap((plugin) =>
				'postcssPlugin' in plugin && plugin.postcssPlugin === URL_PLUGIN ? [hideUrls, plugin, revealUrls] : [plugin],
			);
			return Reflect.apply(process, processor, args);
		},
	});
}

export interface Precompiler {
	/** Returns nothing for a stylesheet that Vite is to compile. */
	compile(source: string, id: string): Promise<{ code: Code; files: readonly string[] } | undefined>;
	explain(error: unknown, id: string): void;
	noteInput(file: string): void;
	close(): Promise<void>;
}

/**
 * Compiles stylesheets to CSS before Vite's own CSS plugin sees them. That plugin would then compile them again, as it
 * takes the language from the id, and PostCSS and CSS modules need the true id. It reads the language before it first
 * awaits anything, with the pattern of its filter, so the pattern is made to report "css" until then.
 */
export function precompileStylesheets(config: ResolvedConfig, precompiler: Precompiler): boolean {
	const plugin = config.plugins.find(({ name }) => name === 'vite:css');
	const { transform, buildEnd } = plugin ?? {};
	if (!plugin || typeof transform !== 'object' || typeof buildEnd !== 'function') return false;
	const filter = transform.filter && 'id' in transform.filter ? transform.filter.id : undefined;
	const languages = typeof filter === 'object' && 'include' in filter ? filter.include : undefined;
	if (!(languages instanceof RegExp)) return false;
	const { handler } = transform;
	const protectStrings = lazy(() => {
		hideUrlsInStrings(config);
		return true;
	});

	const asCss = <Result>(run: () => Result): Result => {
		languages.exec = () => RegExp.prototype.exec.call(languages, '.css');
		try {
			return run();
		} finally {
			Reflect.deleteProperty(languages, 'exec');
		}
	};

	transform.handler = async function (source, id, options) {
		const addWatchFile = this.addWatchFile.bind(this);
		this.addWatchFile = (file) => {
			precompiler.noteInput(path.resolve(file));
			addWatchFile(file);
		};
		const compiled = await precompiler.compile(source, id);
		for (const file of compiled?.files ?? []) this.addWatchFile(file);
		const { text = source, map } = compiled?.code ?? {};
		// Without one of these, Vite may have no need to load PostCSS.
		if (/url\(|image-set\(|@import/.test(text)) protectStrings();
		const run = async (): Promise<TransformResult> => handler.call(this, text, id, options);
		const result = await (compiled ? asCss(run) : run()).catch((error: unknown) => {
			precompiler.explain(error, id);
			throw error;
		});
		if (!map || !result || typeof result !== 'object') return result;
		const later = typeof result.map === 'object' ? result.map : undefined;
		if (!later) return { ...result, map };
		// With an `@import` inlined, PostCSS's map has several sources, and cannot be chained.
		const isChained = 'sources' in later && later.sources?.length === 1;
		return isChained
			? { ...result, map: chainMaps(toSourceMap({ mappings: later.mappings, sources: [id] }), map) }
			: result;
	};
	plugin.buildEnd = async function (...args) {
		await Promise.all([buildEnd.apply(this, args), precompiler.close()]);
	};
	return true;
}

interface Compiled {
	/** Another plugin may have made it, or changed it. */
	source: string;
	/** What Sass and PostCSS read for it, the stylesheet itself first. */
	inputs: string[];
	/** Absent if compiling it does more than give this result. */
	result?: TransformResult;
}

/**
 * Records what each stylesheet is compiled from, and spares a watcher compiling it again while none of that changes.
 * Only Vite's own CSS plugin knows, so this wraps it. Returns nothing if that plugin is not as expected.
 */
export function cacheStylesheets({ plugins }: ResolvedConfig): ModuleInputs | undefined {
	const transform = plugins.find(({ name }) => name === 'vite:css')?.transform;
	if (typeof transform !== 'object') return undefined;
	const compile = transform.handler;
	const cache = new Map<string, Compiled>();

	transform.handler = async function (code, id, options) {
		const cached = cache.get(id);
		if (cached?.result && cached.source === code) return cached.result;

		const compiled: Compiled = { source: code, inputs: [path.normalize(withoutQuery(id))] };
		const addWatchFile = this.addWatchFile.bind(this);
		this.addWatchFile = (file) => {
			compiled.inputs.push(path.resolve(file));
			addWatchFile(file);
		};
		const result = await compile.call(this, code, id, options);
		// Vite keeps a module's classes, and the files behind URLs, for one build only. A virtual stylesheet has no file.
		const isPure = !CSS_MODULE_RE.test(id) && !virtualRequest(id) && !JSON.stringify(result).includes(PLACEHOLDER);
		cache.set(id, isPure ? { ...compiled, result } : compiled);
		return result;
	};

	return {
		of: (id) => cache.get(id)?.inputs ?? [],
		forget(changed) {
			for (const [id, { inputs }] of cache) {
				if (changed === 'all' || inputs.some((input) => changed.has(input))) cache.delete(id);
			}
		},
	};
}

/** The plugin that brings in those of `build.rolldownOptions`. */
const ROLLDOWN_PLUGINS = 'vite:rollup-options-plugins';

/**
 * Gives the user's plugins other hooks, in copies of them. That is done as late as Vite allows, since some change their own
 * hooks once the config is resolved. `given` is the list in the config: some of those have names like Vite's own.
 */
export async function replaceUsersHooks(
	{ plugins }: ResolvedConfig,
	given: UserConfig['plugins'],
	hooksFor: (plugin: object) => object,
): Promise<boolean> {
	const flatten = async (some: unknown): Promise<unknown[]> => {
		const settled = await some;
		return Array.isArray(settled) ? (await Promise.all(settled.map(flatten))).flat() : [settled];
	};
	const listed = new Set(await flatten(given));
	for (const [index, plugin] of plugins.entries()) {
		if ((!listed.has(plugin) && plugin.name !== ROLLDOWN_PLUGINS) || areAllOurs(plugin)) continue;
		const copy: Plugin = Object.create(plugin);
		const applyToEnvironment = async (
			environment: Parameters<NonNullable<Plugin['applyToEnvironment']>>[0],
		): Promise<unknown> => {
			const applied = plugin.applyToEnvironment ? await plugin.applyToEnvironment(environment) : true;
			if (applied === true) Object.assign(copy, hooksFor(plugin));
			return mapPlugins(applied, (other) => Object.assign(Object.create(other), hooksFor(other)));
		};
		Object.assign(copy, { applyToEnvironment });
		Object.assign(plugins, { [index]: copy });
	}
	return plugins.some(({ name }) => name === ROLLDOWN_PLUGINS);
}

/** Twice the time for which Vite's watcher ignores a file after it has changed. */
const DELAY_MS = 100;

/** Catches the saves that Vite's watcher drops, such as the second half of a file, or a formatter's pass. */
export class LateSaves {
	readonly #timers = new Map<string, NodeJS.Timeout>();

	/** To be called when the watcher has reported a file, before that is read. */
	check(file: string, server: ViteDevServer | undefined): void {
		const seen = stamp(file);
		const compare = (): void => {
			this.#timers.delete(file);
			if (![seen, undefined].includes(stamp(file))) server?.watcher.emit('change', file);
		};
		clearTimeout(this.#timers.get(file));
		this.#timers.set(file, setTimeout(compare, DELAY_MS).unref());
	}
}

function stamp(file: string): string | undefined {
	const stats = statSync(file, { throwIfNoEntry: false });
	return stats && `${stats.mtimeMs} ${stats.size}`;
}
