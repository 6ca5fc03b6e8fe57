import { withoutMapComment } from '../code/source-map.ts';
import { contentText, type FileContent, hashContents } from '../files/hash.ts';
import type { ExactJson } from '../json/value.ts';
import type { Handles } from '../project/handles.ts';

/** How the browser loads a script: by a plain `<script>`, or as an ES module. */
export type ScriptFormat = 'classic' | 'module';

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

/** The final files of a build, before they are written. Paths are relative to the output folder, with forward slashes. */
export interface BuildOutput extends Required<Emitted> {
	/** The features' script entries, and those of the bundler's own config. */
	readonly scripts: readonly BuiltScript[];
	/** The stylesheet entries. */
	readonly stylesheets: readonly BuiltStylesheet[];
	readonly handles: Handles;
	/** A file of the bundler's, or one that an earlier feature emitted. */
	read(file: string): FileContent | undefined;
	/** What versions are made of, where that is not `read()`. A dev server updates code in open pages, under one version. */
	readForVersion?: (file: string) => FileContent | undefined;
	/** Adds a file. Those that PHP reads are swapped in whole, in the order of these calls. */
	emit(file: string, content: FileContent): void;
}

/** A script file that a page loads by a tag of its own. */
export interface BuiltScript {
	name: string;
	format: ScriptFormat;
	/** `shared` is a runtime or split chunk that entries need before they run. */
	role: 'entry' | 'shared';
	file: string;
	/** The absolute paths of the source files bundled into `file`. */
	sources: readonly string[];
	/** The files of the shared scripts to load first. */
	needs: readonly string[];
	/** What the page has to load with it: `name.css` and `style-name.css`, where they exist. RTL stylesheets are not listed. */
	stylesheets: readonly string[];
	/** The scripts and stylesheets that it loads by itself, at any depth. */
	chunks: readonly BuiltChunk[];
	/** Its own, and those of its chunks. */
	externals: readonly ExternalUse[];
	/** Whether `Settings.marker` was in its code, or in that of its chunks. */
	marked: boolean;
	/** `check` could not follow one of its imports, so it may have further sources and externals. */
	isPartial?: boolean;
	/** What the bundler puts for these placeholders in file names, where it has them. */
	bundlerIds?: Readonly<Record<'id' | 'chunkhash' | 'fullhash', string | undefined>>;
}

export interface BuiltChunk {
	file: string;
	sources: readonly string[];
}

export interface BuiltStylesheet {
	name: string;
	file: string;
}

export interface ExternalUse {
	request: string;
	external: External;
	/** No chain of static imports leads to it from the entry. */
	dynamic: boolean;
	/** The absolute paths of the files that import it. */
	importers: readonly string[];
}

/** What a feature tells later ones of the files that it has emitted. */
export interface Emitted {
	/** Empty where dependency extraction is off. */
	assetRecords?: ReadonlyMap<BuiltScript, AssetRecord>;
	/** By the PHP file's path in the output folder. Blocks that are in no manifest are under `undefined`. */
	manifests?: ReadonlyMap<string | undefined, Manifest>;
}

export interface Manifest {
	/** The absolute path that the keys are relative to, which is what WordPress has to be given as the collection. */
	folder: string;
	blocks: Map<string, ExactJson>;
}

export type ModuleDependency = string | { id: string; import: 'dynamic' };

/** What an asset file holds, with its keys in the order that they are written. */
export interface AssetRecord {
	dependencies: ModuleDependency[];
	/** The modules that a classic script imports dynamically. */
	module_dependencies?: ModuleDependency[];
	version: string;
	type?: 'module';
	/** Only for a script that others of the build name in their dependencies. */
	handle?: string;
}

export const ASSET_VERSION_LENGTH = 20;

export function sorted(names: Iterable<string>): string[] {
	return [...new Set(names)].sort();
}

/** The scripts that a page has to load before this one. */
export function neededScripts({ needs }: BuiltScript, { scripts }: BuildOutput): BuiltScript[] {
	return needs.length === 0 ? [] : scripts.filter(({ file }) => needs.includes(file));
}

/** The handles of the classic scripts that a script reads globals of. */
export function scriptHandles(script: BuiltScript): string[] {
	return sorted(script.externals.flatMap(({ external }) => (external.kind === 'global' ? [external.handle] : [])));
}

/** The RTL stylesheet that is emitted beside a stylesheet. */
export function rtlStylesheet(stylesheet: string): string {
	return stylesheet.replace(/\.css$/, '-rtl.css');
}

/** The files to write for a stylesheet: itself, and its RTL stylesheet unless that has a source of its own. */
export function stylesheetOutputs(stylesheet: string, hasSource: (file: string) => boolean): string[] {
	const rtl = rtlStylesheet(stylesheet);
	return hasSource(rtl) ? [stylesheet] : [stylesheet, rtl];
}

/**
 * A hash of the final bytes of some scripts and stylesheets, with their RTL stylesheets. Source maps
 * do not count. Fonts and images do, through the content hashes in the names by which the code refers to them.
 */
export function contentVersion(
	output: Pick<BuildOutput, 'read' | 'readForVersion'>,
	files: readonly string[],
	length: number,
): string {
	const read = output.readForVersion ?? ((file) => output.read(file));
	const contents = files
		.flatMap((file) => (file.endsWith('.css') ? [file, rtlStylesheet(file)] : [file]))
		.map((file) => withoutMapComment(contentText(read(file) ?? '')));
	return hashContents(contents, length);
}

/** A script that assigns to this variable sets the URL of the output folder, as under webpack. */
export const PUBLIC_PATH = '__webpack_public_path__';
