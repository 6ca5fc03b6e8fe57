import path from 'node:path';
import {
	diagnoseBuild,
	type Diagnostic,
	isFolder,
	relativePath,
	toPosix,
	UsageError,
	wholeFile,
} from '@unplugin-wordpress/core';

export const SCRIPT_RE: RegExp = /\.[cm]?[jt]sx?$/;

/** Files that are imported for their URL. SVG is handled separately, since it is also a component. */
export const MEDIA_RE: RegExp = /\.(?:avif|bmp|gif|ico|jpe?g|png|webp|woff2?|eot|[ot]tf|mp[34]|ogg|wav|webm|pdf)$/i;

export const SVG_RE: RegExp = /\.svg$/i;

export const VIRTUAL_RE: RegExp = /^virtual:/;

/** The file of a module id or an asset name. */
export function withoutQuery(id: string): string {
	for (let at = id.indexOf('?'); at >= 0; at = id.indexOf('?', at + 1)) {
		// A `?` may also be in the name of a folder.
		const folderEnd = id.indexOf('/', at);
		if (folderEnd < 0 || !path.isAbsolute(id) || !isFolder(id.slice(0, folderEnd))) return id.slice(0, at);
	}
	return id;
}

/** Names a source file alike in every checkout, wherever its packages were installed. */
export function portablePath(root: string, file: string): string {
	const inPackage = toPosix(file).split('/node_modules/');
	return inPackage.length > 1 ? `vendor/${inPackage.at(-1)}` : relativePath(root, path.resolve(root, file));
}

export function missingCompiler(file: string, language: string, compiler: string): Diagnostic {
	const hint = `Add ${compiler} to the bundler's config. The README of unplugin-wordpress links a complete one for each bundler.`;
	return diagnoseBuild(
		'build/missing-compiler',
		wholeFile(file),
		`Nothing compiles the ${language} in this file.`,
		hint,
	);
}

/** A bundler that reads one of these characters as syntax finds no entry, and does not say why. */
export function checkFolderName(root: string, bundler: string, characters: RegExp): void {
	const [character] = characters.exec(root) ?? [];
	if (character === undefined) return;
	throw new UsageError(
		`${bundler} cannot build in a folder with "${character}" in its path: ${root}\nRename the folder, or move the project.`,
	);
}
