// What the probe reports from inside webpack. Paths start at the project's root, and those of packages at `node_modules/`.

/** What a config says before anything is built. */
export interface ConfigDescription {
	outDir: string;
	isModule: boolean;
	/** The folder that wp-scripts searches for blocks. */
	sourceFolder: string;
	/** The templates for the names of scripts and stylesheets. */
	filenames: string[];
	hashesEntries: boolean;
	publicPath: string | undefined;
	devtool: string | false;
	minimizes: boolean;
	/** The entries, loaders and externals, each in words, to tell two modes apart by. */
	parts: string[];
	/** Code by identifier. */
	defines: Record<string, string>;
	/** By identifier, code that reads an environment variable. */
	environment: Record<string, string>;
	/** ProvidePlugin's requests and export names, by identifier. */
	provides: Record<string, string[]>;
	aliases: Record<string, string | false>;
	copiesPhp: boolean;
	/** The project's own patterns for CopyPlugin. */
	copyPatterns: { from: string; transforms: boolean }[];
	/** The name of each plugin's class, and the package that it comes from, if any. */
	plugins: { name: string; origin: string | undefined }[];
	/** The dependency extraction plugin: its package, and those of its options that JSON can hold. */
	extraction: { origin: string | undefined; options: Record<string, string | boolean> } | undefined;
}

export interface BuildResults {
	entries: EntryDescription[];
	/** The scripts and stylesheets that other scripts load. */
	lazyFiles: string[];
	assets: AssetDescription[];
	/** What CopyPlugin wrote. */
	copied: { source: string; file: string }[];
	/** The loaders that ran on each file, by the names of their packages. */
	loaders: { file: string; names: string[] }[];
	externals: ExternalDescription[];
	/** Each request that was bundled, with the file that it led to. */
	requests: Record<string, string>;
	sass: { additionalData?: string | undefined; loadPaths?: string[] | undefined };
	/** The presets and plugins that Vite would have to run, and what Babel makes of a JSX element. */
	babel: { plugins: string[]; jsx: string };
	/** Every file that the build read. */
	inputs: string[];
}

/** One config of a finished build. */
export interface BuildDescription extends ConfigDescription, BuildResults {
	/** The folder of the Sass package that compiled the stylesheets. */
	sassFolder: string | undefined;
	/** The config, and the project's modules that it loaded. */
	configFiles: string[];
}

export interface EntryDescription {
	name: string;
	sources: string[];
	/** The entry's own script, and all of its stylesheets. */
	script: string | undefined;
	stylesheets: string[];
	library: { type: string; name: string[]; export: string[] } | undefined;
}

/** An image, a font or another file that webpack handles by itself. */
export interface AssetDescription {
	source: string;
	type: string;
	/** Absent if it is inlined. */
	file: string | undefined;
	isImportedByScript: boolean;
}

export interface ExternalDescription {
	request: string;
	/** The path from `window`, or a module's id. */
	target: string[];
	/** Whether `target` starts with code, such as a variable's name, and not with a property of `window`. */
	isCode: boolean;
	/** Absent for one of webpack's own `externals`, which no asset file lists. */
	handle: string | undefined;
}

/** The probe's settings come in this variable, as JSON. */
export const PROBE_VARIABLE = 'UNPLUGIN_WORDPRESS_PROBE';

export interface ProbeSettings {
	/** The folder to write each description to. */
	folder: string;
	builds: boolean;
}
