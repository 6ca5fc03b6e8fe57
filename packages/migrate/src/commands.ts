import { escapeRegExp } from '@unplugin-wordpress/core';
import { applyEdits, modify } from 'jsonc-parser';

/** A call of a program in a script of package.json. */
export interface Command {
	script: string;
	/** Where it stands in the script. The variables before it are not included. */
	start: number;
	end: number;
	program: string;
	/** What follows the program's name, without quotes. */
	args: string[];
	/** The same words as they are written. */
	rawArgs: string[];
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
const RUNNER_RE = /^(?:npm|pnpm|yarn|bun|npm-run-all|run-[sp]|concurrently)$/;
const VARIABLE_RE = /^(\w+)=(.*)$/s;
const LAUNCHERS = new Set(['cross-env', 'env', 'npx', 'pnpm', 'yarn', 'bunx', 'exec', 'time']);

export function findCommands(scripts: Readonly<Record<string, string>>): Command[] {
	return Object.entries(scripts).flatMap(([name, text]) => (typeof text === 'string' ? commandsIn(name, text, 0) : []));
}

export function isBuild({ program, args: [name] }: Command): boolean {
	return program === 'webpack' || (program === 'wp-scripts' && (name === 'build' || name === 'start'));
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
		const program = texts[at]?.replace(/^.*\//, '');
		if (program === undefined) return [];
		const variables = texts.slice(0, at).flatMap((word) => [VARIABLE_RE.exec(word)].filter((match) => match !== null));
		const command: Command = {
			script,
			start: words[at]?.start ?? 0,
			end: words.at(-1)?.end ?? 0,
			program,
			args: texts.slice(at + 1),
			rawArgs: words.slice(at + 1).map((word) => word.text),
			env: Object.fromEntries(variables.map(([, key, value]) => [key, value])),
			isPlain: !hasMoved && !words.some((word) => /[$`]|%\w+%/.test(word.text)),
		};
		// Runners such as concurrently take whole commands in quotes.
		const quoted = /^(?:concurrently|sh|bash|cross-env-shell)$/.test(program) ? words : [];
		const inner = quoted.flatMap((word) =>
			/^(["']).*\1$/.test(word.text) ? commandsIn(script, word.text.slice(1, -1), word.start + 1) : [],
		);
		return [command, ...inner];
	});
}

/** A word as a shell has to be given it. */
export function shellWord(text: string): string {
	return /^[\w@:+#=,./-]+$/.test(text) ? text : JSON.stringify(text);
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

/** The arguments without those that only say how to run. The probe turns watching off, as old versions have no flag for it. */
export function argumentsForOneRun({ args }: Command): string[] {
	return args.filter(
		(arg) => !/^(?:--(?:hot|watch|no-watch|progress|webpack-bundle-analyzer)|-w|watch|serve)$/.test(arg),
	);
}

/** For each command of a script, the words from its package manager or script runner on, if it has one. */
function runnerCalls(script: string | undefined): string[][] {
	return wordLists(String(script ?? ''), 0).map((words) => {
		const texts = words.flatMap(({ text }) => unquote(text).split(' '));
		const at = texts.findIndex((word) => RUNNER_RE.test(word));
		return at < 0 ? [] : texts.slice(at);
	});
}

/** The scripts that a runner takes a name or a pattern for. */
function scriptsNamed(scripts: Readonly<Record<string, string>>, word: string): string[] {
	const steps = word.replace(/^(?:npm|yarn|pnpm):/, '').split(/\*+/);
	return Object.keys(scripts).filter((name) => new RegExp(`^${steps.map(escapeRegExp).join('.*')}$`).test(name));
}

export function scriptsRunBy(scripts: Readonly<Record<string, string>>, name: string): string[] {
	const words = runnerCalls(scripts[name]).flatMap((call) => call.slice(1));
	return words.flatMap((word) => scriptsNamed(scripts, word)).filter((other) => other !== name);
}

/** Whether a script does nothing but run other scripts and some of its own commands. */
export function onlyRuns(scripts: Readonly<Record<string, string>>, name: string, own: readonly Command[]): boolean {
	const rest = rewriteScripts(scripts, new Map(own.map((command) => [command, '']))).get(name) ?? scripts[name];
	return (rest?.match(/[^\s"'&;]+/g) ?? []).every(
		(word) => RUNNER_RE.test(word) || /^(?:run|-[\w-]+)$/.test(word) || scriptsNamed(scripts, word).length > 0,
	);
}

/** The script `build`, and those that it runs, at any depth. */
export function scriptsOfBuild(scripts: Readonly<Record<string, string>>): Set<string> {
	const reached = new Set(['prebuild', 'build', 'postbuild']);
	for (const name of reached) for (const other of scriptsRunBy(scripts, name)) reached.add(other);
	return reached;
}

/** The scripts that run another one with further arguments, which would reach Vite if that one were rewritten. */
export function findCallers(scripts: Readonly<Record<string, string>>, called: string): string[] {
	const passesArguments = (words: readonly string[]): boolean => {
		const at = words.indexOf(called, 1);
		// npm and the runners keep the flags before `--` for themselves.
		const start = /^(?:npm|run|concurrently)/.test(words[0] ?? '') ? words.indexOf('--', at) : at;
		return at >= 0 && start >= 0 && words.slice(start + 1).some((word) => !/^--(?:watch)?$/.test(word));
	};
	return Object.keys(scripts).filter((name) => runnerCalls(scripts[name]).some(passesArguments));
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

/** package.json with some scripts replaced and some fields added, and every other byte as it was. */
export function editManifest(
	manifestText: string,
	scripts: ReadonlyMap<string, string>,
	fields: Readonly<Record<string, unknown>>,
): string {
	// jsonc-parser takes a byte order mark for a syntax error.
	const mark = manifestText.startsWith('\uFEFF') ? '\uFEFF' : '';
	let text = manifestText.slice(mark.length);
	for (const [name, script] of scripts) text = applyEdits(text, modify(text, ['scripts', name], script, {}));
	const indent = /^[ \t]+/m.exec(text)?.[0] ?? '\t';
	const formattingOptions = { insertSpaces: indent !== '\t', tabSize: indent.length };
	for (const [name, value] of Object.entries(fields))
		text = applyEdits(text, modify(text, [name], value, { formattingOptions }));
	return mark + text;
}
