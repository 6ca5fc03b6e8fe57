import { mkdtempSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { findPackage } from '@unplugin-wordpress/core';
import { globSync } from 'tinyglobby';
import type { Advice } from './advice.ts';
import { argumentsForOneRun, type Command, isBuild, isDevelopment, scriptsOfBuild, watches } from './commands.ts';
import { type Output, ProjectCopy, type Run } from './project-copy.ts';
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
	output: Output;
	seconds: number;
}

/** Runs the project's wp-scripts in a copy of the project. Returns nothing if that fails. */
export async function runOldBuild(project: Project, scratch: string, advice: Advice): Promise<OldBuild | undefined> {
	const copy = new ProjectCopy(project, path.join(scratch, 'wp-scripts'));
	const inBuild = scriptsOfBuild(project.scripts);
	const rank = (command: Command): number =>
		(command.program === 'webpack' ? 8 : 0) +
		(watches(command) || isDevelopment(command) ? 4 : 0) +
		(inBuild.has(command.script) ? 0 : 2);
	const commands = project.commands.filter(isBuild);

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
			...command.env,
			npm_lifecycle_event: command.script,
			WEBPACK_PACKAGE: PROBE,
			[PROBE_VARIABLE]: JSON.stringify(settings),
		};
		const run = await copy.run(program, argumentsForOneRun(command).flatMap(expand), variables);
		const files = readdirSync(settings.folder)
			.sort()
			.map((name) => path.join(settings.folder, name));
		return { ...run, configs: files.map((file) => JSON.parse(readFileSync(file, 'utf8'))) };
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
		if (
			!job &&
			command.program === 'webpack' &&
			inBuild.has(command.script) &&
			(configs.length === 0 || configs.some(isOurs))
		) {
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
	return jobs.length > 0 ? { jobs, output: copy.output(), seconds } : undefined;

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
	return args
		.flatMap((arg) => /[^=/]+\.[cm]?[jt]sx?$/.exec(arg)?.[0] ?? [])
		.filter((name) => name !== 'webpack.config.js')
		.sort()
		.join();
}

function foldersOf(configs: readonly ConfigDescription[]): string {
	return [...new Set(configs.map(({ outDir, sourceFolder }) => `${sourceFolder} ${outDir}`))].sort().join();
}

function namesOf(configs: readonly ConfigDescription[]): string {
	return [...new Set(configs.flatMap(({ outDir, filenames }) => filenames.map((name) => `${outDir}/${name}`)))]
		.sort()
		.join();
}

/** The part of a bundler's output that says why it failed. */
export function errorsIn(log: string): string {
	const lines = log.split('\n').filter((line) => line.trim() !== '' && !/^\s+at /.test(line));
	const start = lines.findIndex((line) =>
		/^ERROR|^error during build|^failed to load|^\[webpack-cli\]|^\w*Error\b/.test(line),
	);
	return (start < 0 ? lines.slice(-14) : lines.slice(start, start + 14))
		.map((line) => `  ${line.slice(0, 240)}`)
		.join('\n');
}
