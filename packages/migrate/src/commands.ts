import { escapeRegExp } from '@unplugin-wordpress/core';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';

/** A call of wp-scripts or webpack in a script of package.json. */
export interface Command {
	script: string;
	/** Where it stands in the script. The variables before it are not included. */
	start: number;
	end: number;
	program: 'wp-scripts' | 'webpack';
	/** What follows the program's name, without quotes. */
	args: string[];
	env: Record<string, string>;
	/** Whether it runs in the project's folder, with arguments that the shell leaves as they are. */
	isPlain: boolean;
}

interface Word {
	text: string;
	start: number;
	end: number;
}

const TOKEN_RE = /(\d?[<>]+&?|[;&|()\n]+)|(?:"(?:\\.|[^"\\])*"|'[^']*'|\\.|[^\s"'\\;&|()<>])+/g;
const PROGRAM_RE = /(?:^|\/)(wp-scripts|webpack)$/;
const VARIABLE_RE = /^(\w+)=(.*)$/s;
const LAUNCHERS = new Set(['cross-env', 'env', 'npx', 'pnpm', 'yarn', 'bunx', 'exec', 'time']);
const SUBCOMMANDS = new Set(['build', 'start', 'build-blocks-manifest']);

export function findCommands(scripts: Readonly<Record<string, string>>): Command[] {
	return Object.entries(scripts).flatMap(([name, text]) => (typeof text === 'string' ? commandsIn(name, text, 0) : []));
}

/** The words of each command in a script. */
function wordLists(text: string, offset: number): Word[][] {
	const lists: Word[][] = [[]];
	for (const { 0: raw, 1: operator, index } of text.matchAll(TOKEN_RE)) {
		if (operator) lists.push([]);
		else lists.at(-1)?.push({ text: raw, start: offset + index, end: offset + index + raw.length });
	}
	return lists;
}

function commandsIn(script: string, text: string, offset: number): Command[] {
	let hasMoved = false;
	return wordLists(text, offset).flatMap((words): Command[] => {
		const texts = words.map((word) => unquote(word.text));
		hasMoved ||= texts[0] === 'cd';
		const at = texts.findIndex((word) => !VARIABLE_RE.test(word) && !LAUNCHERS.has(word));
		const name = PROGRAM_RE.exec(texts[at] ?? '')?.[1];
		const args = texts.slice(at + 1);
		if (name === undefined || (name === 'wp-scripts' && !SUBCOMMANDS.has(args[0] ?? ''))) {
			// Runners such as concurrently take whole commands in quotes.
			const quoted = /^(?:concurrently|sh|bash|cross-env-shell)$/.test(texts[at] ?? '') ? words : [];
			return quoted.flatMap((word) =>
				/^(["']).*\1$/.test(word.text) ? commandsIn(script, word.text.slice(1, -1), word.start + 1) : [],
			);
		}
		const variables = texts.slice(0, at).flatMap((word) => [VARIABLE_RE.exec(word)].filter((match) => match !== null));
		return [
			{
				script,
				start: words[at]?.start ?? 0,
				end: words.at(-1)?.end ?? 0,
				program: name === 'webpack' ? name : 'wp-scripts',
				args,
				env: Object.fromEntries(variables.map(([, key, value]) => [key, value])),
				isPlain: !hasMoved && !words.some((word) => /[$`]|%\w+%/.test(word.text)),
			},
		];
	});
}

function unquote(word: string): string {
	return word.replace(
		/"((?:\\.|[^"\\])*)"|'([^']*)'/g,
		(_, double, single) => single ?? double.replace(/\\(["\\])/g, '$1'),
	);
}

export function flagValue({ args }: Command, flag: string): string | undefined {
	const at = args.findIndex((arg) => arg === flag || arg.startsWith(`${flag}=`));
	return at < 0 ? undefined : args[at] === flag ? args[at + 1] : args[at]?.slice(flag.length + 1);
}

export function watches({ args }: Command): boolean {
	if (args[0] === 'start') return !args.includes('--no-watch');
	return args.some((arg) => ['--watch', '-w', 'watch', 'serve'].includes(arg));
}

export function isDevelopment(command: Command): boolean {
	const mode = flagValue(command, '--mode') ?? command.env['NODE_ENV'];
	return mode === undefined ? command.args[0] === 'start' : mode !== 'production';
}

/** The arguments of a run that builds once and ends. */
export function argumentsForOneRun({ args }: Command): string[] {
	const rest = args.filter(
		(arg) => !/^(?:--(?:hot|watch|no-watch|progress|webpack-bundle-analyzer)|-w|watch|serve)$/.test(arg),
	);
	return rest[0] === 'start' ? [...rest, '--no-watch'] : rest;
}

/** The script `build`, and those that it runs by name, at any depth. */
export function scriptsOfBuild(scripts: Readonly<Record<string, string>>): Set<string> {
	const reached = new Set(['prebuild', 'build', 'postbuild']);
	for (const name of reached) {
		for (const word of String(scripts[name] ?? '').match(/[\w:*.-]+/g) ?? []) {
			const pattern = word
				.replace(/^(?:npm|yarn|pnpm):/, '')
				.split(/\*+/)
				.map(escapeRegExp)
				.join('.*');
			const named = /\w/.test(word)
				? Object.keys(scripts).filter((other) => new RegExp(`^${pattern}$`).test(other))
				: [];
			for (const other of named) reached.add(other);
		}
	}
	return reached;
}

/** The scripts that run another one with further arguments, which would reach Vite if that one were rewritten. */
export function findCallers(scripts: Readonly<Record<string, string>>, called: string): string[] {
	const passesArguments = (words: readonly Word[]): boolean => {
		const texts = words.flatMap(({ text }) => unquote(text).split(' '));
		const manager = texts.findIndex((word) => /^(?:npm|pnpm|yarn|bun|npm-run-all|run-[sp])$/.test(word));
		const at = manager < 0 ? -1 : texts.indexOf(called, manager + 1);
		// npm and the runners keep the flags before `--` for themselves.
		const start = /^(?:npm|run)/.test(texts[manager] ?? '') ? texts.indexOf('--', at) : at;
		return at >= 0 && start >= 0 && texts.slice(start + 1).some((word) => !/^--(?:watch)?$/.test(word));
	};
	return Object.keys(scripts).filter((name) => wordLists(String(scripts[name]), 0).some(passesArguments));
}

/** The scripts that change, each with its new text. */
export function rewriteScripts(
	scripts: Readonly<Record<string, string>>,
	replacements: ReadonlyMap<Command, string>,
): Map<string, string> {
	const changed = new Map<string, string>();
	for (const [{ script, start, end }, text] of [...replacements].sort(([a], [b]) => b.start - a.start)) {
		const old = changed.get(script) ?? scripts[script] ?? '';
		changed.set(script, old.slice(0, start) + text + old.slice(end));
	}
	return new Map(Object.keys(scripts).flatMap((name) => [...changed].filter(([script]) => script === name)));
}

/** package.json with some scripts replaced, and every other byte as it was. */
export function withScripts(manifestText: string, scripts: ReadonlyMap<string, string>): string {
	let text = manifestText;
	for (const [name, script] of scripts) {
		const tree = parseTree(text.replace(/^\uFEFF/, ' '));
		const node = tree && findNodeAtLocation(tree, ['scripts', name]);
		if (node) text = text.slice(0, node.offset) + JSON.stringify(script) + text.slice(node.offset + node.length);
	}
	return text;
}
