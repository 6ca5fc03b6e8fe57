import path from 'node:path';
import { isDependency } from '@unplugin-wordpress/core';
import { type Advice, listSome } from './advice.ts';
import { isDevelopment } from './commands.ts';
import type { Builds } from './compare/builds.ts';
import { dependencyChanges } from './compare/dependencies.ts';
import { compareBuilds } from './compare/index.ts';
import type { Migration } from './old-build.ts';
import { type Plan, planMigration, type PlannedConfig } from './plan/index.ts';
import type { Need } from './plan/packages.ts';
import type { Corrections } from './plan/targets.ts';
import { checkPostcssFunction } from './plan/unsupported.ts';
import { errorsIn, ProjectCopy, type Run } from './project-copy.ts';

/** Checks of the project's own files, which wp-scripts let pass. A fault in the bundle is never lowered. */
const LOWERABLE_RE =
	/(?<=:\d+ error \[)(?!build\/|entry\/|copy\/|file\/|json\/syntax|block\/output-in-source|dependencies\/unknown-package)[a-z]+\/[\w-]+(?=\])/g;
const BREAKING_RE = /^(?:build\/(?:webpack-only|computed-path|sloppy-mode|file-url)|compat\/missing-svgr)$/;
const MISSING_EXPORT_RE = /\[MISSING_EXPORT\].*?"(.+?)" is not exported by "(.+?)"/g;
/** A diagnostic's first line, its code frame, and its hint. */
const WARNING_RE = /(\S+:\d+):\d+ warning \[([a-z]+\/[\w-]+)\] (.*)\n(?:[> ][ \d]* \|.*\n)*(.*)/g;

/**
 * Builds with Vite, and again while a build shows something that the config can make up for. The last build is
 * compared with the old one, unless the project has an edited config, whose build then counts.
 */
export async function buildWithVite(migration: Migration, plan: Plan, needs: readonly Need[]): Promise<Plan> {
	const { project, old, advice } = migration;
	let build = await runVite(migration, plan.configs, needs);
	if (addCorrections(plan.corrections, build))
		return buildWithVite(migration, await planMigration(migration, plan.corrections), needs);

	const isEdited = plan.configs.some(({ own, text }) => own && own.text !== text);
	const configs = plan.configs.map((config) => ({ ...config, ...config.own }));
	if (isEdited) build = await runVite(migration, configs, needs);
	else noteCorrections(plan.corrections, advice);
	// Whoever has edited the config has seen what it lacks, and only the comparison can tell whether that is fixed.
	for (const [message, remedy] of plan.advice.problems) {
		if (isEdited) advice.note(`${message} Your Vite config is taken to cover that.`);
		else advice.problem(message, remedy);
	}
	for (const note of plan.advice.notes) advice.note(note);

	if (build.ok) {
		await compareBuilds(build, advice);
		const times = `${old.seconds.toFixed(1)} s before, ${build.seconds.toFixed(1)} s now`;
		advice.summary.set('Time', `${times}, both without a cache`);
	} else {
		if (/postcss/i.test(errorsIn(build.log))) checkPostcssFunction(project.root, advice);
		advice.problem(`The Vite build fails:\n${errorsIn(build.log)}`, 'Fix that in the source or in the Vite config.');
	}
	reportWarnings(build.log, advice);
	return plan;
}

/** Runs Vite with each config, in a copy of the project as it is now, so that it meets what the next real build will. */
async function runVite(
	{ project, old, scratch }: Migration,
	configs: readonly PlannedConfig[],
	needs: readonly Need[],
): Promise<Run & Builds> {
	const copy = new ProjectCopy(project, scratch, old.output);
	// The build would prefer this one to the Sass that was chosen.
	copy.provide('sass-embedded', undefined);
	for (const { name, folder } of needs) copy.provide(name, folder);
	const vite = needs.find(({ name }) => name === 'vite')?.folder ?? '';

	let all: Run = { ok: true, log: '', seconds: 0 };
	for (const { file, text, target } of configs) {
		const [command] = target.job.commands;
		const { NODE_OPTIONS: _, ...env } = command.env;
		const mode = isDevelopment(command) ? ['--mode', 'development'] : [];
		copy.write(file, text);
		const run = await copy.run(path.join(vite, 'bin/vite.js'), ['build', '--config', file, ...mode], env);
		all = { ok: run.ok, log: all.log + run.log, seconds: all.seconds + run.seconds };
		if (!run.ok) break;
	}
	const folders = { root: project.root, scratch, toolFolders: [vite, project.wpScripts.folder] };
	return { ...all, ...folders, before: old.output, after: copy.output(), configs: old.configs };
}

/** Returns whether the build showed anything new. */
function addCorrections({ lowered, dependencies, missingExports }: Corrections, build: Run & Builds): boolean {
	const known = lowered.size + dependencies.size + missingExports.size;
	for (const code of build.log.match(LOWERABLE_RE) ?? []) lowered.add(code);
	for (const { entry, lost } of dependencyChanges(build))
		if (lost.length > 0 && !dependencies.has(entry)) dependencies.set(entry, lost);
	const missing = [...build.log.matchAll(MISSING_EXPORT_RE)];
	// Where webpack read the same module, the export was missing then too.
	if (missing.every(([, , file = '']) => build.configs.some(({ inputs }) => inputs.includes(shortPath(file)))))
		for (const [, name = ''] of missing) missingExports.add(name);
	return lowered.size + dependencies.size + missingExports.size > known;
}

function noteCorrections({ lowered, missingExports }: Corrections, advice: Advice): void {
	const checks = `The config lowers ${[...lowered].join(', ')} to warnings: the project had those problems under wp-scripts too.`;
	if (lowered.size > 0) advice.note(`${checks} Fix them, and remove "checks".`);
	const imports = `The code imports ${listSome(missingExports)}, which nothing exports.`;
	if (missingExports.size > 0) advice.note(`${imports} "shimMissingExports" keeps that undefined, as under webpack.`);
}

/** A warning of code that worked under webpack is something to do. Any other was as true under wp-scripts. */
function reportWarnings(log: string, advice: Advice): void {
	const others = new Set<string>();
	for (const [, place = '', code = '', message = '', hint] of log.matchAll(WARNING_RE)) {
		// In a package, `require.resolve()` stands in a branch for Node.
		const isForNode = isDependency(place) && message.includes('require.resolve');
		const remedy = `${hint} If that code never runs, set "${code}" to "off" in "checks".`;
		if (BREAKING_RE.test(code) && !isForNode) advice.problem(`${shortPath(place)}: ${message}`, remedy);
		else others.add(code);
	}
	if (others.size > 0)
		advice.note(`The Vite build warns of ${[...others].join(', ')}. It gives the places when you run it.`);
}

/** The copy's packages are symlinks, so Vite prints long relative paths to them. */
function shortPath(file: string): string {
	return file.replace(/^.*\/(?=node_modules\/)/, '');
}
