import path from 'node:path';
import { findSource, SCRIPT_EXTENSIONS } from '@unplugin-wordpress/block-json';
import {
	didYouMeanFile,
	type Entry,
	isFile,
	type OptionSchema,
	type Part,
	type PartContext,
	realPath,
	resolvePath,
	STYLESHEET_RE,
	toPosix,
	UsageError,
	validateOptions,
	wholeFile,
} from '@unplugin-wordpress/core';
import type { EntryOptions, Options } from '../options.ts';
import { diagnose } from './codes.ts';

const SCHEMA: OptionSchema<EntryOptions> = { source: ['string'], module: ['boolean'], global: ['string'] };

/** Builds the `entries` option, and the source folder's `index.js` if there is one. */
export function entriesPart(option: Options['entries'] = {}, sourceFolder: string): Part {
	const entries = Object.entries(option).flatMap(([name, entry]) => (entry === false ? [] : [readEntry(name, entry)]));
	return {
		name: 'entries',
		removesStaleFiles: true,
		plan(context) {
			const folder = resolvePath(context.project.root, sourceFolder);
			const index = 'index' in option ? undefined : findSource(path.join(folder, 'index.js'), SCRIPT_EXTENSIONS);
			context.watchFolder(folder);
			const implicit: Entry[] = index
				? [{ name: 'index', source: realPath(index), kind: 'classic', implicit: true }]
				: [];
			return { entries: [...entries.flatMap((entry) => locate(entry, context)), ...implicit] };
		},
	};
}

function readEntry(givenName: string, option: string | EntryOptions): Entry {
	const entry = typeof option === 'string' ? { source: option } : option;
	validateOptions(`entries["${givenName}"]`, entry, SCHEMA);
	if (!entry.source) throw new UsageError(`entries["${givenName}"] needs the path of a file, as its "source".`);
	const name = path.posix.normalize(toPosix(givenName));
	if (/^(?:\.\.?(?:\/|$)|\/|[a-z]:)/i.test(name)) {
		throw new UsageError(
			`The entry name "${givenName}" must be a path inside the output folder, such as "admin/settings".`,
		);
	}
	const format = entry.module ? 'module' : 'classic';
	return {
		name,
		source: entry.source,
		global: entry.global,
		kind: STYLESHEET_RE.test(entry.source) ? 'stylesheet' : format,
	};
}

function locate(entry: Entry, { project, diagnostics, watchFile }: PartContext): Entry[] {
	const file = resolvePath(project.root, entry.source);
	const source = isFile(file) || entry.kind === 'stylesheet' ? file : findSource(file, SCRIPT_EXTENSIONS);
	if (source && isFile(source)) return [{ ...entry, source: realPath(source) }];

	watchFile(file);
	const hint = didYouMeanFile(file, 'Create the file, or correct its path in "entries".');
	diagnostics.push(
		diagnose('entry/missing-file', wholeFile(file), `The file of the entry "${entry.name}" does not exist.`, hint),
	);
	return [];
}
