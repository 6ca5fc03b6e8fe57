import { diagnose } from '../diagnostics/codes.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { wholeFile } from '../diagnostics/location.ts';
import type { Entry } from './part.ts';

/** The planned entries that still need building, once each. Two that would write one file are reported. */
export function mergeEntries(planned: readonly Entry[], own: readonly Entry[], diagnostics: Diagnostic[]): Entry[] {
	const byOutput = new Map(own.map((entry) => [outputOf(entry), entry]));
	const explicit = planned.filter((entry) => !entry.implicit);
	const sources = new Set([...own, ...explicit].map((entry) => entry.source));
	const merged: Entry[] = [];

	for (const entry of [...explicit, ...planned.filter(({ implicit, source }) => implicit && !sources.has(source))]) {
		const output = outputOf(entry);
		const other = byOutput.get(output);
		if (!other) {
			byOutput.set(output, entry);
			merged.push(entry);
		} else if (!entry.implicit && (other.source !== entry.source || other.kind !== entry.kind)) {
			const message =
				other.source === entry.source
					? `The file would be built to ${output} both as a classic script and as a module.`
					: `The file would be built to ${output}, and so would ${other.source}.`;
			const hint = 'Give each entry a file and a name of its own.';
			diagnostics.push(diagnose('build/entry-conflict', wholeFile(entry.source), message, hint));
		}
	}
	return merged;
}

function outputOf(entry: Entry): string {
	return `${entry.name}${entry.kind === 'stylesheet' ? '.css' : '.js'}`;
}
