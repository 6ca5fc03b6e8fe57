import path from 'node:path';
import { findNodeModules, isFile, isFolder, isInside } from '@unplugin-wordpress/core';
import { globSync } from 'tinyglobby';
import { type Advice, groupBy } from '../advice.ts';
import type { BuildDescription } from '../webpack/description.ts';
import { Code, type Options, quote, type Value } from './print.ts';
import type { PlanContext, Target } from './targets.ts';

/** Both paths start at the project's root. */
interface Copy {
	from: string;
	to: string;
}

/** The `copy` option, and a plugin for the files that go outside every output folder. */
export function planCopies(target: Target, context: PlanContext): { copy: Options[]; plugins: Value[] } {
	const { project, targets: all, advice } = context;
	const { root } = project;
	const homeOf = ({ to }: Copy): Target | undefined =>
		all.find((other) => other.job === target.job && isInside(other.outDir, to));
	const copies = target.job.configs.flatMap((config) =>
		config.copyPatterns.flatMap((pattern) => copiesOf(pattern, config, root, advice)),
	);
	const unique = [...new Map(copies.map((copy) => [JSON.stringify(copy), copy])).values()];

	const copy = unique
		.filter((own) => homeOf(own) === target)
		.map(({ from, to }) => {
			const isRenamed =
				isFile(locate(from, root)) && path.extname(to) === '' && path.basename(to) === path.basename(from);
			return { from, to: path.posix.relative(target.outDir, isRenamed ? path.posix.dirname(to) : to) || undefined };
		});
	const isFirst = all.find(({ job }) => job === target.job) === target;
	const calls = unique
		.filter((own) => isFirst && !homeOf(own))
		.flatMap((own) => (isFolder(locate(own.from, root)) ? [own] : filesOf(own, root)))
		.map(({ from, to }) => `\tcpSync(${quote(from)}, ${quote(to)}, { recursive: true, dereference: true });`);
	const writeBundle = new Code(`() => {\n${calls.join('\n')}\n}`, "import { cpSync } from 'node:fs';");
	return { copy, plugins: calls.length > 0 ? [{ name: 'copy-outside-output', writeBundle }] : [] };
}

function locate(file: string, root: string): string {
	const request = file.replace(/^node_modules\//, '');
	return path.resolve((request !== file && findNodeModules(request, root)) || root, request);
}

/** The folder from which a copy keeps the paths of its files. */
function baseOf(from: string): string {
	const wildcard = from.search(/[*{]/);
	return wildcard < 0 ? from : from.slice(0, Math.max(0, from.lastIndexOf('/', wildcard)));
}

/** The files that the `copy` option would take. */
function filesOf({ from, to }: Copy, root: string): Copy[] {
	if (isFile(locate(from, root))) return [{ from, to }];
	const base = baseOf(from);
	const ignore = ['**/node_modules/**'];
	const options = { cwd: locate(base, root), dot: base === from, expandDirectories: false, ignore };
	const names = globSync(base === from ? '**/*' : from.slice(base.length).replace(/^\//, ''), options);
	return names.map((name) => ({ from: path.posix.join(base, name), to: path.posix.join(to, name) }));
}

/** One copy that does what a pattern of CopyPlugin did, or else one for each file. */
function copiesOf(
	{ from, transforms }: BuildDescription['copyPatterns'][number],
	{ copied }: BuildDescription,
	root: string,
	advice: Advice,
): Copy[] {
	if (transforms) {
		advice.problem(
			`CopyPlugin changes ${from} with a "transform", and "copy" does not.`,
			'Make the change in the file itself, or copy it with vite-plugin-static-copy, which has "transform".',
		);
	}
	const matched = new Set(filesOf({ from, to: '' }, root).map((file) => file.from));
	const done = copied.filter(({ source }) => matched.has(source));
	const each = done.map(({ source, file }) => ({ from: source, to: file }));
	if (matched.has(from)) return each;

	const base = baseOf(from);
	const folderOf = ({ source, file }: (typeof done)[number]): string => {
		const name = path.posix.relative(base, source);
		return file.endsWith(`/${name}`) ? file.slice(0, -name.length - 1) : '';
	};
	const whole = [...groupBy(done, folderOf)].filter(([to, files]) => to !== '' && files.length === matched.size);
	if (whole.length > 0) return whole.map(([to]) => ({ from, to }));
	if (each.length > 1)
		advice.note(`CopyPlugin renames or leaves out some of ${from}, so "copy" names each file. Add new ones by hand.`);
	return each;
}
