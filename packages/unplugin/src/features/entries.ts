import path from 'node:path';
import {
	type Diagnose,
	diagnoser,
	didYouMeanFile,
	type Entry,
	type Feature,
	type FeatureContext,
	findSource,
	isFile,
	type OptionSchema,
	realPath,
	resolvePath,
	SCRIPT_EXTENSIONS,
	STYLESHEET_RE,
	toPosix,
	UsageError,
	validateOptions,
	wholeFile,
} from '@unplugin-wordpress/core';

export const ENTRY_CODES = { 'entry/missing-file': 'error' } as const;

export type EntryCode = keyof typeof ENTRY_CODES;

const diagnose: Diagnose<EntryCode> = diagnoser(ENTRY_CODES);

export interface EntryOptions {
	/** The file, relative to the root. */
	source: string;
	/**
	 * Builds a script module in place of a classic script.
	 * @default false
	 */
	module?: boolean | undefined;
	/**
	 * The property of `window` that takes the exports of a classic script.
	 * @default none
	 */
	global?: string | undefined;
}

export type EntriesOption = Readonly<Record<string, string | EntryOptions | false>>;

const SCHEMA: OptionSchema<EntryOptions> = { source: ['string'], module: ['boolean'], global: ['string'] };

/** By name, with `false` for one that is left out. Their sources are still as the user wrote them. */
export function resolveEntries(option: EntriesOption): Map<string, Entry | false> {
	return new Map(Object.entries(option).map(([name, entry]) => [name, entry !== false && readEntry(name, entry)]));
}

/** Builds the `entries` option, and the source folder's `index.js` if there is one. */
export function entriesFeature(entries: ReadonlyMap<string, Entry | false>, sourceFolder: string): Feature {
	return {
		name: 'entries',
		removesStaleFiles: true,
		plan(context) {
			const folder = resolvePath(context.project.root, sourceFolder);
			const index = !entries.has('index') && findSource(path.join(folder, 'index.js'), SCRIPT_EXTENSIONS);
			context.watchFolder(folder);
			const implicit: Entry[] = index
				? [{ name: 'index', source: realPath(index), kind: 'classic', implicit: true }]
				: [];
			return {
				entries: [...[...entries.values()].flatMap((entry) => (entry ? locate(entry, context) : [])), ...implicit],
			};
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

function locate(entry: Entry, { project, diagnostics, watchFile }: FeatureContext): Entry[] {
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
