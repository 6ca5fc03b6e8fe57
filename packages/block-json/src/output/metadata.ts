import path from 'node:path';
import {
	type BuildOutput,
	type BuiltScript,
	contentVersion,
	type ExactJson,
	type ExactJsonObject,
	type JsonPath,
	relativePath,
	toPosix,
	valueAt,
} from '@unplugin-wordpress/core';
import { FILE_PREFIX } from '../sources/references.ts';
import type { BlockFile, SourceBlock } from '../sources/resolve.ts';

const VERSION_HASH_LENGTH = 8;

export interface Built {
	output: BuildOutput;
	outDir: string;
	/** By file. */
	scripts: ReadonlyMap<string, BuiltScript>;
}

/** The block.json to emit: the source's, with built paths and a version that follows the stylesheets. */
export function builtMetadata(block: SourceBlock, built: Built): ExactJson {
	const metadata = block.document.exactValue();
	if (!(metadata instanceof Map)) return metadata;
	const folder = path.join(built.outDir, block.folder);
	const pathTo = (file: string): string => relativePath(folder, path.resolve(built.outDir, file));

	for (const file of block.files) {
		const written = String(valueAt(block.document.value, file.path));
		const target = pathTo('output' in file ? file.output : file.source);
		// A reference that is right already keeps its spelling.
		if (written === toPosix(written) && path.posix.join('.', file.target) === target) continue;
		setAt(metadata, file.path, written.startsWith(FILE_PREFIX) ? asReference(target) : target);
	}

	for (const file of block.files) {
		const script = 'output' in file ? built.scripts.get(file.output) : undefined;
		if (script?.format === 'classic') {
			// WordPress registers them by the handle in their asset files, which the entry depends on.
			append(metadata, String(file.path[0]), script.needs.map(pathTo).map(asReference));
		} else if (script) {
			// A module cannot depend on a classic script, so the block loads those whose globals it reads.
			const handles = script.externals.flatMap(({ external }) => (external.kind === 'global' ? [external.handle] : []));
			append(metadata, 'viewScript', handles.sort());
		}
	}

	const stylesheets = block.files.flatMap((file) => stylesheetOf(file, built.output));
	const version = valueAt(block.document.value, ['version']);
	if (stylesheets.length > 0) {
		// WordPress versions a block's stylesheets by this field alone.
		const hash = contentVersion(built.output, stylesheets, VERSION_HASH_LENGTH);
		metadata.set('version', version && typeof version !== 'object' ? `${version}-${hash}` : hash);
	}
	return metadata;
}

function stylesheetOf(file: BlockFile, output: BuildOutput): string[] {
	return file.kind === 'stylesheet' && 'output' in file && output.read(file.output) !== undefined ? [file.output] : [];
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
