import path from 'node:path';
import { diagnoseBuild, type Diagnostic, relativePath, toPosix, UsageError, wholeFile } from '@unplugin-wordpress/core';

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
