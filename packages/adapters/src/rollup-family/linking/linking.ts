import { type Entry, lazy } from '@unplugin-wordpress/core';
import { mapPlugins } from '../../shared/plugin-list.ts';
import type { FinalOutputOptions, PluginContext, LinkedBundle } from '../plugin-api.ts';
import { ModuleGraph } from '../module-graph.ts';
import { deferRenderHook, type RenderHook } from '../patches/render-hooks.ts';
import { type Recent, RecentResults, type SecondPass } from './second-pass.ts';
import { splitModules } from './split-modules.ts';

/** The output options that add text to each chunk. */
const ADDONS = ['banner', 'intro', 'outro', 'footer', 'postBanner', 'postFooter'] as const;
export type Addons = Partial<Record<(typeof ADDONS)[number], unknown>>;

/** What one of the config's outputs leaves for after the first pass. */
export interface DeferredOutput {
	pass: SecondPass;
	hooks: readonly RenderHook[];
	addons: Addons;
}

/** Rollup imports the name from the first of the externals, as it cannot know which has it. */
export interface AmbiguousExport {
	name: string;
	reexporter: string;
	externals: readonly string[];
}

/** Tells a config's outputs apart. Rollup renders them all at once, and two may have the same folder. */
export function outputKey({ manualChunks, dir }: { manualChunks?: unknown; dir?: string | undefined }): unknown {
	return manualChunks ?? dir;
}

/** The state between the bundler's options, its first pass and the linker. */
export class Linking {
	/** The result of the build in progress, by `outputKey()`. */
	readonly results: Map<unknown, LinkedBundle> = new Map();
	/** The names that Rollup has found to come from `export *` of several externals. */
	ambiguousExports: AmbiguousExport[] = [];
	readonly recent: Recent = { shaken: new RecentResults(), minified: new RecentResults() };
	readonly #outputs = new Map<unknown, DeferredOutput>();
	#hooks: RenderHook[] = [];
	#graph: ModuleGraph | undefined;
	#chunkNames: (() => Map<string, string>) | undefined;

	/** Returns the input plugins to use. */
	takePlugins<Plugins>(plugins: Plugins): Plugins {
		const hooks: RenderHook[] = (this.#hooks = []);
		return mapPlugins(plugins, (plugin) => {
			const renderChunk = deferRenderHook(plugin, hooks);
			return renderChunk ? Object.assign(Object.create(plugin), { renderChunk }) : plugin;
		});
	}

	/** Returns the output options without those that have to wait for the second pass. */
	takeOutput<Options extends Addons & { dir?: string | undefined; plugins?: unknown }>(
		options: Options,
		pass: SecondPass,
		key: unknown = options.dir,
	): Options {
		const hooks = [...this.#hooks];
		// The bundler has its list of output plugins already.
		mapPlugins(options.plugins, (plugin) => {
			const renderChunk = deferRenderHook(plugin, hooks);
			return renderChunk ? Object.assign(plugin, { renderChunk }) : plugin;
		});
		const given = ADDONS.filter((name) => options[name]);
		this.#outputs.set(key, {
			pass,
			hooks,
			addons: Object.fromEntries(given.map((name) => [name, options[name]])),
		});
		return { ...options, ...Object.fromEntries(given.map((name) => [name, undefined])) };
	}

	outputTo(options: FinalOutputOptions): DeferredOutput {
		const output = this.#outputs.get(outputKey(options)) ?? [...this.#outputs.values()].at(-1);
		if (!output) throw new Error('The output options have not been read.');
		return output;
	}

	/** To be called once all modules are loaded. */
	start(context: PluginContext, entries: readonly Entry[]): void {
		for (const results of [this.recent.shaken, this.recent.minified]) results.startBuild();
		const graph = (this.#graph = new ModuleGraph(context));
		this.#chunkNames = lazy(() => splitModules(graph, entries));
	}

	get graph(): ModuleGraph {
		if (!this.#graph) throw new Error('The modules have not been loaded.');
		return this.#graph;
	}

	chunkNameOf(id: string): string | undefined {
		return this.#chunkNames?.().get(id);
	}
}
