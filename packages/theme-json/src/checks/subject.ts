import type { BlockRegistry, Diagnostic, ProjectHeader, WordPressVersion } from '@unplugin-wordpress/core';
import type { ThemeCode } from '../codes.ts';
import { isTree, type Path, type Tree, type Value } from '../php/tree.ts';
import type { ThemeSources } from '../read/sources.ts';
import type { Sheet } from '../rules/rule.ts';
import type { ThemeSourceCode } from './source-code.ts';

/** What the checks of all files share. */
export interface Project {
	sources: ThemeSources;
	header: ProjectHeader | undefined;
	/** The oldest WordPress that the theme has to run on. */
	target: WordPressVersion;
	registry: BlockRegistry;
	/** False where the theme builds on another one that is not at hand, so that nothing can be called missing. */
	isComplete: boolean;
	dropsDisabledPresets: boolean;
	code: ThemeSourceCode;
	/** The file behind each diagnostic of a missing one, since a build may yet write it. */
	missingFiles: Map<Diagnostic, string>;
}

/** One file under check. */
export interface Subject extends Project {
	role: 'theme' | 'variation' | 'block-style';
	/** The file's content, as written. */
	tree: Tree;
	/** The merged theme in which the file takes effect. */
	sheet: Sheet;
	/** `side` tells whether the key or the value at the path is at fault. */
	report(code: ThemeCode, path: Path, message: string, hint: string, side?: 'key' | 'value', cause?: string): void;
	reportMissing(file: string, path: Path, message: string, hint: string): void;
}

/** JSON has no comments, so people write them as keys. */
export function isComment(key: string): boolean {
	return /^(?:\/\/|\$|_*comments?\d*$)/i.test(key);
}

/** Every value that is no object or list, with its path. */
export function leavesOf(value: Value | undefined, start: Path): [Path, Exclude<Value, Tree>][] {
	const leaves: [Path, Exclude<Value, Tree>][] = [];
	const visit = (item: Value, path: Path): void => {
		if (!isTree(item)) leaves.push([path, item]);
		else for (const [key, inner] of item) if (!isComment(key)) visit(inner, [...path, key]);
	};
	if (value !== undefined) visit(value, start);
	return leaves;
}
