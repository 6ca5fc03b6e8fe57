import { realpathSync, statSync, type Stats } from 'node:fs';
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

/** The path with its links resolved, or the path itself where nothing exists. */
export function realPath(file: string): string {
	try {
		return realpathSync.native(file);
	} catch {
		return file;
	}
}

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
		// A name that is too long, holds a NUL or runs through a file names nothing.
		return undefined;
	}
}
