import type { TextEdit } from '../code/code.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import type { SeverityOverrides } from '../diagnostics/settle.ts';
import type { FileContent } from '../files/hash.ts';
import type { SourceBlock } from '../project/blocks.ts';
import type { HandleOptions } from '../project/handles.ts';
import type { ProjectHeader } from '../project/header.ts';
import type { DevSite } from './dev-site.ts';
import type { BuildOutput, Emitted, External, ScriptFormat } from './output.ts';
import type { ThemePreview } from './theme-preview.ts';

/** All of our plugins in one bundler config, with their options resolved. It is what an adapter runs. */
export interface BuildConfig {
	folders(bundlerRoot: string): ProjectFolders;
	checks: SeverityOverrides;
	/** In the order in which they run. Each sees the results of those before it. */
	features: readonly Feature[];
	/** False for `themeJson()` alone, which adds modules and files to an app that Vite builds in its own way. */
	buildsScripts: boolean;
}

/** A feature knows WordPress and no bundler. An adapter knows a bundler, and runs any list of features. */
export interface Feature {
	name: string;
	/** Files that an earlier build with this feature wrote, and this one does not, are removed. */
	removesStaleFiles?: boolean;
	/** What the bundler has to know before it starts. Runs once. */
	configure?(project: Project): Settings;
	/** Reads the project. Runs before every build and rebuild. */
	plan?(context: FeatureContext): Plan | Promise<Plan>;
}

/** Absolute paths. */
export interface ProjectFolders {
	/** The folder of the plugin or theme. */
	root: string;
	/** The folder of theme.json and the templates, which is usually the same. */
	themeRoot: string;
}

export interface Project extends ProjectFolders {
	/** The output folder, as an absolute path. Rollup's API names it late, so it is certain only in `finish`. */
	outDir: string;
	/** Where the output folder would be if it were no symlink. Source maps, script paths and ids go by this. */
	namedOutDir: string;
	mode: 'production' | 'development';
	/** Set while a dev server serves the scripts. `outDir` is then that of `DevSite`, and `buildDir` that of builds. */
	devServer?: { buildDir: string; clientUrl: string };
	/** Set where the output folder is that of an app with a page of its own, which is published whole. */
	isApp?: boolean;
	/** Set while `check` runs the features. Without a bundler's config it looks for the block.json files by itself. */
	check?: { blockFiles?: readonly string[] | undefined };
}

/** One build, as a feature sees it. While planning, it holds the results of earlier features, and afterwards of all. */
export interface FeatureContext {
	readonly project: Project;
	readonly header: ProjectHeader | undefined;
	/** The entries of the bundler's config, and those of the features. */
	readonly otherEntries: readonly Entry[];
	readonly blocks: readonly SourceBlock[];
	readonly theme: BuiltTheme | undefined;
	/** Set where register.php is written. */
	readonly registration: HandleOptions | undefined;
	/** The global in which register.php gives the output folder's URL to the classic scripts that mention it. */
	readonly outputUrlGlobal: string | undefined;
	/** Diagnostics go here, while planning or later. An error fails the build, and nothing is written. */
	readonly diagnostics: Diagnostic[];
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
	compat?: Compat;
	/** Whether plans may have a `sharedScript`. */
	sharesChunks?: boolean;
	/** Called by a dev server that serves modules one by one. Without it, that server writes no files. */
	serve?(): DevSite;
}

/** Where output goes. Paths are relative to the output folder. */
export interface Layout {
	/** The file that takes a stylesheet which an entry imports. */
	stylesheetFile(entryName: string, source: string): string;
	/** The folder for a font, an image or another file. */
	assetFolder(source: string): string;
	/** Whether each stylesheet gets an RTL stylesheet. */
	rtl: boolean;
}

/** What a feature asks of one build. */
export interface Plan {
	entries?: readonly Entry[];
	/** Source by import id, which starts with `virtual:`. An id that ends in `.css` is a stylesheet, and any other an ES module. */
	virtualModules?: ReadonlyMap<string, () => string>;
	/** Strict JSON by absolute path, imported in place of a file that the bundler could not parse. */
	jsonFiles?: ReadonlyMap<string, () => string>;
	externals?: ExternalResolver;
	/**
	 * Generated files among the sources, by absolute path. They are written before bundling, so that sources can import
	 * them, and put back if the build fails. The feature has to make sure that none is a file of the user's.
	 */
	sourceFiles?: ReadonlyMap<string, string>;
	blocks?: readonly SourceBlock[];
	/** The absolute path of each file that is copied, by its path in the output folder. */
	copies?: ReadonlyMap<string, string>;
	theme?: BuiltTheme;
	registration?: HandleOptions;
	sharedScript?: SharedScript;
	/** Adds files once the bundler's own are final. Features finish in their order. */
	finish?(output: BuildOutput): Emitted | void | Promise<Emitted | void>;
	/** Runs the checks that need the files of all features. It emits nothing. */
	inspect?(output: BuildOutput): void | Promise<void>;
}

/** Asks for the code that several of some classic entries use to go into one script, which they then need. */
export interface SharedScript {
	/** Relative to the output folder, as `entries` are. */
	file: string;
	entries: ReadonlySet<string>;
}

/** The compiled theme.json of a build. */
export interface BuiltTheme {
	/** The absolute path of the theme.json that WordPress reads, whether written by hand or merged from partials. */
	file: string;
	/** What that file holds once the build is written. A child theme may have none of its own. */
	text: string | undefined;
	/** The absolute paths of the project's fonts and images that the file names with `file:./`. */
	namedFiles(): string[];
	/** An option in use that makes the rules differ from those that a site would print. */
	changedBy: 'scope' | 'dropDisabledPresets' | 'userStyles' | undefined;
	/** The CSS that every page carries, with URLs that work from a folder of the output. To be called while finishing. */
	baseCssIn(folder: string): string;
	preview(): ThemePreview;
	/**
	 * Explains the use of a preset that certainly does not exist, such as the `color` named `brnad`. `isVariable` says that
	 * the slug is from a variable's name, and not one that WordPress turns into a class or a variable.
	 */
	explainPreset(kind: string, slug: string, isVariable: boolean): { message: string; hint: string } | undefined;
}

export interface Entry {
	/** The output path without its extension, with forward slashes. */
	name: string;
	/** An absolute path. */
	source: string;
	kind: ScriptFormat | 'stylesheet';
	/** The property of `window` that takes the exports of a classic script. */
	global?: string | undefined;
	/** Its sources in order, if it has several. `source` is then the id of a virtual module that imports them. */
	list?: readonly string[];
	/** Whether a stylesheet entry's sources go to the files that they would go to if a script imported them. */
	splitsStylesheets?: boolean;
	/** Handles that it needs and does not import. */
	dependencies?: readonly string[] | undefined;
	strategy?: 'defer' | 'async' | undefined;
	/** Whether the Interactivity router loads this module for a page that it navigates to. */
	clientNavigation?: boolean | undefined;
	/** The name of the block that a stylesheet loads with. */
	block?: string;
	/** It was found by convention, so an entry with the same name or source replaces it. */
	implicit?: boolean;
}

export interface ExternalResolver {
	resolve(request: string, format: ScriptFormat): External | undefined;
	/** Explains a request that is neither external nor installed, in place of the bundler's own words. */
	explainUnresolved(request: string, importer: string): Diagnostic | undefined;
}

/** Protects code from compilers and minifiers, by marking it in the source and restoring it in the output. */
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

/** The names that another build tool gave, where PHP or saved posts may hold them. Sources are absolute paths. */
export interface Compat {
	/** Matches the images and fonts that `fileName` names. */
	filePattern: RegExp;
	/** The path of such a file in the output folder. */
	fileName(source: string, content: FileContent): string;
	/** A virtual module. Its default export makes a file's URL from that of the output folder and the file's path. */
	urlModule: string;
	/** What a name in a CSS module becomes. */
	className(name: string, source: string): string;
	/** The file of SVGR's webpack loader, if it is installed. */
	svgrLoader(): string | undefined;
}
