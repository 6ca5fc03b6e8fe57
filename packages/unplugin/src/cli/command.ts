import { parseArgs } from 'node:util';
import { type Diagnostic, didYouMean, UsageError } from '@unplugin-wordpress/core';
import { existingFolder } from '../check/check.ts';

export interface Command {
	summary: string;
	/**
	 * What follows the command's name, for its help. A command that sets this reads `CommandLine.operands` itself.
	 * @default '[DIR]'
	 */
	operands?: string;
	flags: readonly Flag[];
	run(line: CommandLine): Result | Promise<Result>;
}

export interface Result {
	/** For standard output. */
	text: string;
	/** For standard error. */
	diagnostics: readonly Diagnostic[];
	/** The exit code is 1, although no diagnostic for standard error says why. */
	hasFailed?: boolean;
}

export interface Flag {
	name: string;
	/** The name of what follows the flag, if anything does. */
	value?: string;
	summary: string;
}

/** What follows the name of a command. Bad usage throws a `UsageError`. */
export class CommandLine {
	/** The arguments that are no flags. */
	readonly operands: readonly string[];
	readonly #command: string;
	readonly #given = new Map<Flag, string[]>();

	constructor(command: string, allowed: readonly Flag[], args: string[]) {
		const options = Object.fromEntries(
			allowed.map(({ name, value }) => [name, { type: value ? 'string' : 'boolean' } as const]),
		);
		// Node's own strict mode would not suggest the nearest flag.
		const { positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
		this.#command = command;
		this.operands = positionals;
		for (const token of tokens) {
			if (token.kind !== 'option') continue;
			const flag = allowed.find(({ name }) => name === token.name);
			if (!flag) {
				const known = allowed.map(({ name }) => `--${name}`);
				const hint = didYouMean(token.rawName, known, `Its flags are ${known.join(', ')}.`);
				throw new UsageError(`"${command}" has no flag "${token.rawName}". ${hint}`);
			}
			const { name, value } = flag;
			const isMissing = !token.value || (!token.inlineValue && token.value.startsWith('--'));
			if (value && isMissing) throw new UsageError(`--${name} needs a value, as in --${name} ${value}.`);
			if (!value && token.value !== undefined) throw new UsageError(`--${name} takes no value.`);
			this.#given.set(flag, [...this.values(flag), token.value ?? '']);
		}
	}

	/** The real path of the only operand, or of the current folder. */
	root(): string {
		const [root = '.', extra] = this.operands;
		if (extra === undefined) return existingFolder(root);
		throw new UsageError(`"${this.#command}" takes one folder, but "${extra}" follows "${root}".`);
	}

	has(flag: Flag): boolean {
		return this.#given.has(flag);
	}

	values(flag: Flag): string[] {
		return this.#given.get(flag) ?? [];
	}

	/** The last value counts, if a flag is repeated. */
	value(flag: Flag): string | undefined {
		return this.values(flag).at(-1);
	}

	/** The real path of the folder that a flag names. */
	folder(flag: Flag): string | undefined {
		const given = this.value(flag);
		return given && existingFolder(given);
	}

	choice<Choice extends string>(flag: Flag, choices: readonly Choice[]): Choice | undefined {
		const given = this.value(flag);
		const choice = choices.find((known) => known === given);
		if (given === undefined || choice) return choice;
		const hint = didYouMean(given, choices, `Use one of ${choices.join(', ')}.`);
		throw new UsageError(`There is no ${flag.name} "${given}". ${hint}`);
	}
}
