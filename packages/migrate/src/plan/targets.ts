import path from 'node:path';
import { findBlockFiles, isInside, STYLESHEET_RE, withoutExtension } from '@unplugin-wordpress/core';
import { type Command, isDevelopment, onlyRuns, scriptsOfBuild, scriptsRunBy, watches } from '../commands.ts';
import type { Job, Migration } from '../old-build.ts';
import type { BuildDescription, EntryDescription } from '../webpack/description.ts';

export interface TargetEntry extends EntryDescription {
	/** The output path from the project's root, without an extension. */
	output: string;
	isModule: boolean;
	isStylesheet: boolean;
}

/** What one Vite config builds. Vite has one output folder, where webpack configs may write to several. */
export interface Target {
	job: Job;
	outDir: string;
	configs: BuildDescription[];
	entries: TargetEntry[];
	/** The folder of the blocks, if this target has them. */
	blockSource: string | undefined;
}

/** What a first Vite build has shown the config to need. */
export interface Corrections {
	/** Checks that fail on faults which the project had under wp-scripts too. */
	lowered: Set<string>;
	/** Handles that wp-scripts listed and no import leads to, by an entry's output path. */
	dependencies: Map<string, string[]>;
	/** Imported names that their modules do not export. webpack gives `undefined`, where Vite fails. */
	missingExports: Set<string>;
}

/** What each target's options are planned with. */
export interface PlanContext extends Migration {
	targets: readonly Target[];
	corrections: Corrections;
}

/**
 * Makes one job of several that `build` runs with one webpack config, if one Vite config can build them all. A script
 * that does nothing but run several of them becomes one command.
 */
export function joinJobs(migration: Migration): Job[] {
	const { jobs, configs: allConfigs } = migration.old;
	const { scripts } = migration.project;
	const inBuild = scriptsOfBuild(scripts);
	const settingsOf = ({ commands: [{ args, env, script }], configs }: Job): string => {
		const flags = args.filter((arg) => /^--(?!output-path)/.test(arg));
		const sources = configs.map(({ configFiles, sourceFolder }) => [configFiles, sourceFolder]);
		return JSON.stringify([flags, env, sources, inBuild.has(script) || args]);
	};
	const [first, second] = jobs;
	if (!first || !second || new Set(jobs.map(settingsOf)).size > 1) return jobs;

	const all = jobs.flatMap((job) => job.commands);
	const commands: Command[] = [];
	for (const [script, text] of Object.entries(scripts)) {
		const own = all.filter((command) => command.script === script);
		const called = scriptsRunBy(scripts, script).map((name) => all.filter((command) => command.script === name));
		const parts = [...own, ...called.filter(({ length }) => length === 1).flat()];
		const [part] = parts;
		if (!part || jobs.filter((job) => parts.some((one) => job.commands.includes(one))).length < 2) {
			commands.push(...own);
			continue;
		}
		const isAlone = ({ script: name, start, end }: Command): boolean =>
			name === script || (scripts[name]?.length === end - start && !scripts[`pre${name}`] && !scripts[`post${name}`]);
		const fits = (other: Command): boolean =>
			watches(other) === watches(part) && isDevelopment(other) === isDevelopment(part) && isAlone(other);
		if (!onlyRuns(scripts, script, own) || parts.length < own.length + called.length || !parts.every(fits)) return jobs;
		commands.push({ ...part, script, start: 0, end: text.length });
	}
	const [command = first.commands[0], ...others] = commands.sort((a, b) => Number(watches(a)) - Number(watches(b)));
	const development = jobs.flatMap((job) => job.development);
	const joined: Job = { commands: [command, ...others], configs: allConfigs, development };
	return findTargets(joined, migration).length === 1 ? [joined] : jobs;
}

export function findTargets(job: Job, { project: { root }, old: { output } }: Migration): Target[] {
	const targets = new Map<string, Target>();
	for (const config of job.configs) {
		const add = (outDir: string): Target => {
			const target = targets.get(outDir) ?? { job, outDir, configs: [], entries: [], blockSource: undefined };
			if (!target.configs.includes(config)) target.configs.push(config);
			targets.set(outDir, target);
			return target;
		};
		const main = add(config.outDir);
		const hasBlocks = config.copied.some(
			({ source, file }) =>
				source.endsWith('/block.json') &&
				output.has(file) &&
				path.relative(config.sourceFolder, source) === path.relative(config.outDir, file),
		);
		if (hasBlocks) main.blockSource ??= config.sourceFolder;
		for (const entry of config.entries.map((own) => locateEntry(own, config))) {
			const folder = isInside(config.outDir, entry.output) ? config.outDir : path.posix.dirname(entry.output);
			const around = [...targets.keys()].find((other) => other !== '' && isInside(other, folder));
			add(folder === config.outDir ? folder : (around ?? folder)).entries.push(entry);
		}
	}
	const all = [...targets.values()];
	return (all.length > 1 && joinTargets(all, root)) || all;
}

/** Goes by the files that an entry made, which also covers a config's own `filename`. */
function locateEntry(entry: EntryDescription, { outDir, isModule }: BuildDescription): TargetEntry {
	const isStylesheet = entry.sources.every((source) => STYLESHEET_RE.test(source));
	const named = path.posix.join(outDir, entry.name);
	const [file] = isStylesheet ? entry.stylesheets : [entry.script];
	const prefixed = path.posix.join(path.posix.dirname(named), `style-${path.posix.basename(named)}.css`);
	const isPrefixed = isStylesheet && entry.sources.some((source) => path.basename(source).startsWith('style.'));
	const output = file === undefined || file === prefixed ? named : withoutExtension(file);
	const name = isPrefixed && file !== prefixed ? output.replace(/(?<=^|\/)style-(?=[^/]*$)/, '') : output;
	return { ...entry, isModule, isStylesheet, output: name };
}

/** One target in the folder above the others, if every file keeps its path there. */
function joinTargets(targets: readonly Target[], root: string): Target[] | undefined {
	const [first] = targets;
	let outDir = first?.outDir ?? '.';
	while (!targets.every((target) => isInside(outDir, target.outDir))) outDir = path.posix.dirname(outDir);
	const moved = targets.flatMap(({ configs }) => configs).filter((config) => config.outDir !== outDir);
	const [blocks, moreBlocks] = targets.filter(({ blockSource }) => blockSource !== undefined);
	if (!first || moreBlocks || moved.some(({ assets }) => assets.some(({ file }) => file))) return undefined;

	// The output mirrors the source folder, so that has to end in the same steps as the blocks' output folder does.
	const steps = path.posix.relative(outDir, blocks?.outDir ?? outDir);
	const blockSource = blocks?.blockSource?.slice(0, steps ? -steps.length - 1 : undefined);
	if (blocks?.blockSource !== undefined && blockSource !== undefined) {
		const count = (folder: string): number => findBlockFiles(path.join(root, folder)).length;
		const isMirrored = blockSource !== '' && path.posix.join(blockSource, steps) === blocks.blockSource;
		if (!isMirrored || count(blockSource) !== count(blocks.blockSource)) return undefined;
	}
	const configs = [...new Set(targets.flatMap((target) => target.configs))];
	const entries = targets.flatMap((target) => target.entries);
	return [{ job: first.job, outDir: outDir === '.' ? '' : outDir, configs, entries, blockSource }];
}
