import type {
	BuiltScript,
	BuiltStylesheet,
	Code,
	FileContent,
	LooseSourceMap,
	SourceMap,
	SourceMapMode,
} from '@unplugin-wordpress/core';

// What Rollup, Rolldown and Vite have in common, as far as the adapter uses it. Their own types differ in detail.

export interface PluginContext {
	meta: { watchMode: boolean; rolldownVersion?: string };
	/** Vite's alone. */
	environment?: { config: { build: { emptyOutDir: boolean | null; write: boolean } } };
	addWatchFile(file: string): void;
	emitFile(file: EmittedAsset | EmittedChunk | { type: 'prebuilt-chunk'; fileName: string; code: string }): string;
	error(error: BundlerLog): never;
	getFileName(reference: string): string;
	getModuleIds(): Iterable<string>;
	/** An external has no code. */
	getModuleInfo(id: string): (ModuleInfo & { readonly code: string | null }) | null;
	/** Only Rollup has this. */
	getWatchFiles?(): string[];
	info(message: string): void;
	/** Among the options, Rollup reads `jsx`, and Rolldown `lang`. */
	parse(code: string, options?: object): unknown;
	resolve(request: string, importer?: string): Promise<{ id: string; external?: boolean | string } | null>;
	warn(warning: BundlerLog): void;
}

export interface BundlerLog {
	message: string;
	pluginCode?: string;
	id?: string;
	loc?: { file: string; line: number; column: number };
	frame?: string;
	stack?: string;
}

type EmittedAsset = { type: 'asset'; fileName?: string; name?: string; originalFileName?: string; source: FileContent };
type EmittedChunk = {
	type: 'chunk';
	id: string;
	name: string;
	fileName: string;
	preserveSignature: 'allow-extension' | false;
};

export interface ModuleInfo {
	readonly isEntry: boolean;
	/** Rolldown's alone. */
	readonly inputFormat?: string | undefined;
	readonly importedIds: readonly string[];
	readonly dynamicallyImportedIds: readonly string[];
	readonly moduleSideEffects: boolean | 'no-treeshake' | null;
	readonly meta: ModuleMeta;
}

/** What our transforms note about a module. Unlike a variable of ours, it survives in the watcher's cache. */
export interface ModuleMeta {
	[key: string]: unknown;
	compiledStylesheet?: Code;
	hasMarker?: boolean;
	/** Transforming the module reports something or lists a folder, which a cached result would not do. */
	hasWebpackCompatEffects?: boolean;
}

export interface ChunkInfo {
	readonly name: string;
	readonly isEntry: boolean;
	readonly facadeModuleId?: string | null | undefined;
	readonly moduleIds: readonly string[];
}

export interface OutputChunk extends ChunkInfo {
	readonly type: 'chunk';
	fileName: string;
	readonly map: LooseSourceMap | null;
	imports: string[];
	dynamicImports: string[];
	modules: Record<string, object>;
	code: string;
}

export interface OutputAsset {
	readonly type: 'asset';
	readonly originalFileNames: readonly string[];
	fileName: string;
	source: FileContent;
}

export type OutputBundle = Record<string, OutputChunk | OutputAsset>;

export interface FinalOutputOptions {
	readonly dir: string | undefined;
	readonly entryFileNames: unknown;
	/** Only Rollup has this. */
	readonly manualChunks?: unknown;
	readonly name: string | undefined;
	readonly sourcemap: SourceMapMode;
	readonly globals: Record<string, string> | ((id: string) => string);
}

export type Input = string | string[] | Record<string, string>;

export interface TransformResult {
	code?: string;
	map?: SourceMap | { mappings: '' } | null;
	meta?: ModuleMeta;
	moduleSideEffects?: boolean;
	moduleType?: string;
}

type Awaitable<Value> = Value | Promise<Value>;

interface Hook<Handler> {
	order?: 'pre' | 'post';
	handler: Handler;
}

interface FilteredHook<Handler> extends Hook<Handler> {
	filter: { id: RegExp | RegExp[]; code?: RegExp | string | RegExp[] };
}

export interface ResolveOptions {
	kind?: string | undefined;
	custom?: { 'node-resolve'?: { isRequire?: boolean }; [plugin: string]: unknown } | undefined;
}

type Resolution = string | { id: string; external?: boolean; moduleSideEffects?: boolean | 'no-treeshake' } | null;

export interface FamilyPlugin {
	name: string;
	buildStart?: Hook<(this: PluginContext) => Promise<void>>;
	resolveId?: FilteredHook<
		(
			this: PluginContext,
			request: string,
			importer: string | undefined,
			options: ResolveOptions,
		) => Awaitable<Resolution>
	>;
	resolveDynamicImport?: Hook<
		(this: PluginContext, request: unknown, importer: string | undefined) => Promise<Resolution>
	>;
	load?: FilteredHook<(this: PluginContext, id: string) => Awaitable<(TransformResult & { code: string }) | null>>;
	transform?: FilteredHook<(this: PluginContext, code: string, id: string) => Awaitable<TransformResult | null>>;
	buildEnd?: (this: PluginContext, error?: Error) => Awaitable<void>;
	/** @rollup/plugin-commonjs answers for every module, so only a hook before it is asked. */
	shouldTransformCachedModule?: Hook<(module: { meta: ModuleMeta }) => true | null>;
	onLog?: (level: string, log: { code?: string | undefined; message: string }) => boolean;
	watchChange?: (file: string) => void;
	closeWatcher?: () => void;
	generateBundle?: Hook<
		(this: PluginContext, options: FinalOutputOptions, bundle: OutputBundle, isWrite: boolean) => Promise<void>
	>;
	writeBundle?: Hook<(this: PluginContext, options: unknown, bundle: OutputBundle) => void>;
	/** `cleanDir` exists only in Rolldown. */
	outputOptions?: (options: { dir?: string | undefined; cleanDir?: boolean | undefined }) => void;
	renderStart?: (this: PluginContext, output: { plugins: object[] }, input: { plugins: object[] }) => void;
	renderError?: () => void;
	closeBundle?: () => void;
	options?<Options extends { plugins?: unknown }>(options: Options): Options;
}

/** What the bundler says of a chunk, where linking has changed it. */
export type ChunkMetadata = Pick<OutputChunk, 'imports' | 'dynamicImports' | 'moduleIds' | 'modules'>;

export interface LinkedBundle {
	scripts: BuiltScript[];
	stylesheets: BuiltStylesheet[];
	/** The linked files, which take the place of all of the bundler's chunks. */
	files: Map<string, string>;
	/** The bundler's other files. */
	assets: Map<string, FileContent>;
	/** By file. */
	metadata: Map<string, ChunkMetadata>;
	/** The ids of the modules behind an entry's file. */
	modulesOf(file: string): string[];
}
