import { existsSync } from 'node:fs';
import path from 'node:path';
import {
	type Diagnostic,
	didYouMeanFile,
	type Entry,
	formatJsonPath,
	isFile,
	isInside,
	type JsonDocument,
	realPath,
	relativePath,
	STYLESHEET_RE,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { type FileReference, fileReferences } from './references.ts';

export interface BlockProject {
	root: string;
	source: string;
	/** Entries that no block names. A block may still name their stylesheets. */
	entries: readonly Entry[];
}

/** What becomes of a file that a block names. Output paths are relative to the output folder. */
export type BlockFile = FileReference &
	/** `source` has its links resolved, as bundlers and watchers need. */
	(
		| { action: 'build' | 'copy'; source: string; output: string }
		/** A stylesheet that has no source of its own, and that a script's imports are expected to make. */
		| { action: 'expect'; output: string; script: string | undefined }
		/** It works where it is, outside the source folder. */
		| { action: 'leave'; source: string }
	);

export interface SourceBlock {
	document: JsonDocument;
	/** Its folder in the output, which is empty for a block directly in the source folder. */
	folder: string;
	files: BlockFile[];
}

export const SCRIPT_EXTENSIONS: readonly string[] = ['.js', '.jsx', '.ts', '.tsx', '.mjs', '.mts', '.cjs', '.cts'];
const STYLE_EXTENSIONS = ['.css', '.scss', '.sass', '.pcss', '.postcss', '.less', '.styl'];

/** Finds the source of each file that a block names, and reports those that have none. */
export function resolveBlock(document: JsonDocument, project: BlockProject, diagnostics: Diagnostic[]): SourceBlock {
	const files = fileReferences(document).flatMap((reference) => {
		const result = resolveReference(reference, document, project);
		if (result && 'code' in result) diagnostics.push(result);
		return result && 'action' in result ? [result] : [];
	});
	return { document, folder: relativePath(project.source, path.dirname(document.file)), files };
}

/** The file itself or, failing that, one of the same name with another of the extensions. */
export function findSource(file: string, extensions: readonly string[]): string | undefined {
	const stem = withoutEnding(file, extensions);
	// Most of these do not exist, which is the cheaper thing to ask.
	return [file, ...extensions.map((extension) => stem + extension)].find((name) => existsSync(name) && isFile(name));
}

function withoutEnding(file: string, extensions: readonly string[]): string {
	return extensions.includes(path.extname(file)) ? file.slice(0, -path.extname(file).length) : file;
}

function resolveReference(
	reference: FileReference,
	document: JsonDocument,
	project: BlockProject,
): BlockFile | Diagnostic | undefined {
	const { kind } = reference;
	const blockFolder = path.dirname(document.file);
	// WordPress appends the path to the folder, so even one with a leading slash is relative.
	const file = path.join(blockFolder, reference.target);
	const extensions = { classic: SCRIPT_EXTENSIONS, module: SCRIPT_EXTENSIONS, stylesheet: STYLE_EXTENSIONS, php: [] }[
		kind
	];
	const source = findSource(file, extensions);

	const homes = [project.root, project.source, blockFolder];
	const real = source && realPath(source);
	// The root has no links in its path, so it usually settles this without asking the disk.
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
			findSource(path.join(isInSource ? project.source : project.root, `${entryName}.js`), SCRIPT_EXTENSIONS);
		if (script) return { ...reference, action: 'expect', output: `${name}.css`, script };
	}
	return missingFile(reference, document);
}

function describe({ path: jsonPath, target }: FileReference): string {
	return `"${target}" in ${formatJsonPath(jsonPath)}`;
}

export function missingFile(reference: FileReference, document: JsonDocument): Diagnostic {
	const file = path.join(path.dirname(document.file), reference.target);
	const hint = didYouMeanFile(file, 'Create the file, correct the path, or remove the field.');
	const what = { classic: 'script', module: 'script', stylesheet: 'stylesheet', php: 'file' }[reference.kind];
	return diagnose(
		'block/missing-file',
		document.locate(reference.path),
		`${describe(reference)} names no ${what}.`,
		hint,
	);
}
