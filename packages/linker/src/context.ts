import type { Code, External, ScriptFormat } from '@unplugin-wordpress/core';
import type { Chunk } from './chunk.ts';
import type { Definitions } from './define.ts';
import type { Parse } from './es-module.ts';

/** What linking needs from the bundler and from the build around it. */
export interface LinkContext {
	/** The chunks that some chunk imports, statically or not. */
	imported: ReadonlySet<Chunk>;
	importedStatically: ReadonlySet<Chunk>;
	parse: Parse;
	/** The modules that a module imports statically, in the order of its source. */
	importsOf(moduleId: string): readonly string[];
	external(specifier: string, format: ScriptFormat): External | undefined;
	/** Where it is not certain that an external has a name, the globals of which one has it otherwise. */
	otherGlobals(specifier: string, name: string): readonly string[];
	lazyStylesheet(target: Chunk): LazyStylesheet | undefined;
	/** The property of `window` that takes the exports of a classic entry. */
	globalName(entry: Chunk): string | undefined;
	/** The URL of the output folder, where the config gives one. */
	base: string | undefined;
	/** The global that holds the URL of the output folder, where the page may set one. */
	urlGlobal: string | undefined;
	/** The classic entries that load their common code from one script, its file, and the name that they find it by. */
	sharing: { entries: ReadonlySet<Chunk>; file: string; name: string } | undefined;

	/** Joins some ES modules into one, without the code that is not used. */
	shake(request: ShakeRequest): Promise<ShakeResult>;
	/**
	 * Replaces undeclared names in an ES module, or gives nothing for a syntax error. Only Rolldown has this. It also prints
	 * all code anew, with semicolons.
	 */
	define: ((code: Code, definitions: Definitions) => Code | undefined) | undefined;
	/** Whether `render` does anything, in which case it has to be given each script in one piece. */
	rendersScripts: boolean;
	/** Lets the user's plugins and options change an ES module before it is linked. */
	render(code: Code, file: string, contents: Contents): Promise<Code>;
	/** Minifies a file, and makes the last edits to it. */
	finalise(code: Code, file: string, format: ScriptFormat): Promise<Code>;
}

export interface ShakeRequest {
	entry: string;
	/** By id, which is also how they import each other. Any other import is external. */
	modules: ReadonlyMap<string, { code: Code; hasSideEffects: boolean }>;
	/** Whether an external is dropped where none of its exports is used. */
	isPureExternal(id: string): boolean;
}

export interface ShakeResult {
	code: Code;
	/** The length of what is left of each module. */
	lengths: ReadonlyMap<string, number>;
}

/** A stylesheet that is loaded with a lazy chunk. */
export interface LazyStylesheet {
	file: string;
	/** The file for right-to-left pages, which may be the same. */
	rtlFile: string;
	version: string;
}

/** What is left of some chunks in a file. */
export interface Contents {
	/** The length of the code that is left of each. */
	chunks: ReadonlyMap<Chunk, number>;
	/** The specifiers of the externals that it imports. */
	externals: readonly string[];
	dynamicExternals: readonly string[];
	/** The chunks that it gives to `import()`. */
	lazyImports: readonly Chunk[];
}

export interface LinkedFile extends Contents {
	file: string;
	code: Code;
	/** The files that it imports statically, which only a script module does. */
	imports: readonly string[];
	/** The files that its own `import()` calls fetch. */
	dynamicImports: readonly string[];
}

/** A script that a page loads by a tag of its own. */
export interface LinkedScript {
	/** The script of shared code has none. */
	entry: Chunk | undefined;
	own: LinkedFile;
	/** The other files that run with it, and those that it may load later. */
	initial: readonly LinkedFile[];
	lazy: readonly LinkedFile[];
	/** The scripts that the page has to load before it. */
	needs: readonly string[];
}

export function joinContents(all: readonly Contents[]): Contents {
	return {
		chunks: new Map(all.flatMap(({ chunks }) => [...chunks])),
		externals: all.flatMap(({ externals }) => externals),
		dynamicExternals: all.flatMap(({ dynamicExternals }) => dynamicExternals),
		lazyImports: [...new Set(all.flatMap(({ lazyImports }) => lazyImports))],
	};
}
