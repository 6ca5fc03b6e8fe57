import path from 'node:path';
import { type Diagnostic, findParentTheme, isFile, listFiles, resolvePath, wholeFile } from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { isUserStyles, type ResolvedThemeOptions } from '../options.ts';
import { toValue, type Tree, treeAt, treeOf } from '../php-values.ts';
import { type JsonFile, readJsonFile } from './json-file.ts';
import { findThemeSource } from './locate.ts';
import { type GeneratedTheme, generateTheme, mergePartials } from './partials.ts';

/** A theme.json, and the files that it was written in. */
interface ThemeJson {
	tree: Tree;
	files: readonly JsonFile[];
	generated?: GeneratedTheme;
}

/** All that is read from disk. The stages after this one touch no file. */
export interface ThemeSources {
	root: string;
	parentRoot: string | undefined;
	/** Whether the parent's folder sorts before the theme's on the site, by `url` and `parentUrl` where those are given. */
	isParentFirst: boolean;
	theme: ThemeJson | undefined;
	parent: ThemeJson | undefined;
	layers: readonly JsonFile[];
	/** The changes made in the Site Editor. */
	userStyles: Tree | undefined;
	styles: readonly JsonFile[];
	parentStyles: readonly JsonFile[];
	/** False if one of the theme.json files exists but could not be read. */
	isReadable: boolean;
	diagnostics: readonly Diagnostic[];
}

export const STYLES_FOLDER = 'styles';

export function readSources(root: string, options: ResolvedThemeOptions): ThemeSources {
	const diagnostics: Diagnostic[] = [];
	let isReadable = true;
	const readRequired = (files: readonly string[], readByWordPress: boolean): JsonFile[] => {
		const read = files.flatMap((file) => readJsonFile(file, diagnostics, readByWordPress) ?? []);
		isReadable &&= read.length === files.length;
		return read;
	};
	const readPlain = (file: string): ThemeJson | undefined => {
		const [json] = isFile(file) ? readRequired([file], true) : [];
		return json && { tree: json.tree, files: [json] };
	};
	// macOS leaves `._` files of resource data beside each file on a foreign disk or in an archive.
	const readStyles = (folder: string): JsonFile[] =>
		listFiles(path.join(folder, STYLES_FOLDER), /^(?!\._).+\.json$/i).flatMap(
			(file) => readJsonFile(file, diagnostics, true) ?? [],
		);

	const readUserStyles = (given: string | object): Tree | undefined => {
		if (typeof given === 'object') return treeOf(given);
		const [json] = readRequired([resolvePath(root, given)], false);
		if (!json || isUserStyles([...json.tree.keys()])) return json?.tree;
		isReadable = false;
		diagnostics.push(notUserStyles(json));
		return undefined;
	};

	const file = path.resolve(root, 'theme.json');
	const { partials = [] } = findThemeSource(root, options.partials) ?? {};
	const parentRoot = options.parent === undefined ? findParentTheme(root) : resolvePath(root, options.parent);
	const sources = {
		root,
		parentRoot,
		isParentFirst:
			`${path.basename(options.parentUrl ?? parentRoot ?? '')}/` < `${path.basename(options.url ?? root)}/`,
		theme: partials[0] ? fromPartials(root, file, readRequired(partials, false), diagnostics) : readPlain(file),
		parent: parentRoot === undefined ? undefined : readPlain(path.join(parentRoot, 'theme.json')),
		layers: readRequired(layerFiles(root, options), false),
		userStyles: options.userStyles === undefined ? undefined : readUserStyles(options.userStyles),
		styles: readStyles(root),
		parentStyles: parentRoot === undefined ? [] : readStyles(parentRoot),
	};
	return { ...sources, isReadable, diagnostics };
}

export function layerFiles(root: string, { layers }: ResolvedThemeOptions): string[] {
	return layers
		.map((layer) => resolvePath(root, layer))
		.map((file) => (/\.jsonc?$/i.test(file) ? file : path.join(file, 'theme.json')));
}

function notUserStyles({ tree, document }: JsonFile): Diagnostic {
	const refusal = tree.get('message');
	const message =
		typeof refusal === 'string'
			? `The file holds an error of the REST API in place of the Site Editor's changes: ${refusal}`
			: 'The file has neither "settings" nor "styles", so it does not hold the changes made in the Site Editor.';
	const hint = 'Save what /wp/v2/global-styles/<id> gives to an administrator.';
	return diagnose('theme/invalid-user-styles', document.locate(), message, hint);
}

function fromPartials(root: string, file: string, files: readonly JsonFile[], diagnostics: Diagnostic[]): ThemeJson {
	const merged = mergePartials(root, files, diagnostics);
	const generated = generateTheme(file, merged);
	if (generated.onDisk === 'foreign') {
		const message =
			'The theme has partials, but this theme.json was written or edited by hand, so it is left as it is.';
		const hint = 'Move its content into a partial and delete it, or set the option "partials" to false.';
		diagnostics.push(diagnose('theme/not-generated', wholeFile(file), message, hint));
	}
	return { tree: treeAt(toValue(merged)), files, generated };
}
