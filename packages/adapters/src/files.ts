import path from 'node:path';
import { diagnoseBuild, type Diagnostic, relativePath, toPosix, wholeFile } from '@unplugin-wordpress/core';

export const SCRIPT_RE: RegExp = /\.[cm]?[jt]sx?$/;

/** Files that are imported for their URL. SVG is apart, since it is also a component. */
export const MEDIA_RE: RegExp = /\.(?:avif|bmp|gif|ico|jpe?g|png|webp|woff2?|eot|[ot]tf|mp[34]|ogg|wav|webm|pdf)$/i;

export const SVG_RE: RegExp = /\.svg$/i;

export const VIRTUAL_RE: RegExp = /^virtual:/;

/** The file of a module id or an asset name. */
export function withoutQuery(id: string): string {
	return id.replace(/\?.*$/, '');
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
