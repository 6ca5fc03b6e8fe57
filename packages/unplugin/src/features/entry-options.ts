import path from 'node:path';
import {
	type Entry,
	type OptionSchema,
	STYLESHEET_RE,
	toPosix,
	UsageError,
	validateOptions,
} from '@unplugin-wordpress/core';
import { countWildcards, leadsOutside } from './patterns.ts';

export interface EntryOptions {
	/** The file, relative to the root. Several run in their order, and the last script gives the exports. */
	source: string | readonly string[];
	/**
	 * Builds a script module in place of a classic script.
	 * @default false
	 */
	module?: boolean | undefined;
	/**
	 * The property of `window` that takes the exports of a classic script, or the path to one.
	 * @default none
	 * @example ['acme', 'charts']
	 */
	global?: string | readonly string[] | undefined;
	/**
	 * The one export that `global` takes, in place of an object with them all.
	 * @example 'default'
	 */
	export?: string | undefined;
	/**
	 * Handles that it needs without importing them: scripts for a script, ids for a module, styles for a stylesheet.
	 * @default []
	 * @example ['jquery-ui-sortable']
	 */
	dependencies?: readonly string[] | undefined;
	/**
	 * How register.php has a classic script loaded.
	 * @default blocking, in the footer
	 */
	strategy?: 'defer' | 'async' | undefined;
	/**
	 * Has the Interactivity router load a module after a client-side navigation, from WordPress 6.9 on.
	 * @default false
	 */
	clientNavigation?: boolean | undefined;
	/**
	 * The name of the stylesheet that a script's imports go to.
	 * @default the entry's name
	 * @example 'css/admin'
	 */
	stylesheet?: string | undefined;
}

export type EntriesOption = Readonly<Record<string, string | readonly string[] | EntryOptions | false>>;

/** An entry as the user wrote it. Its name and sources may be patterns. */
export interface DeclaredEntry extends Pick<Entry, 'name' | 'kind' | 'dependencies' | 'strategy' | 'clientNavigation'> {
	sources: readonly string[];
	/** The path from `window` to its global, which is empty if it has none. */
	global: readonly string[];
	export: string | undefined;
	stylesheet: string | undefined;
}

const SCHEMA: OptionSchema<EntryOptions> = {
	source: ['string', 'array'],
	module: ['boolean'],
	global: ['string', 'array'],
	export: ['string'],
	dependencies: ['array'],
	strategy: ['string'],
	clientNavigation: ['boolean'],
	stylesheet: ['string'],
};

/** By name, with `false` for one that is left out. */
export type DeclaredEntries = ReadonlyMap<string, DeclaredEntry | false>;

export function resolveEntries(option: EntriesOption): DeclaredEntries {
	return new Map(
		Object.entries(option).map(([given, entry]) => {
			const name = path.posix.normalize(toPosix(given));
			return [name, entry !== false && readEntry(`entries["${given}"]`, name, entry)];
		}),
	);
}

function isList(value: unknown): value is readonly unknown[] {
	return Array.isArray(value);
}

function isText(value: unknown): boolean {
	return typeof value === 'string' && value !== '';
}

function readEntry(owner: string, name: string, option: string | readonly string[] | EntryOptions): DeclaredEntry {
	const entry: EntryOptions = typeof option === 'string' || isList(option) ? { source: option } : option;
	validateOptions(owner, entry, SCHEMA);
	const { dependencies, strategy, clientNavigation } = entry;
	const global = [entry.global || []].flat();
	const given = [entry.source].flat();
	if (given.length === 0 || !given.every(isText)) {
		throw new UsageError(`${owner} needs the path of a file, as its "source".`);
	}
	if (name === '.' || name === './' || leadsOutside(name)) {
		throw new UsageError(`The entry name "${name}" must be a path inside the output folder, such as "admin/settings".`);
	}

	const sources = given.map(toPosix);
	const counts = sources.map(countWildcards);
	if (
		Math.max(...counts) !== countWildcards(name) ||
		counts.some((count) => count > 0 && count < Math.max(...counts))
	) {
		const example = `'css/*': 'src/css/*.scss'`;
		throw new UsageError(`The name and the source of ${owner} need the same number of wildcards, as in ${example}.`);
	}
	if (!(dependencies ?? []).every(isText)) {
		throw new UsageError(`The option "dependencies" of ${owner} must be a list of handles, such as ["jquery"].`);
	}

	if (!global.every(isText) || (entry.export !== undefined && global.length === 0)) {
		throw new UsageError(`${owner} needs a name or a list of names, as its "global".`);
	}

	const format = entry.module ? 'module' : 'classic';
	const kind = sources.every((source) => STYLESHEET_RE.test(source)) ? 'stylesheet' : format;
	if (strategy !== undefined && strategy !== 'defer' && strategy !== 'async') {
		throw new UsageError(`The option "strategy" of ${owner} must be "defer" or "async", not "${strategy}".`);
	}
	if (strategy !== undefined && kind !== 'classic') {
		throw new UsageError(`${owner} is a ${kind}, and only a classic script has a "strategy". Remove it.`);
	}
	if (clientNavigation && kind !== 'module') {
		throw new UsageError(
			`The router loads only script modules, so ${owner} needs "module: true" for "clientNavigation".`,
		);
	}
	const stylesheet = entry.stylesheet === undefined ? undefined : path.posix.normalize(toPosix(entry.stylesheet));
	if (stylesheet !== undefined && (kind === 'stylesheet' || countWildcards(name) > 0)) {
		throw new UsageError(
			`${owner} is a stylesheet or a pattern, and only a single script has a "stylesheet". Remove it.`,
		);
	}
	if (stylesheet !== undefined && (/(?:^\.|\/|\.css)$|\*/.test(stylesheet) || leadsOutside(stylesheet))) {
		throw new UsageError(
			`The option "stylesheet" of ${owner} must be a path inside the output folder with no extension, such as "css/admin".`,
		);
	}
	return { name, sources, kind, global, export: entry.export, dependencies, strategy, clientNavigation, stylesheet };
}
