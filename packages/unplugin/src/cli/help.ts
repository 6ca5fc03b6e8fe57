import { type Command, COMMANDS } from './commands.ts';
import { FLAGS } from './flags.ts';

export function overview(): string {
	const commands = table(Array.from(COMMANDS, ([name, { summary }]) => [name, summary]));
	return `Usage: unplugin-wordpress COMMAND [DIR] [flags]\n\n${commands}\n\nAdd --help to a command for its flags.\n`;
}

export function commandHelp(name: string, { summary, flags }: Command): string {
	const rows = table(flags.map((flag) => [`--${flag} ${FLAGS[flag].value ?? ''}`, FLAGS[flag].summary]));
	return `Usage: unplugin-wordpress ${name} [DIR] [flags]\n\n${summary}.\n\n${rows}\n`;
}

function table(rows: readonly (readonly [term: string, meaning: string])[]): string {
	const width = Math.max(...rows.map(([term]) => term.length));
	return rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`).join('\n');
}
