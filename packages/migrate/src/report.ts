import { type Advice, listSome } from './advice.ts';

interface ConfigFile {
	file: string;
	text: string;
}

/** How far a move got. */
export interface Outcome {
	advice: Advice;
	/** The command that installs what the project now needs. */
	install?: string | undefined;
	/** The comparison, if Vite's build passed. */
	rows?: readonly (readonly [subject: string, result: string])[] | undefined;
	/** The configs to write, and those that the project has already. */
	configs?: readonly ConfigFile[];
	kept?: readonly string[];
	/** Configs that are only shown, because they could not be tried. */
	proposed?: readonly ConfigFile[];
	/** The new text of the scripts that change. */
	scripts?: ReadonlyMap<string, string>;
	/** The scripts that will still build with wp-scripts or webpack. */
	remaining?: readonly string[];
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
	{ advice, install, rows, configs = [], kept = [], proposed = [], scripts, remaining = [] }: Outcome,
	dryRun: boolean,
): string {
	const { problems, notes } = advice;
	const isDone = problems.length === 0;
	const scriptsTitle = !isDone
		? 'Once nothing is left to do, these scripts change'
		: dryRun
			? 'Would change in package.json'
			: 'Changed in package.json';
	const cleanUp =
		remaining.length > 0
			? `Keep @wordpress/scripts and the webpack config for ${listSome([...new Set(remaining)].map((name) => `"${name}"`))}.`
			: 'You can delete the webpack config, and remove @wordpress/scripts unless you lint or test with it.';
	const ending = isDone
		? `The builds agree. ${cleanUp}`
		: `package.json still builds with wp-scripts. Run "migrate" again when that is done${scripts ? ': it keeps your Vite config, and compares again' : ''}.`;
	const sections = [
		...proposed.map(({ file, text }) => `${file} would be:\n${indent(text)}`),
		...configs.map(({ file, text }) => `${dryRun ? 'Would write' : 'Wrote'} ${file}:\n${indent(text)}`),
		...kept.map((file) => `Used your ${file}, as it is.`),
		scripts && `${scriptsTitle}:\n${table(scripts)}`,
		rows && `Compared with wp-scripts' build:\n${table(rows)}`,
		notes.size > 0 && `Notes:\n${indent(Array.from(notes, (note) => `- ${note}`).join('\n'))}`,
		!isDone &&
			`Left to do:\n${indent(problems.map(({ message, remedy }, index) => `${index + 1}.${indent(`${message}\n${remedy}`).slice(1).replaceAll('\n', '\n ')}`).join('\n'))}`,
		install && `Install what the project now needs:\n  ${install}`,
		ending + (dryRun ? '\nNothing was changed, because of --dry-run.' : ''),
	];
	return `\n${sections.filter(Boolean).join('\n\n')}\n`;
}
