import { closeSync, openSync, readdirSync, readSync } from 'node:fs';
import path from 'node:path';
import type { SourceLocation } from '../diagnostics/diagnostic.ts';
import { locateOffset } from '../diagnostics/location.ts';
import { isFile, isFolder } from '../files/paths.ts';
import {
	isAtLeast,
	knownVersions,
	oldestVersion,
	releaseOf,
	resolveVersion,
	type WordPressVersion,
} from './versions.ts';

/** The header comment of a plugin's main file or a theme's style.css. */
export interface ProjectHeader {
	kind: 'plugin' | 'theme';
	file: string;
	/** The value of a field such as `Text Domain`. */
	field(name: string): string | undefined;
	locate(name: string): SourceLocation;
}

/** The oldest WordPress that a project has to run on. */
export interface Target {
	version: WordPressVersion;
	/** Set where the header asks for a release older than any that we know. */
	older?: { version: string; location: SourceLocation };
	header: ProjectHeader | undefined;
}

/** WordPress reads no further. */
const HEADER_BYTES = 8192;
const REQUIRES = 'Requires at least';

export function readProjectHeader(root: string): ProjectHeader | undefined {
	const phpFiles = isFolder(root) ? readdirSync(root).filter((name) => name.endsWith('.php')) : [];
	for (const name of [...phpFiles.sort(), 'style.css']) {
		const header = readHeader(path.join(root, name), name === 'style.css' ? 'theme' : 'plugin');
		if (header?.field(header.kind === 'theme' ? 'Theme Name' : 'Plugin Name')) return header;
	}
	return undefined;
}

/** The version that was asked for, else that of the `Requires at least` header, else the newest. */
export function resolveTarget(root: string, requested: string | undefined): Target {
	const header = readProjectHeader(root);
	const required = requested === undefined ? releaseOf(header?.field(REQUIRES) ?? '') : undefined;
	if (!header || required === undefined) return { version: resolveVersion(requested), header };
	const version = knownVersions().findLast((known) => isAtLeast(required, known));
	if (version) return { version, header };
	return { version: oldestVersion(), older: { version: required, location: header.locate(REQUIRES) }, header };
}

function readHeader(file: string, kind: ProjectHeader['kind']): ProjectHeader | undefined {
	if (!isFile(file)) return undefined;
	const bytes = Buffer.alloc(HEADER_BYTES);
	const descriptor = openSync(file, 'r');
	const text = new TextDecoder().decode(bytes.subarray(0, readSync(descriptor, bytes)));
	closeSync(descriptor);

	const find = (name: string): RegExpExecArray | null =>
		new RegExp(String.raw`(?<=^(?:[ \t]*<\?php)?[ \t/*#@]*)${name}:(.*)$`, 'im').exec(text);
	return {
		kind,
		file,
		field: (name) =>
			find(name)?.[1]
				?.replace(/(?:\*\/|\?>).*/, '')
				.trim() || undefined,
		locate: (name) => locateOffset(file, text, find(name)?.index ?? 0),
	};
}
