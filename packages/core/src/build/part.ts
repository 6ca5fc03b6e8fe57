import type { Diagnostic, SeverityOverrides } from '../diagnostics/diagnostic.ts';
import type { BuildOutput } from './output.ts';
import type { Serving } from './serving.ts';

/**
 * What a plugin of ours is: it knows WordPress, and no bundler. An adapter runs any number of parts
 * in its bundler, so three plugins and five bundlers need no fifteen combinations.
 */
export interface Part {
	name: string;
	/** Overrides for the findings of every part in the build. */
	checks?: SeverityOverrides | undefined;
	/** Replaces the bundler's root, for bundlers that have none. */
	root?: string | undefined;
	/** Files that an earlier build with this part wrote, and this one does not, are removed. */
	removesStaleFiles?: boolean;
	/** It only adds virtual modules and files. Where all parts do, Vite builds and serves the project in its own way. */
	isAddOn?: boolean;
	/** What the bundler has to know before it starts. Runs once. */
	configure?(project: Project): Settings;
	/** Reads the project. Runs before every build and rebuild. */
	plan(context: PartContext): Plan | Promise<Plan>;
}

export interface Project {
	/** The bundler's root, as an absolute path. */
	root: string;
	/** The output folder, as an absolute path. Rollup's API names it late, so it is certain only in `finish`. */
	outDir: string;
	mode: 'production' | 'development';
	/** Set while a dev server serves the scripts. `outDir` is then that of `Serving`, and `buildDir` that of builds. */
	devServer?: { buildDir: string; clientUrl: string };
}

export interface PartContext {
	project: Project;
	/** While planning: the entries of the bundler's config, and those of earlier parts. */
	readonly otherEntries: readonly Entry[];
	/** Findings go here, while planning or later. An error fails the build, and nothing is written. */
	diagnostics: Diagnostic[];
	/** Rebuilds when the file changes, appears or goes. */
	watchFile(file: string): void;
	/** Rebuilds when anything below the folder changes, appears or goes. */
	watchFolder(folder: string): void;
}

export interface Settings {
	/** Code to put in place of free identifiers, as a bundler's `define` does. */
	constants?: Readonly<Record<string, string>>;
	/** Matches every request that `Plan.externals` cares about. Native bundlers skip the call for the others. */
	externalFilter?: RegExp;
	/** Matches every path that can be in `Plan.jsonFiles`. */
	jsonFilter?: RegExp;
	/** Text to look for in scripts before they are minified. See `BuiltScript.marked`. */
	marker?: string;
	scriptEditor?: ScriptEditor;
	/** Whether an entry of the bundler's own config is a module. */
	isModuleEntry?(name: string): boolean;
	/** With it the adapter lays out the whole output. Without it, webpack's own layout is left alone. */
	layout?: Layout;
	/** Called by a dev server that serves modules one by one. Without it, that server writes no files. */
	serve?(): Promise<Serving>;
}

/** Where output goes. Paths are relative to the output folder. */
export interface Layout {
	/** The file that takes a stylesheet which an entry imports. */
	stylesheetFile(entryName: string, source: string): string;
	/** The folder for a font, an image or another file. */
	assetFolder(source: string): string;
	/** Whether each stylesheet gets a right-to-left twin. */
	rtl: boolean;
}

/** What a part asks of one build. */
export interface Plan {
	entries?: readonly Entry[];
	/** Source by import id, which starts with `virtual:`. An id that ends in `.css` is a stylesheet, and any other an ES module. */
	virtualModules?: ReadonlyMap<string, () => string>;
	/** Strict JSON by absolute path, imported in place of a file that the bundler could not parse. */
	jsonFiles?: ReadonlyMap<string, () => string>;
	externals?: ExternalResolver;
	/** Adds files once the bundler's own are final. Parts finish in their order. */
	finish?(output: BuildOutput): void | Promise<void>;
}

/** How the browser loads a script: by a plain `<script>`, or as an ES module. */
export type ScriptFormat = 'classic' | 'module';

export interface Entry {
	/** The output path without its extension, with forward slashes. */
	name: string;
	/** An absolute path. */
	source: string;
	kind: ScriptFormat | 'stylesheet';
	/** The property of `window` that takes the exports of a classic script. */
	global?: string | undefined;
	/** Found by convention, so it gives way to any entry of the same name or source. */
	implicit?: boolean;
}

/** An import that the page provides, so that it stays out of the bundle. */
export type External = GlobalExternal | ModuleExternal;

export interface GlobalExternal {
	kind: 'global';
	/** JavaScript that reads it, such as `window.wp.i18n`. */
	expression: string;
	/** The name of the script that defines it. */
	handle: string;
}

export interface ModuleExternal {
	kind: 'module';
	/** The specifier to import. */
	id: string;
}

export interface ExternalResolver {
	resolve(request: string, format: ScriptFormat): External | undefined;
	/** Explains a request that is neither external nor installed, in place of the bundler's own words. */
	explainUnresolved(request: string, importer: string): Diagnostic | undefined;
}

/** Replaces `code.slice(start, end)` with `text`. Edits come in order and do not overlap. */
export interface TextEdit {
	start: number;
	end: number;
	text: string;
}

/** Carries something through compilers and minifiers: marks it in the source, and restores it in the output. */
export interface ScriptEditor {
	/** Matches every source that needs edits. */
	filter: RegExp;
	/** Sees a file as its author wrote it, JSX and types included. Depends on its arguments and `cacheKey` alone. */
	editSource(code: string, file: string): TextEdit[];
	/** Sees each script after minification. */
	editOutput(code: string): TextEdit[];
	/** Differs whenever the edits to one source would. */
	cacheKey: string;
}
