import type { FileContent } from '../files/hash.ts';
import type { External, ScriptFormat } from './part.ts';

/** The final files of a build, before they are written. Paths are relative to the output folder, with forward slashes. */
export interface BuildOutput {
	/** The name of the bundler's config, where it has one. */
	readonly name: string | undefined;
	/** The parts' script entries, and those of the bundler's own config. */
	readonly scripts: readonly BuiltScript[];
	/** The stylesheet entries. */
	readonly stylesheets: readonly BuiltStylesheet[];
	/** A file of the bundler's, or one that an earlier part emitted. */
	read(file: string): FileContent | undefined;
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
	/** What the page has to load with it: `name.css` and `style-name.css`, where they exist. RTL twins are not listed. */
	stylesheets: readonly string[];
	/** The scripts and stylesheets that it loads by itself, at any depth. */
	chunks: readonly BuiltChunk[];
	/** Its own, and those of its chunks. */
	externals: readonly ExternalUse[];
	/** Whether `Settings.marker` was in its code, or in that of its chunks. */
	marked: boolean;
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

/** The right-to-left twin that is emitted beside a stylesheet. */
export function rtlTwin(stylesheet: string): string {
	return stylesheet.replace(/\.css$/, '-rtl.css');
}
