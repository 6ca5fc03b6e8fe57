import type { Entry, Layout } from './feature.ts';

/** A stylesheet entry with a list of sources, as one entry for each. Any other entry stays as it is. */
export function oneSourceEach(entry: Entry): Entry[] {
	if (entry.kind !== 'stylesheet' || !entry.list) return [entry];
	return entry.list.map((source) => ({ ...entry, source }));
}

/** The file that a stylesheet entry's source goes to. */
export function stylesheetEntryFile({ name, source, splitsStylesheets }: Entry, layout: Layout | undefined): string {
	return layout && splitsStylesheets ? layout.stylesheetFile(name, source) : `${name}.css`;
}

/** The handles that the options add to what an entry imports. */
export function declaredDependencies(entries: readonly Entry[], name: string, kind: Entry['kind']): readonly string[] {
	return entries.find((entry) => entry.name === name && entry.kind === kind)?.dependencies ?? [];
}
