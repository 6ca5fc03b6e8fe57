import path from 'node:path';
import { inspectBlocks } from '@unplugin-wordpress/block-json';
import {
	DEFAULT_SOURCE,
	escapeRegExp,
	findSource,
	isInside,
	FolderCache,
	NEWEST_VERSION,
	readBlocks,
	readSource,
	relativePath,
	SCRIPT_EXTENSIONS,
	withoutExtension,
} from '@unplugin-wordpress/core';
import { globSync } from 'tinyglobby';
import { type Advice, groupBy, listSome } from '../advice.ts';
import type { Options, Value } from './print.ts';
import type { PlanContext, Target, TargetEntry } from './targets.ts';

/** An entry of one file, or a pattern for several. */
interface Plain {
	name: string;
	source: string;
	options: Options;
}

/** Library types that set a property of `window`. */
const GLOBAL_TYPES = new Set(['var', 'window', 'this', 'self', 'global', 'assign', 'umd', 'umd2']);

/** The `entries` option: what neither a block.json nor src/index.js gives. */
export function planEntries(target: Target, configText: string, context: PlanContext): Options {
	const { project, corrections, advice } = context;
	const automatic = automaticEntries(target, project.root);
	const plain: Plain[] = [];
	const entries: Options = {};
	for (const entry of target.entries) {
		const name = path.posix.relative(target.outDir, entry.output);
		const [source = '', second] = entry.sources;
		const more = {
			module: (entry.isModule && !entry.isStylesheet) || undefined,
			...planLibrary(entry, project.root, advice),
			dependencies: corrections.dependencies.get(entry.output),
		};
		// A stylesheet that only a block.json names would have no asset file.
		const isAutomatic =
			!entry.isStylesheet && !second && automatic.get(`${name} ${entry.isModule ? 'module' : 'classic'}`) === source;
		if (isAutomatic && !('global' in more) && !more.dependencies) continue;
		// A script and a stylesheet cannot share a key, and a script may as well import the stylesheet.
		const namesake = target.entries.find(
			(other) => other.output === entry.output && other.isStylesheet !== entry.isStylesheet,
		);
		if (namesake && entry.isStylesheet && !automatic.has(`${name} classic`)) continue;
		const sources = [...entry.sources, ...(namesake?.isStylesheet ? namesake.sources : [])];
		const options = { ...more, stylesheet: isAutomatic ? undefined : planStylesheet(entry, target) };
		entries[name] = entryValue(sources.length > 1 ? sources : source, options);
		if (sources.length === 1 && !options.stylesheet && !('global' in more)) plain.push({ name, source, options });
	}

	const index = automatic.get('index classic');
	const isBuilt = target.entries.some(({ sources }) => sources.length === 1 && sources[0] === index);
	if (index !== undefined && !isBuilt && !automatic.has('block index')) entries['index'] ??= false;
	const args = target.job.commands.flatMap((command) => command.args);
	// An entry that neither the webpack config nor a command names was found by a search, and more may follow.
	const isComputed = ({ name }: Plain): boolean =>
		!new RegExp(String.raw`(?<![\w-])${escapeRegExp(path.basename(name))}(?![\w-])`).test(`${configText} ${args}`);
	const patterns = new Map<string, Plain>();
	const candidates = plain.flatMap((entry) => patternsOf(entry).map((pattern) => ({ entry, pattern })));
	const groups = [...groupBy(candidates, ({ pattern }) => JSON.stringify(pattern)).values()];
	for (const group of groups.sort((a, b) => b.length - a.length)) {
		const [{ pattern }] = group;
		const members = group.map(({ entry }) => entry);
		const wasGiven = args.some((arg) => path.posix.normalize(arg) === pattern.source);
		if (!wasGiven && members.length < (members.some(isComputed) ? 2 : 3)) continue;
		if (members.some(({ name }) => patterns.has(name))) continue;
		if ([...patterns.values()].some(({ name }) => name === pattern.name)) continue;
		if (addsNoEntry(pattern, entries, project.root)) for (const { name } of members) patterns.set(name, pattern);
	}
	const fixed = plain.filter((entry) => !patterns.has(entry.name) && isComputed(entry)).map(({ name }) => name);
	const fact = `The webpack config computed entries that follow no pattern (${listSome(fixed, 3)}).`;
	if (fixed.length > 0 && configText !== '') advice.note(`${fact} Add new ones to "entries" by hand.`);
	return Object.fromEntries(
		Object.entries(entries).map(([name, value]) => {
			const pattern = patterns.get(name);
			return pattern ? [pattern.name, entryValue(pattern.source, pattern.options)] : [name, value];
		}),
	);
}

function entryValue(source: Value, options: Options): Value {
	return Object.values(options).some(Boolean) ? { source, ...options } : source;
}

/** The source of each entry that needs no option, by its name and kind. */
function automaticEntries({ blockSource }: Target, root: string): Map<string, string> {
	const source = path.join(root, blockSource ?? DEFAULT_SOURCE);
	const entries = new Map<string, string>();
	const index = findSource(path.join(source, 'index.js'), SCRIPT_EXTENSIONS);
	if (index) entries.set('index classic', relativePath(root, index));
	const documents = blockSource === undefined ? [] : readBlocks(source, []);
	const project = { root, disk: new FolderCache(), source, entries: [], hasUnknownBuild: false };
	for (const { files } of inspectBlocks(documents, project, NEWEST_VERSION, [])) {
		for (const file of files) {
			if (file.action !== 'build') continue;
			entries.set(`${withoutExtension(file.output)} ${file.kind}`, relativePath(root, file.source));
			if (file.output === 'index.js') entries.set('block index', '');
		}
	}
	return entries;
}

/** Where a script's stylesheets went, if MiniCssExtractPlugin's `filename` did not put them beside it. */
function planStylesheet(entry: TargetEntry, { entries, outDir }: Target): string | undefined {
	const isShared = (file: string): boolean =>
		entries.some((other) => other !== entry && other.stylesheets.includes(file));
	const own = entry.isStylesheet ? [] : entry.stylesheets.filter((file) => !isShared(file));
	const names = own.map((file) => withoutExtension(file).replace(/(?<=^|\/)style-(?=[^/]*$)/, ''));
	const [name] = names;
	if (name === undefined || names.some((other) => other !== name) || !isInside(outDir, name)) return undefined;
	const isBeside = name === entry.output || own.includes(`${entry.output}.css`);
	return isBeside ? undefined : path.posix.relative(outDir, name);
}

function planLibrary({ library, name, isStylesheet, sources }: TargetEntry, root: string, advice: Advice): Options {
	if (!library || isStylesheet) return {};
	// Without a name, webpack makes a global of each export, and many configs say so for entries that have none.
	if (library.name.length === 0 && !/\bexports?\b/.test(readSource(path.join(root, sources.at(-1) ?? '')))) return {};
	if (GLOBAL_TYPES.has(library.type) && library.name.length > 0 && library.export.length <= 1) {
		return { global: library.name.length > 1 ? library.name : library.name[0], export: library.export[0] };
	}
	const place = ['window', ...library.name].join('.');
	advice.problem(
		`The entry "${name}" is a library in a form that "global" does not have (${library.type}, ${place}).`,
		`If other code reads its exports, assign them to ${place} in ${sources.at(-1)}.`,
	);
	return {};
}

function addsNoEntry({ name, source }: Plain, entries: Options, root: string): boolean {
	const [before = '', after = ''] = source.split(/\*\*\/\*|\*/);
	if (before === '') return false;
	const files = globSync(source, { cwd: root, ignore: ['**/_*.{scss,sass}', '**/*.d.ts', '**/node_modules/**'] });
	return files.every((file) => name.replace('*', () => file.slice(before.length, -after.length)) in entries);
}

/** The patterns that would give an entry: a step of its source's path is in its name, or the last few steps are. */
function patternsOf({ name, source, options }: Plain): Plain[] {
	const steps = withoutExtension(source).split('/');
	const fill = (from: number, to: number, wildcard: string): Plain[] => {
		const value = steps.slice(from, to).join('/');
		const at = name.lastIndexOf(value);
		if (at < 0 || /[*{}()[\]!?]/.test(source)) return [];
		const pattern = [...steps.slice(0, from), wildcard, ...steps.slice(to)].join('/') + path.extname(source);
		return [{ name: `${name.slice(0, at)}*${name.slice(at + value.length)}`, source: pattern, options }];
	};
	return [
		...steps.flatMap((_, at) => fill(at, at + 1, '*')),
		...steps.flatMap((_, at) => fill(at, steps.length, '**/*')),
	];
}
