import path from 'node:path';
import { type Entry, realPath, type ScriptFormat, STYLESHEET_RE } from '@unplugin-wordpress/core';
import type { Compiler } from 'webpack';
import { virtualRequest } from '../shared/source-hooks.ts';

type EntryOption = Compiler['options']['entry'];

export type EntryDescriptions = Exclude<EntryOption, (...args: never) => unknown>;

/** The entries of one compiler: some of the config's own, and some of the features'. */
export interface PassEntries {
	descriptions: EntryDescriptions;
	planned: Map<string, Entry>;
}

/** The config's own entries. With `keepDefault`, a config that names none has webpack's `./src`. */
export async function readOwnEntries(option: EntryOption, keepDefault: boolean): Promise<EntryDescriptions> {
	const given = Object.entries(typeof option === 'function' ? await option() : option);
	const all = given.map(
		([name, entry]) => [name, { ...entry, import: entry.import ?? (keepDefault ? ['./src'] : undefined) }] as const,
	);
	return Object.fromEntries(all.filter(([, entry]) => entry.import));
}

export function describeOwnEntries(
	own: EntryDescriptions,
	context: string,
	formatOf: (name: string) => ScriptFormat,
): Entry[] {
	return Object.entries(own).map(([name, { import: sources = [] }]) => ({
		name,
		source: realPath(path.resolve(context, sources.at(-1) ?? '')),
		kind: sources.every((source) => STYLESHEET_RE.test(source)) ? 'stylesheet' : formatOf(name),
	}));
}

/** Sorts all entries by format. `main` takes the stylesheets that no script of the other format adds to. */
export function entriesByFormat(
	own: EntryDescriptions,
	ownEntries: readonly Entry[],
	planned: readonly Entry[],
	{ main, laysOut }: { main: ScriptFormat; laysOut: boolean },
): Record<ScriptFormat, PassEntries> {
	const passes: Record<ScriptFormat, PassEntries> = {
		classic: { descriptions: {}, planned: new Map() },
		module: { descriptions: {}, planned: new Map() },
	};
	const formats = new Map<string, ScriptFormat>();
	for (const { name, kind } of [...ownEntries, ...planned]) if (kind !== 'stylesheet') formats.set(name, kind);
	const passOf = ({ name, kind }: Entry): PassEntries =>
		passes[kind === 'stylesheet' ? (formats.get(name) ?? main) : kind];

	for (const entry of ownEntries) {
		const pass = passOf(entry);
		pass.descriptions[entry.name] = { ...own[entry.name] };
		if (entry.kind === 'stylesheet' && laysOut) pass.planned.set(entry.name, entry);
	}
	// Stylesheets go last, so that they follow what a script of the same name imports.
	for (const entry of planned.toSorted((a, b) => Number(a.kind === 'stylesheet') - Number(b.kind === 'stylesheet'))) {
		const pass = passOf(entry);
		const name = entry.kind === 'stylesheet' ? `${entry.name}.stylesheet` : entry.name;
		pass.descriptions[name] = {
			import: [virtualRequest(entry.source) ?? entry.source],
			filename: '[name].js',
			...(entry.global && { library: { type: 'window', name: entry.global } }),
		};
		pass.planned.set(name, entry);
	}
	return passes;
}
