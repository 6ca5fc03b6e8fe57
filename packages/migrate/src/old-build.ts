import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { findPackage } from '@unplugin-wordpress/core';
import { globSync } from 'tinyglobby';
import type { Advice } from './advice.ts';
import { argumentsForOneRun, type Command, isBuild, isDevelopment, scriptsOfBuild, watches } from './commands.ts';
import { errorsIn, type Output, ProjectCopy, type Run } from './project-copy.ts';
import type { Project } from './project.ts';
import {
	type BuildDescription,
	type ConfigDescription,
	PROBE_VARIABLE,
	type ProbeSettings,
} from './webpack/description.ts';

/** The package build puts it beside this code. */
const PROBE = path.join(import.meta.dirname, 'webpack-probe.js');

/** One thing that the project builds. Most projects have one, which `build` and `start` share. */
export interface Job {
	/** The command that was run, and then the others that build the same. */
	commands: [Command, ...Command[]];
	configs: BuildDescription[];
	/** The configs as they are in development, if a command builds for that. */
	development: ConfigDescription[];
}

export interface OldBuild {
	jobs: Job[];
	/** The configs of all jobs. */
	configs: BuildDescription[];
	output: Output;
	seconds: number;
}

/** What the steps after the old build share. */
export interface Migration {
	project: Project;
	old: OldBuild;
	scratch: string;
	advice: Advice;
}

/** Runs the project's wp-scripts in a copy of the project. Returns nothing if that fails. */
export async function runOldBuild(project: Project, scratch: string, advice: Advice): Promise<OldBuild | undefined> {
	const copy = new ProjectCopy(project, scratch);
	const inBuild = scriptsOfBuild(project.scripts);
	const rank = (command: Command): number =>
		(command.program === 'webpack' ? 8 : 0) +
		(watches(command) || isDevelopment(command) ? 4 : 0) +
		(inBuild.has(command.script) ? 0 : 2);
	const commands = project.commands.filter(isBuild);
	// pnpm's launchers put these folders into NODE_PATH, and wp-scripts does not find its browserslist without them.
	const lookups = createRequire(path.join(project.wpScripts.folder, 'package.json')).resolve.paths('webpack') ?? [];
	const nodePath = lookups.join(path.delimiter);

	/** The files that a shell would put in the place of a pattern, for which `**` is `*`. */
	function expand(arg: string): string[] {
		const files = /^[^-].*\*/.test(arg) ? globSync(arg.replaceAll('**', '*'), { cwd: copy.root }) : [];
		return files.length > 0 ? files.sort() : [arg];
	}

	async function probe<Description>(command: Command, builds: boolean): Promise<Run & { configs: Description[] }> {
		const settings: ProbeSettings = { folder: mkdtempSync(path.join(scratch, 'probe-')), builds };
		const webpack = findPackage('webpack', [project.root, project.wpScripts.folder])?.folder ?? '';
		const program =
			command.program === 'webpack' ? `${webpack}/bin/webpack.js` : `${project.wpScripts.folder}/bin/wp-scripts.js`;
		const variables = {
			NODE_PATH: nodePath,
			...command.env,
			npm_lifecycle_event: command.script,
			WEBPACK_PACKAGE: PROBE,
			[PROBE_VARIABLE]: JSON.stringify(settings),
		};
		const args = argumentsForOneRun(command).flatMap(expand);
		let run = await copy.run(program, args, variables);
		// wp-scripts 22 and the webpack of its time hash with MD4, which Node has refused since version 17.
		if (run.log.includes('digital envelope routines::unsupported'))
			run = await copy.run(program, args, { ...variables, NODE_OPTIONS: '--openssl-legacy-provider' });
		const read = (name: string): Description => JSON.parse(readFileSync(path.join(settings.folder, name), 'utf8'));
		return { ...run, configs: readdirSync(settings.folder).sort().map(read) };
	}

	/** The job whose output a command would write. Only its config can tell, unless its arguments are the same. */
	async function jobOf(command: Command): Promise<Job | undefined> {
		const same = jobs.find((job) => targetOf(job.commands[0]) === targetOf(command));
		if (jobs.length === 0 || (same && (!isDevelopment(command) || same.development.length > 0))) return same;
		const { configs } = await probe<ConfigDescription>(command, false);
		// Two commands of one build that write to one folder add to each other, unless they read the same config.
		const addsOn = command.program === 'wp-scripts' && inBuild.has(command.script) && !watches(command);
		const candidates = addsOn ? [] : jobs.filter((other) => foldersOf(other.configs) === foldersOf(configs));
		const job = same ?? candidates.find((other) => filesOf(other.commands[0]) === filesOf(command));
		if (job && isDevelopment(command) && configs.length > 0) {
			// PHP may load these files in development, and a Vite config has one name for each entry.
			if (namesOf(configs) !== namesOf(job.configs)) return undefined;
			job.development = configs;
		}
		const isOurs = ({ outDir }: ConfigDescription): boolean =>
			jobs.some((other) => other.configs.some((config) => config.outDir === outDir));
		const mayClash = configs.length === 0 || configs.some(isOurs);
		if (!job && command.program === 'webpack' && inBuild.has(command.script) && mayClash) {
			advice.problem(
				`The script "${command.script}" runs webpack by itself, and may write over or delete what Vite builds.`,
				'Give it an output folder of its own, or remove it from "build".',
			);
		}
		return job;
	}

	const jobs: Job[] = [];
	let seconds = 0;
	for (const command of commands.sort((a, b) => rank(a) - rank(b))) {
		const job = command.isPlain ? await jobOf(command) : undefined;
		if (job) job.commands.push(command);
		else if (command.program === 'webpack') continue;
		else if (!command.isPlain) {
			const remedy = 'Run "migrate" in that folder, or with the values written out.';
			advice.problem(
				`The script "${command.script}" runs wp-scripts in another folder or with shell variables, so it was left as it is.`,
				remedy,
			);
		} else if (jobs.length === 0 || !(watches(command) || isDevelopment(command) || overlaps(command))) {
			// A script beside `build` may need the commands before it, or only copy files for a release.
			const earlier = jobs.length > 0 && !inBuild.has(command.script) ? copy.output() : undefined;
			const run = await probe<BuildDescription>(command, true);
			if (earlier && !(run.ok && run.configs.some(({ entries }) => entries.length > 0))) {
				copy.restore(earlier);
				continue;
			}
			if (!run.ok || run.configs.length === 0) {
				const message = `The script "${command.script}" fails under wp-scripts, so there is nothing to compare with:\n${errorsIn(run.log)}`;
				advice.problem(
					message,
					'Make it pass, with its output inside the project, and run "migrate" again. If it needs files from an earlier command, run that first.',
				);
				return undefined;
			}
			seconds += run.seconds;
			jobs.push({ commands: [command], configs: run.configs, development: [] });
		}
	}
	const configs = jobs.flatMap((job) => job.configs);
	return jobs.length > 0 ? { jobs, configs, output: copy.output(), seconds } : undefined;

	/** Whether a command that `build` does not run is a variant of one that it does, such as a free and a paid edition. */
	function overlaps(command: Command): boolean {
		const place = ({ args }: Command): string => args.filter((arg) => /^--(?:output-path|config)\b/.test(arg)).join();
		return !inBuild.has(command.script) && jobs.some((job) => place(job.commands[0]) === place(command));
	}
}

/** A command without the flags that only say how to run it. */
function targetOf(command: Command): string {
	const { NODE_ENV: _, NODE_OPTIONS: __, ...env } = command.env;
	const args = argumentsForOneRun(command).filter((arg) => !/^(?:build|start|--mode=\w+)$/.test(arg));
	return JSON.stringify([command.program, args.sort(), env]);
}

/** The configs and entries that a command names. */
function filesOf({ args }: Command): string {
	const files = args.flatMap((arg) => /[^=/]+\.[cm]?[jt]sx?$/.exec(arg)?.[0] ?? []);
	return asKey(files.filter((name) => name !== 'webpack.config.js'));
}

function foldersOf(configs: readonly ConfigDescription[]): string {
	return asKey(configs.map(({ outDir, sourceFolder }) => `${sourceFolder} ${outDir}`));
}

function namesOf(configs: readonly ConfigDescription[]): string {
	return asKey(configs.flatMap(({ outDir, filenames }) => filenames.map((name) => `${outDir}/${name}`)));
}

function asKey(names: readonly string[]): string {
	return [...new Set(names)].sort().join();
}
