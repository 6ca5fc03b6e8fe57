import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
	type BuildOutput,
	type BuiltScript,
	contentVersion,
	type Diagnostic,
	type ExactJson,
	type ExactJsonObject,
	isInside,
	type JsonPath,
	printJson,
	readPhpForOutput,
	relativePath,
	scriptHandles,
	type SourceBlock,
	toPosix,
	valueAt,
} from '@unplugin-wordpress/core';
import { diagnose } from '../codes.ts';
import { FILE_PREFIX, missingFile } from '../sources.ts';

/** Emits each block's PHP and block.json. Returns the metadata by the absolute path of the block's output folder. */
export function emitBlocks(
	blocks: readonly SourceBlock[],
	output: BuildOutput,
	outDir: string,
	diagnostics: Diagnostic[],
): Map<string, ExactJson> {
	const scripts = new Map(output.scripts.map((script) => [script.file, script]));
	const emitted = new Map<string, ExactJson>();
	for (const block of blocks) {
		for (const file of block.files) if (file.action === 'copy') output.emit(file.output, readPhpForOutput(file.source));
		diagnostics.push(...checkExpectedStylesheets(block, output));
		const metadata = builtMetadata(block, output, outDir, scripts);
		output.emit(path.posix.join(block.folder, 'block.json'), printJson(metadata));
		emitted.set(path.join(outDir, block.folder), metadata);
	}
	return emitted;
}

function checkExpectedStylesheets({ document, files }: SourceBlock, output: BuildOutput): Diagnostic[] {
	return files.flatMap((file) => {
		if (file.action !== 'expect' || output.read(file.output) !== undefined) return [];
		if (file.script === undefined) return [missingFile(file, document)];
		const wanted = path.basename(file.output).startsWith('style-')
			? 'named style.css or style.scss'
			: 'of another name than style.css';
		const message = `"${file.target}" is not built, because ${path.basename(file.script)} imports no stylesheet ${wanted}.`;
		return [
			diagnose('block/empty-stylesheet', document.locate(file.path), message, 'Import one, or remove the field.'),
		];
	});
}

/** Copies the files that match some patterns. What the build makes under the same name is kept. */
export async function copyFiles(
	patterns: readonly string[],
	source: string,
	output: BuildOutput,
	outDir: string,
): Promise<void> {
	if (patterns.length === 0) return;
	const { glob } = await import('tinyglobby');
	// A backslash before a bracket escapes it. Any other is a Windows separator.
	const posixPatterns = patterns.map((pattern) => pattern.replace(/\\(?![()[\]{}])/g, '/'));
	for (const name of (await glob(posixPatterns, { cwd: source, ignore: ['**/node_modules/**'] })).sort()) {
		const file = path.resolve(source, name);
		const isBuilt = isInside(outDir, file) && !isInside(outDir, source);
		if (!isInside(source, file) || isBuilt || output.read(name) !== undefined) continue;
		output.emit(toPosix(name), name.endsWith('.php') ? readPhpForOutput(file) : readFileSync(file));
	}
}

const VERSION_HASH_LENGTH = 8;

/** The block.json to emit: the source's, with built paths and a version that follows the stylesheets. */
function builtMetadata(
	block: SourceBlock,
	output: BuildOutput,
	outDir: string,
	scripts: Map<string, BuiltScript>,
): ExactJson {
	const metadata = block.document.exactValue();
	if (!(metadata instanceof Map)) return metadata;
	const folder = path.join(outDir, block.folder);
	const pathTo = (file: string): string => relativePath(folder, path.resolve(outDir, file));

	for (const file of block.files) {
		const written = String(valueAt(block.document.value, file.path));
		const target = pathTo('output' in file ? file.output : file.source);
		// A reference that is right already keeps its spelling.
		if (written === toPosix(written) && path.posix.join('.', file.target) === target) continue;
		setAt(metadata, file.path, written.startsWith(FILE_PREFIX) ? asReference(target) : target);
	}

	for (const file of block.files) {
		const script = 'output' in file ? scripts.get(file.output) : undefined;
		if (script?.format === 'classic') {
			// WordPress registers them by the handle in their asset files, which the entry depends on.
			append(metadata, String(file.path[0]), script.needs.map(pathTo).map(asReference));
		} else if (script) {
			// A module cannot depend on a classic script, so the block loads those whose globals it reads.
			append(metadata, 'viewScript', scriptHandles(script));
		}
	}

	const stylesheets = block.files.flatMap((file) =>
		file.kind === 'stylesheet' && 'output' in file && output.read(file.output) !== undefined ? file.output : [],
	);
	const version = valueAt(block.document.value, ['version']);
	if (stylesheets.length > 0) {
		// WordPress versions a block's stylesheets by this field alone.
		const hash = contentVersion(output, stylesheets, VERSION_HASH_LENGTH);
		metadata.set('version', version && typeof version !== 'object' ? `${version}-${hash}` : hash);
	}
	return metadata;
}

function asReference(target: string): string {
	return `${FILE_PREFIX}${target.startsWith('../') ? '' : './'}${target}`;
}

function setAt(metadata: ExactJsonObject, [field = '', inner]: JsonPath, value: string): void {
	const container = metadata.get(String(field));
	if (inner === undefined) metadata.set(String(field), value);
	else if (container instanceof Map) container.set(String(inner), value);
	else if (Array.isArray(container)) container[Number(inner)] = value;
}

/** Adds at the end, because the handles that WordPress generates go by position. */
function append(metadata: ExactJsonObject, field: string, items: readonly string[]): void {
	if (items.length === 0) return;
	const current = metadata.get(field) ?? [];
	metadata.set(field, [...new Set([...(Array.isArray(current) ? current : [current]), ...items])]);
}
