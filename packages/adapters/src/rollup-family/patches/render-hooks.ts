import { type Build, chainMaps, type Code, type LooseSourceMap } from '@unplugin-wordpress/core';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import type { PluginContext, OutputChunk } from '../plugin-api.ts';
import { PLACEHOLDER_ENTRY_ID } from '../placeholder-entry.ts';

// A `renderChunk` hook, such as a minifier's, is meant for the code that ships. The bundler calls it in the first pass,
// where a minifier would drop the annotations that tree shaking needs, and no API calls it again. So the hook is passed
// over for the chunks that go through the second pass, and is called with what comes out.

type Chunks = Record<string, Pick<OutputChunk, 'fileName' | 'isEntry' | 'imports' | 'dynamicImports'>>;
type Pattern = string | RegExp | (string | RegExp)[];
type CodeFilter = Pattern | { include?: Pattern; exclude?: Pattern };

export interface RenderHook {
	order?: 'pre' | 'post' | null;
	filter?: { code?: CodeFilter };
	handler(
		this: PluginContext,
		code: string,
		chunk: Chunks[string],
		options: unknown,
		meta: { chunks: Chunks },
	): unknown;
}

/** These replace placeholders of the first pass, or are our own. Vite's minifiers are not among them. */
const FIRST_PASS_RE = /^(?:vite:(?:asset|build-import-analysis|css|worker|wasm)|native:|builtin:|unplugin-wordpress\b)/;

/** Each original hook, keyed by its replacement. An output plugin is changed in place, and may be used again. */
const originals = new WeakMap<object, RenderHook>();

/** Takes over the `renderChunk` hook of a plugin. Returns its replacement, or nothing if there is none to take over. */
export function deferRenderHook(plugin: object, hooks: RenderHook[]): RenderHook | undefined {
	const hook = renderHookOf(plugin);
	if (!hook) return undefined;
	const original = originals.get(hook) ?? hook;
	hooks.push(original);
	const standIn: RenderHook = {
		...original,
		handler(code, chunk, options, meta) {
			const isDeferred = this.getModuleInfo(PLACEHOLDER_ENTRY_ID) && !standsAlone(chunk, meta.chunks);
			return isDeferred ? null : original.handler.call(this, code, chunk, options, meta);
		},
	};
	originals.set(standIn, original);
	return standIn;
}

/** Warns of each plugin in the bundler's final list whose hook has not been taken over. */
export function checkRenderHooks(plugins: readonly object[], build: Build): void {
	for (const plugin of plugins) {
		const hook = renderHookOf(plugin);
		if (!hook || originals.has(hook)) continue;
		const effect = `The \`renderChunk\` hook of "${nameOf(plugin)}" gets the chunks before they are linked, and not the code that ships.`;
		reportLapsedPatch(build, effect, 'List that plugin in the config itself.');
	}
}

function renderHookOf(plugin: object): RenderHook | undefined {
	const given = 'renderChunk' in plugin ? plugin.renderChunk : undefined;
	const hook = typeof given === 'function' ? { handler: given } : given;
	return isRenderHook(hook) && !FIRST_PASS_RE.test(nameOf(plugin)) ? hook : undefined;
}

function nameOf(plugin: object): string {
	return 'name' in plugin ? String(plugin.name) : '';
}

function isRenderHook(hook: unknown): hook is RenderHook {
	return typeof hook === 'object' && hook !== null && 'handler' in hook && typeof hook.handler === 'function';
}

const importedChunks = new WeakMap<Chunks, Set<string>>();

function standsAlone({ fileName, isEntry, imports, dynamicImports }: Chunks[string], chunks: Chunks): boolean {
	const imported =
		importedChunks.get(chunks) ??
		new Set(Object.values(chunks).flatMap((chunk) => [...chunk.imports, ...chunk.dynamicImports]));
	importedChunks.set(chunks, imported);
	return isEntry && !imported.has(fileName) && ![...imports, ...dynamicImports].some((file) => file in chunks);
}

/** Calls the hooks as the bundler would. `args` are those after the code. */
export async function runRenderHooks(
	hooks: readonly RenderHook[],
	context: PluginContext,
	code: Code,
	...args: [chunk: Chunks[string], options: unknown, meta: { chunks: Chunks }]
): Promise<Code> {
	let current = code;
	for (const order of ['pre', null, 'post']) {
		for (const hook of hooks.filter((other) => (other.order ?? null) === order)) {
			if (!passes(current.text, hook.filter?.code)) continue;
			current = withResult(current, await hook.handler.call(context, current.text, ...args));
		}
	}
	return current;
}

function withResult(code: Code, result: unknown): Code {
	if (result === null || result === undefined) return code;
	const { code: text, map } =
		typeof result === 'object' && 'code' in result ? { map: null, ...result } : { code: result, map: null };
	const later = typeof map === 'string' ? JSON.parse(map) : map;
	return {
		text: String(text),
		...(code.map && { map: isMap(later) ? chainMaps(withOneSource(later), code.map) : code.map }),
	};
}

function isMap(map: unknown): map is LooseSourceMap {
	return typeof map === 'object' && map !== null && 'mappings' in map;
}

/** As JSON, since the mappings may be decoded ones. */
function withOneSource({ names = [], mappings }: LooseSourceMap): string {
	return JSON.stringify({ version: 3, sources: ['chunk'], names, mappings });
}

function passes(text: string, filter: CodeFilter | undefined): boolean {
	const isPattern = typeof filter === 'string' || filter instanceof RegExp || Array.isArray(filter);
	const { include, exclude = [] } = isPattern ? { include: filter } : (filter ?? {});
	const matches = (patterns: Pattern): boolean =>
		[patterns]
			.flat()
			.some((pattern) => (typeof pattern === 'string' ? text.includes(pattern) : text.search(pattern) >= 0));
	return !matches(exclude) && (include === undefined || matches(include));
}
