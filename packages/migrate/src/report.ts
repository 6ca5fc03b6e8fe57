import type { Advice } from './advice.ts';
import type { PlannedConfig } from './plan/index.ts';
import type { Removal } from './plan/removal.ts';

/** All that changes in a project. */
export interface Move extends Removal {
	configs: readonly PlannedConfig[];
}

export function indent(text: string): string {
	return text.trimEnd().replace(/^(?=.)/gm, '  ');
}

/** A title above two columns, or nothing if there are no rows. */
function table(title: string, rows: ReadonlyMap<string, string> = new Map()): string | false {
	const width = Math.max(...Array.from(rows.keys(), (term) => term.length));
	const lines = Array.from(rows, ([term, text]) => `${term.padEnd(width)}  ${text}`);
	return rows.size > 0 && `${title}:\n${indent(lines.join('\n'))}`;
}

export function printReport({ problems, notes, summary }: Advice, move: Move | undefined, dryRun: boolean): string {
	const done = problems.size === 0 ? move : undefined;
	const [wrote, changed] = dryRun ? ['Would write', 'Would change'] : ['Wrote', 'Changed'];
	const tasks = Array.from(problems, (lines, index) => `${index + 1}. ${lines.join('\n').replaceAll('\n', '\n   ')}`);
	const steps = done?.commands.length ? ` To finish, run:\n${indent(done.commands.join('\n'))}` : '';
	const ending = done
		? `The builds agree.${steps}${done.configFiles.length > 0 ? `\nThen delete ${done.configFiles.join(', ')}.` : ''}`
		: `package.json still builds with wp-scripts. Run "migrate" again when that is done${move ? ': it keeps your Vite config, and compares again' : ''}.`;
	const sections = [
		...(move?.configs ?? []).map(({ file, text, own }) =>
			own ? `Used your ${own.file}, as it is.` : `${wrote} ${file}:\n${indent(text)}`,
		),
		done?.files.size && `${wrote} the linters' settings that wp-scripts held: ${[...done.files.keys()].join(', ')}.`,
		table(done ? `${changed} in package.json` : 'Once nothing is left to do, these scripts change', move?.scripts),
		done?.fields['files'] && `${wrote} "files" in package.json, so that the archive has what plugin-zip took.`,
		table("Compared with wp-scripts' build", summary),
		notes.size > 0 && `Notes:\n${indent(Array.from(notes, (note) => `- ${note}`).join('\n'))}`,
		!done && `Left to do:\n${indent(tasks.join('\n'))}`,
		table('Keep @wordpress/scripts and its configs while these need it', done?.stays),
		ending + (dryRun ? '\nNothing was changed, because of --dry-run.' : ''),
	];
	return `\n${sections.filter(Boolean).join('\n\n')}\n`;
}
