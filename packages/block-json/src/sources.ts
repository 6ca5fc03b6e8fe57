import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
	type BlockFile,
	checkEncoding,
	decodeLeniently,
	type Diagnostic,
	didYouMeanFile,
	type Entry,
	type FileReference,
	findSource,
	type FolderCache,
	formatJsonPath,
	isFile,
	isInside,
	type JsonDocument,
	type JsonPath,
	readImports,
	readSource,
	realPath,
	relativePath,
	SCRIPT_EXTENSIONS,
	type SourceBlock,
	STYLESHEET_RE,
	toPosix,
	valueAt,
	withoutEnding,
	type WordPressVersion,
} from '@unplugin-wordpress/core';
import { ASSET_FIELDS } from './checks/block.ts';
import { checkBlocks } from './checks/index.ts';
import { diagnose } from './codes.ts';

export const FILE_PREFIX = 'file:';

/** The fields that always name a file, so that `file:` is optional in them. */
const PHP_FIELDS: readonly JsonPath[] = [['render'], ['variations'], ['acf', 'renderTemplate']];

function fileReferences({ value }: JsonDocument): FileReference[] {
	const reference = (path: JsonPath, kind: FileReference['kind']): FileReference[] => {
		const text = valueAt(value, path);
		if (typeof text !== 'string' || text === '') return [];
		if (text.startsWith(FILE_PREFIX)) return [{ path, kind, target: toPosix(text.slice(FILE_PREFIX.length)) }];
		// In the other fields, text without the prefix is a handle.
		return kind === 'php' ? [{ path, kind, target: toPosix(text) }] : [];
	};
	const assets = Object.entries(ASSET_FIELDS).flatMap(([field, kind]) => {
		const list = valueAt(value, [field]);
		return Array.isArray(list) ? list.flatMap((_, index) => reference([field, index], kind)) : reference([field], kind);
	});
	return [...assets, ...PHP_FIELDS.flatMap((path) => reference(path, 'php'))];
}

export interface BlockProject {
	root: string;
	disk: FolderCache;
	source: string;
	/** Entries that no block names. A block may still name their stylesheets. */
	entries: readonly Entry[];
	/** No bundler's config is at hand, so nothing says what a build puts into `build` or `dist`. */
	hasUnknownBuild: boolean;
}

const STYLE_EXTENSIONS = ['.css', '.scss', '.sass', '.pcss', '.postcss', '.less', '.styl'];

/** Finds the source of each file that a block names, and reports those that have none. */
function resolveBlock(document: JsonDocument, project: BlockProject, diagnostics: Diagnostic[]): SourceBlock {
	const files = fileReferences(document).flatMap((reference) => {
		const result = resolveReference(reference, document, project);
		if (result && 'code' in result) diagnostics.push(result);
		if (!result || 'code' in result) return [];
		if (result.action === 'leave' && result.kind === 'php') {
			const { encoding } = decodeLeniently(readFileSync(result.source));
			diagnostics.push(
				...checkEncoding({ file: result.source, encoding }, 'PHP prints its code in place of running it'),
			);
		}
		return [result];
	});
	return { document, folder: relativePath(project.source, path.dirname(document.file)), files };
}

function resolveReference(
	reference: FileReference,
	document: JsonDocument,
	project: BlockProject,
): BlockFile | Diagnostic | undefined {
	const { kind } = reference;
	const { disk } = project;
	const blockFolder = path.dirname(document.file);
	// WordPress appends the path to the folder, so even one with a leading slash is relative.
	const file = path.join(blockFolder, reference.target);
	const extensions = kind === 'php' ? [] : kind === 'stylesheet' ? STYLE_EXTENSIONS : SCRIPT_EXTENSIONS;
	const exists = (name: string): boolean => disk.isFileAsSpelt(name, blockFolder);
	const source = findSource(file, extensions, exists);
	const isBuilt = (name: string): boolean => /^(?:build|dist)\//.test(relativePath(project.root, name));
	if (project.hasUnknownBuild && isBuilt(file) && !isBuilt(document.file)) return undefined;

	const homes = [project.root, project.source, blockFolder];
	const real = source && disk.realPath(source);
	// The root has no symlinks in its path, so it usually settles this without asking the disk.
	const isLinkedOut =
		real !== undefined && !homes.some((home) => isInside(home, real) || isInside(realPath(home), real));
	if (isLinkedOut || !homes.some((home) => isInside(home, file))) {
		const message = `${describe(reference)} leads outside the project.`;
		const hint = 'Move the file into the project, or import it from a file that is.';
		return diagnose('block/outside-project', document.locate(reference.path), message, hint);
	}

	const isInSource = isInside(project.source, file);
	const name = withoutEnding(relativePath(isInSource ? project.source : project.root, file), extensions);
	if (kind === 'php') {
		if (real && isInSource) return { ...reference, action: 'copy', source: real, output: name };
		if (source) return { ...reference, action: 'leave', source };
		// ACF also takes a path from the theme's folder.
		if (reference.path[0] === 'acf' && isFile(path.join(project.root, reference.target))) return undefined;
	} else if (kind === 'stylesheet' && project.entries.some((entry) => entry.kind === kind && entry.name === name)) {
		return { ...reference, action: 'expect', output: `${name}.css`, script: undefined };
	} else if (source && real && (kind === 'stylesheet') === STYLESHEET_RE.test(source)) {
		const isPrebuilt = !isInSource && isFile(`${withoutEnding(source, extensions)}.asset.php`);
		if (isPrebuilt && kind !== 'stylesheet') return { ...reference, action: 'leave', source };
		return { ...reference, action: 'build', source: real, output: `${name}${kind === 'stylesheet' ? '.css' : '.js'}` };
	} else if (kind === 'stylesheet' && file.endsWith('.css')) {
		const entryName = name.replace(/(?<=^|\/)style-(?=[^/]*$)/, '');
		const script =
			project.entries.find((entry) => entry.name === entryName)?.source ??
			findSource(path.join(isInSource ? project.source : project.root, `${entryName}.js`), SCRIPT_EXTENSIONS, exists);
		if (script) return { ...reference, action: 'expect', output: `${name}.css`, script };
	}
	const missing = missingFile(reference, document);
	return reference.path[0] === 'editorScript' && isBundledWithParent(document)
		? { ...missing, severity: 'warning' }
		: missing;
}

/** The script of a parent block often registers the blocks in its subfolders, which then work without one of their own. */
function isBundledWithParent({ file, value }: JsonDocument): boolean {
	const folder = path.dirname(file);
	const isChild = valueAt(value, ['parent']) !== undefined && isFile(path.join(folder, '../block.json'));
	return isChild && findSource(path.join(folder, 'index.js'), SCRIPT_EXTENSIONS) === undefined;
}

function describe({ path: jsonPath, target }: FileReference): string {
	return `"${target}" in ${formatJsonPath(jsonPath)}`;
}

export function missingFile(reference: FileReference, document: JsonDocument): Diagnostic {
	const file = path.join(path.dirname(document.file), reference.target);
	const hint = didYouMeanFile(file, 'Create the file, correct the path and its case, or remove the field.');
	const what = { classic: 'script', module: 'script', stylesheet: 'stylesheet', php: 'file' }[reference.kind];
	const message = `${describe(reference)} names no ${what}.`;
	return diagnose('block/missing-file', document.locate(reference.path), message, hint);
}

/** Finds the sources of a project's blocks, and runs every check on them. */
export function inspectBlocks(
	documents: readonly JsonDocument[],
	project: BlockProject,
	wordpress: WordPressVersion,
	diagnostics: Diagnostic[],
): SourceBlock[] {
	const blocks = documents.map((document) => resolveBlock(document, project, diagnostics));
	const interactiveBlocks = new Set<JsonDocument>(blocks.filter(usesInteractivity).map(({ document }) => document));
	diagnostics.push(...checkBlocks(documents, { wordpress, interactiveBlocks }));
	return blocks;
}

function usesInteractivity({ files }: SourceBlock): boolean {
	const api = '@wordpress/interactivity';
	const importsApi = (source: string): boolean =>
		readImports(readSource(source), source, api).some(({ request, isTypeOnly }) => request === api && !isTypeOnly);
	return files.some((file) => file.kind === 'module' && 'source' in file && importsApi(file.source));
}
