import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import path from 'node:path';

/** Matches a relative path with an empty, `.` or `..` step. */
const NOT_PLAIN_RE = /(?:^|\/)\.{0,2}(?:\/|$)/;

/** Forward slashes, as URLs, globs, manifest keys and PHP need on every system. */
export function toPosix(file: string): string {
	return file.replaceAll('\\', '/');
}

/** Resolves a path that a user wrote, in either separator style. */
export function resolvePath(base: string, file: string): string {
	return path.resolve(base, toPosix(file));
}

/** A relative path with forward slashes. */
export function relativePath(from: string, to: string): string {
	// Builds ask thousands of times, nearly always for a plain path below the folder.
	const rest = to.startsWith(from + path.sep) && path.isAbsolute(from) ? toPosix(to.slice(from.length + 1)) : '';
	return NOT_PLAIN_RE.test(rest) ? toPosix(path.relative(from, to)) : rest;
}

/** Whether `file` is `folder` or lies below it, going by the names alone. */
export function isInside(folder: string, file: string): boolean {
	const relative = relativePath(folder, file);
	return relative !== '..' && !relative.startsWith('../') && !path.isAbsolute(relative);
}

export function withoutExtension(file: string): string {
	return file.slice(0, file.length - path.extname(file).length);
}

/** The path with its symlinks resolved, as far as it exists. */
export function realPath(file: string): string {
	try {
		return realpathSync.native(file);
	} catch {
		const folder = path.dirname(file);
		return folder === file || !path.isAbsolute(file) ? file : path.join(realPath(folder), path.basename(file));
	}
}

/** The times of files come from a clock that may lag the process's by this much. */
export const FILE_CLOCK_LAG_MS = 20;

export function isFile(file: string): boolean {
	return stat(file)?.isFile() ?? false;
}

export function isFolder(file: string): boolean {
	return stat(file)?.isDirectory() ?? false;
}

function stat(file: string): Stats | undefined {
	try {
		return statSync(file, { throwIfNoEntry: false });
	} catch {
		// A name that is too long, holds a NUL or runs through a file counts as missing.
		return undefined;
	}
}

/** A path or module id of CSS, or of a language that compiles to it. */
export const STYLESHEET_RE: RegExp = /\.(?:css|pcss|postcss|scss|sass|less|styl|stylus)(?:$|\?)/;

export const SASS_RE: RegExp = /\.s[ac]ss(?:$|\?)/;

export const CSS_MODULE_RE: RegExp = /\.module\.\w+(?:$|\?)/;

export const SCRIPT_EXTENSIONS: readonly string[] = ['.js', '.jsx', '.ts', '.tsx', '.mjs', '.mts', '.cjs', '.cts'];

/** The file itself or, failing that, one of the same name with another of the extensions. */
export function findSource(
	file: string,
	extensions: readonly string[],
	exists: typeof isFile = isFile,
): string | undefined {
	const stem = withoutEnding(file, extensions);
	return [file, ...extensions.map((extension) => stem + extension)].find((name) => exists(name));
}

export function withoutEnding(file: string, extensions: readonly string[]): string {
	return extensions.includes(path.extname(file)) ? withoutExtension(file) : file;
}

/** The names of folders that hold none of the project's own code. */
export const FOREIGN_FOLDER_RE: RegExp = /^(?:\.|(?:node_modules|vendor)$)/;

/**
 * The sorted paths of the files below a folder whose names match. Like WordPress, it does not follow symlinked folders.
 */
export function listFiles(folder: string, name: RegExp, skippedFolder: RegExp = /^node_modules$/): string[] {
	const files: string[] = [];
	const visit = (parent: string): void => {
		for (const entry of entriesOf(parent)) {
			const file = parent + path.sep + entry.name;
			if (!entry.isDirectory()) {
				if (name.test(entry.name)) files.push(file);
			} else if (!skippedFolder.test(entry.name)) visit(file);
		}
	};
	visit(folder);
	return files.sort();
}

function entriesOf(folder: string): Dirent[] {
	try {
		return readdirSync(folder, { withFileTypes: true });
	} catch {
		return [];
	}
}
