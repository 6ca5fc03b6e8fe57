import type { Diagnostic, SeverityOverrides } from '../diagnostics/diagnostic.ts';
import type { BuildOutput } from './output.ts';

/**
 * What a plugin of ours is: it knows WordPress, and no bundler. An adapter runs any number of parts
 * in its bundler, so three plugins and five bundlers need no fifteen combinations.
 */
export interface Part {
	name: string;
	/** Overrides for the findings of every part in the build. */
	checks?: SeverityOverrides | undefined;
	/** Reads the project. Runs before every build and rebuild. */
	plan(context: PartContext): Plan | Promise<Plan>;
}

export interface Project {
	/** The bundler's root, as an absolute path. */
	root: string;
	/** The output folder, as an absolute path. */
	outDir: string;
	mode: 'production' | 'development';
}

export interface PartContext {
	project: Project;
	/** Findings go here, while planning or later. An error fails the build, and nothing is written. */
	diagnostics: Diagnostic[];
	/** Rebuilds when the file changes, appears or goes. */
	watchFile(file: string): void;
	/** Rebuilds when anything below the folder changes, appears or goes. */
	watchFolder(folder: string): void;
}

/** What a part asks of one build. */
export interface Plan {
	entries?: readonly Entry[];
	/** Source by import id. An id that ends in `.css` is a stylesheet, and any other an ES module. */
	virtualModules?: ReadonlyMap<string, () => string>;
	/** Code to put in place of free identifiers, as a bundler's `define` does. */
	constants?: Readonly<Record<string, string>>;
	externals?: ExternalResolver;
	scriptEditor?: ScriptEditor;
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
}

/** An import that the page provides, so that it stays out of the bundle. */
export type External =
	| { kind: 'global'; /** JavaScript that reads it, such as `window.wp.i18n`. */ expression: string }
	| { kind: 'module'; /** The specifier to import. */ id: string };

export interface ExternalResolver {
	/** Matches every request that can be external. Native bundlers skip the call for the others. */
	filter: RegExp;
	resolve(request: string, format: ScriptFormat): External | undefined;
	/** Explains a request that is neither external nor installed, in place of the bundler's own words. */
	explainUnresolved(request: string, importer: string, format: ScriptFormat): Diagnostic | undefined;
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
	/** Sees a file as its author wrote it, JSX and types included. Must depend on its arguments and `cacheKey` alone. */
	editSource(code: string, file: string): TextEdit[];
	/** Sees each script after minification. */
	editOutput(code: string): TextEdit[];
	/** Differs whenever the edits to one source would. */
	cacheKey: string;
}
