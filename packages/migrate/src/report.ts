import type { Advice } from './advice.ts';
import type { Removal } from './plan/removal.ts';

interface ConfigFile {
	file: string;
	text: string;
}

/** How far a move got. */
export interface Outcome {
	advice: Advice;
	/** The commands that install what the project now needs, and remove what it does not. */
	install?: string | undefined;
	uninstall?: string | undefined;
	removal?: Removal;
	/** The comparison, if Vite's build passed. */
	rows?: readonly (readonly [subject: string, result: string])[] | undefined;
	/** The configs to write, and those that the project has already. */
	configs?: readonly ConfigFile[];
	kept?: readonly string[];
	/** Configs that are only shown, because they could not be tried. */
	proposed?: readonly ConfigFile[];
	/** The new text of the scripts that change. */
	scripts?: ReadonlyMap<string, string>;
}

function indent(text: string): string {
	return text.trimEnd().replace(/^(?=.)/gm, '  ');
}

function table(rows: Iterable<readonly [string, string]>): string {
	const all = [...rows];
	const width = Math.max(...all.map(([term]) => term.length));
	return indent(all.map(([term, text]) => `${term.padEnd(width)}  ${text}`).join('\n'));
}

export function printOutcome(
	{ advice, install, uninstall, removal, rows, configs = [], kept = [], proposed = [], scripts }: Outcome,
	dryRun: boolean,
): string {
	const { problems, notes } = advice;
	const isDone = problems.length === 0;
	const scriptsTitle = !isDone
		? 'Once nothing is left to do, these scripts change'
		: dryRun
			? 'Would change in package.json'
			: 'Changed in package.json';
	const wrote = dryRun ? 'Would write' : 'Wrote';
	const { files = new Map(), fields = {}, stays = new Map(), configFiles = [] } = (isDone && removal) || {};
	const steps = [install, uninstall].filter(Boolean).join('\n');
	const ending = isDone
		? [
				`The builds agree.${steps && ` To finish, run:\n${indent(steps)}`}`,
				...(configFiles.length > 0 ? [`Then delete ${configFiles.join(', ')}.`] : []),
			].join('\n')
		: `package.json still builds with wp-scripts. Run "migrate" again when that is done${scripts ? ': it keeps your Vite config, and compares again' : ''}.`;
	const sections = [
		...proposed.map(({ file, text }) => `${file} would be:\n${indent(text)}`),
		...configs.map(({ file, text }) => `${wrote} ${file}:\n${indent(text)}`),
		...kept.map((file) => `Used your ${file}, as it is.`),
		files.size > 0 && `${wrote} the linters' settings that wp-scripts held: ${[...files.keys()].join(', ')}.`,
		scripts && `${scriptsTitle}:\n${table(scripts)}`,
		'files' in fields && `${wrote} "files" in package.json, so that the archive has what plugin-zip took.`,
		rows && `Compared with wp-scripts' build:\n${table(rows)}`,
		notes.size > 0 && `Notes:\n${indent(Array.from(notes, (note) => `- ${note}`).join('\n'))}`,
		!isDone &&
			`Left to do:\n${indent(problems.map(({ message, remedy }, index) => `${index + 1}.${indent(`${message}\n${remedy}`).slice(1).replaceAll('\n', '\n ')}`).join('\n'))}`,
		stays.size > 0 && `Keep @wordpress/scripts and its configs while these need it:\n${table(stays)}`,
		ending + (dryRun ? '\nNothing was changed, because of --dry-run.' : ''),
	];
	return `\n${sections.filter(Boolean).join('\n\n')}\n`;
}
