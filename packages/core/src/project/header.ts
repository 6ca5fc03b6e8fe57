import { closeSync, openSync, readdirSync, readSync } from 'node:fs';
import path from 'node:path';
import type { Diagnostic, SourceLocation } from '../diagnostics/diagnostic.ts';
import { locateOffset } from '../diagnostics/location.ts';
import { isFile, isFolder } from '../files/paths.ts';
import { checkEncoding, decodeLeniently, type Encoding } from '../files/read-text.ts';
import {
	isAtLeast,
	knownVersions,
	OLDEST_VERSION,
	releaseOf,
	resolveVersion,
	type WordPressVersion,
} from '../wordpress/versions.ts';

/** The header comment of a plugin's main file or a theme's style.css. */
export interface ProjectHeader {
	kind: 'plugin' | 'theme';
	file: string;
	encoding: Encoding;
	/** The value of a field such as `Text Domain`. */
	field(name: string): string | undefined;
	locate(name: string): SourceLocation;
}

/** The oldest WordPress that a project has to run on. */
export interface Target {
	version: WordPressVersion;
	/** Set where the header asks for a version older than any that we know. */
	older?: { version: string; location: SourceLocation };
}

/** WordPress reads no further. */
const HEADER_BYTES = 8192;
const REQUIRES = 'Requires at least';

/** The header of the plugin or theme in a folder. An encoding that WordPress would trip over goes to `diagnostics`. */
export function readProjectHeader(root: string, diagnostics: Diagnostic[] = []): ProjectHeader | undefined {
	const phpFiles = isFolder(root) ? readdirSync(root).filter((name) => /^[^.].*\.php$/.test(name)) : [];
	for (const name of [...phpFiles.sort(), 'style.css']) {
		const header = readHeader(path.join(root, name), name === 'style.css' ? 'theme' : 'plugin');
		if (!header?.field(header.kind === 'theme' ? 'Theme Name' : 'Plugin Name')) continue;
		// Browsers skip a stylesheet's byte-order mark, which only hides a header that stands on the first line.
		const isHarmless =
			header.kind === 'theme' && header.encoding === 'utf-8-bom' && header.locate('Theme Name').line > 1;
		if (!isHarmless) diagnostics.push(...checkEncoding(header, `WordPress finds no ${header.kind} here`));
		return header;
	}
	return undefined;
}

/** The folder of a child theme's parent, if it lies beside the child, where WordPress looks for it. */
export function findParentTheme(root: string): string | undefined {
	const template = readHeader(path.join(root, 'style.css'), 'theme')?.field('Template');
	const folder = template === undefined ? root : path.join(root, '..', template);
	return folder !== root && isFile(path.join(folder, 'style.css')) ? folder : undefined;
}

/** The version that was asked for, else that of the `Requires at least` header, else the newest. */
export function resolveTarget(header: ProjectHeader | undefined, requested: string | undefined): Target {
	const required = requested === undefined ? releaseOf(header?.field(REQUIRES) ?? '') : undefined;
	if (!header || required === undefined) return { version: resolveVersion(requested) };
	const version = knownVersions().findLast((known) => isAtLeast(required, known));
	if (version) return { version };
	return { version: OLDEST_VERSION, older: { version: required, location: header.locate(REQUIRES) } };
}

export function readHeader(file: string, kind: ProjectHeader['kind']): ProjectHeader | undefined {
	if (!isFile(file)) return undefined;
	const bytes = Buffer.alloc(HEADER_BYTES);
	const descriptor = openSync(file, 'r');
	const { text, encoding } = decodeLeniently(bytes.subarray(0, readSync(descriptor, bytes)));
	closeSync(descriptor);
	return {
		kind,
		file,
		encoding,
		field: (name) => headerIn(text, name),
		locate: (name) => locateOffset(file, text, findHeader(text, name)?.index ?? 0),
	};
}

/** The value of a header such as `Slug: acme/hero`, unless it is missing or empty. Matches `get_file_data()`. */
export function headerIn(text: string, name: string): string | undefined {
	const [, value] = findHeader(text, name) ?? [];
	return value?.replace(/(?:\*\/|\?>).*/, '').trim() || undefined;
}

function findHeader(text: string, name: string): RegExpExecArray | null {
	const line = new RegExp(String.raw`(?<=^(?:[ \t]*<\?(?:php)?)?[ \t/*#@]*)${name}:(.*)$`, 'im');
	return line.exec(text.slice(0, HEADER_BYTES));
}
