import { mkdtempSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isDependency, isFile } from '@unplugin-wordpress/core';
import { type Advice, listSome } from './advice.ts';
import { isDevelopment } from './commands.ts';
import { dependencyChanges } from './compare/dependencies.ts';
import type { OldBuild } from './old-build.ts';
import { MAIN_CONFIG, noCorrections, type Plan, planMigration, type PlannedConfig } from './plan/index.ts';
import type { Need } from './plan/packages.ts';
import { format } from './plan/tools.ts';
import { type Output, ProjectCopy, type Run } from './project-copy.ts';
import type { Project } from './project.ts';

export interface NewBuild extends Run {
	output: Output;
}

/** Checks of the project's own files, which wp-scripts let pass. A fault in the bundle is never lowered. */
const LOWERABLE_RE =
	/^(?!build\/|entry\/|copy\/|file\/|json\/syntax|block\/output-in-source|dependencies\/unknown-package)/;
const BREAKING_RE = /^(?:build\/(?:webpack-only|computed-path|sloppy-mode|file-url)|compat\/missing-svgr)$/;
const MISSING_EXPORT_RE = /\[MISSING_EXPORT\].*?"(.+?)" is not exported by "(.+?)"/g;
/** A diagnostic's first line, its code frame, and its hint. */
const WARNING_RE = /(\S+:\d+):\d+ warning \[([a-z]+\/[\w-]+)\] (.*)\n(?:[> ][ \d]* \|.*\n)*(.*)/g;

/**
 * Builds with Vite, and again while a build shows something that the config can make up for. If the project's own
 * config differs from the result, that one's build is what counts.
 */
export async function buildWithVite(
	project: Project,
	old: OldBuild,
	{ needs, scratch, advice }: { needs: readonly Need[]; scratch: string; advice: Advice },
): Promise<{ plan: Plan; build: NewBuild; isEdited: boolean }> {
	const { root } = project;
	const configs = old.jobs.flatMap((job) => job.configs);
	const inputs = new Set(configs.flatMap((config) => config.inputs));
	const corrections = noCorrections();
	const { lowered, dependencies, missingExports } = corrections;
	for (;;) {
		const plan = planMigration(project, old, corrections);
		const build = await runVite(project, plan.configs, needs, old, scratch);
		const known = lowered.size + dependencies.size + missingExports.size;

		for (const code of errorCodes(build.log)) if (LOWERABLE_RE.test(code)) lowered.add(code);
		const changes = dependencyChanges({
			root,
			before: old.output,
			after: build.output,
			configs,
		});
		for (const { entry, lost } of changes)
			if (lost.length > 0 && !dependencies.has(entry)) dependencies.set(entry, lost);
		const missing = Array.from(build.log.matchAll(MISSING_EXPORT_RE), ([, name = '', file = '']) => ({ name, file }));
		// Where webpack read the same module, the export was missing then too.
		if (missing.every(({ file }) => inputs.has(shortPath(file))))
			for (const { name } of missing) missingExports.add(name);
		if (lowered.size + dependencies.size + missingExports.size > known) continue;

		for (const config of plan.configs) config.text = await format(project, config.file, config.text);
		const own = plan.configs.map((config) => ({ ...config, ...ownConfig(root, config.file) }));
		if (own.some(({ text }, index) => text !== plan.configs[index]?.text)) {
			return { plan, build: await runVite(project, own, needs, old, scratch), isEdited: true };
		}
		if (lowered.size > 0) {
			advice.note(
				`The config lowers ${[...lowered].join(', ')} to warnings: the project had those problems under wp-scripts too. Fix them, and remove "checks".`,
			);
		}
		if (missingExports.size > 0) {
			advice.note(
				`The code imports ${listSome([...missingExports])}, which nothing exports. "shimMissingExports" keeps that undefined, as under webpack.`,
			);
		}
		return { plan, build, isEdited: false };
	}
}

/** Runs Vite with each config, in a copy of the project as it is now, so that it meets what the next real build will. */
async function runVite(
	project: Project,
	configs: readonly PlannedConfig[],
	needs: readonly Need[],
	old: OldBuild,
	scratch: string,
): Promise<NewBuild> {
	const copy = new ProjectCopy(project, mkdtempSync(path.join(scratch, 'vite-')), new Set(old.output.keys()));
	// The build would prefer this one to the Sass that was chosen.
	copy.provide('sass-embedded', undefined);
	for (const { name, folder } of needs) copy.provide(name, folder);
	const vite = path.join(needs.find(({ name }) => name === 'vite')?.folder ?? '', 'bin/vite.js');

	const result: Run = { ok: true, log: '', seconds: 0 };
	for (const { file, text, target } of configs) {
		const [command] = target.job.commands;
		const { NODE_OPTIONS: _, ...env } = command.env;
		copy.write(file, text);
		const run = await copy.run(
			vite,
			['build', '--config', file, ...(isDevelopment(command) ? ['--mode', 'development'] : [])],
			env,
		);
		Object.assign(result, { ok: run.ok, log: result.log + run.log, seconds: result.seconds + run.seconds });
		if (!run.ok) break;
	}
	return { ...result, output: copy.output() };
}

/** The config that Vite would read in place of a planned one. */
export function ownConfig(root: string, planned: string): { file: string; text: string } | undefined {
	const names =
		planned === MAIN_CONFIG
			? ['js', 'mjs', 'ts', 'cjs', 'mts', 'cts'].map((ending) => `vite.config.${ending}`)
			: [planned];
	const file = names.find((name) => isFile(path.join(root, name)));
	return file === undefined ? undefined : { file, text: readFileSync(path.join(root, file), 'utf8') };
}

/** The codes of our errors in Vite's output. */
function errorCodes(log: string): string[] {
	return log.match(/(?<=:\d+ error \[)[a-z]+\/[\w-]+(?=\])/g) ?? [];
}

/** A warning of code that worked under webpack is something to do. Any other was as true under wp-scripts. */
export function reportWarnings(log: string, advice: Advice): void {
	const others: string[] = [];
	for (const [, place = '', code = '', message = '', hint] of log.matchAll(WARNING_RE)) {
		// In a package, `require.resolve()` stands in a branch for Node.
		const isForNode = isDependency(place) && message.includes('require.resolve');
		if (BREAKING_RE.test(code) && !isForNode) {
			const remedy = `${hint} If that code never runs, set "${code}" to "off" in "checks".`;
			advice.problem(`${shortPath(place)}: ${message}`, remedy);
		} else if (!others.includes(code)) others.push(code);
	}
	if (others.length > 0)
		advice.note(`The Vite build warns of ${others.join(', ')}. It gives the places when you run it.`);
}

/** The copy's packages are symlinks, so Vite prints long relative paths to them. */
function shortPath(file: string): string {
	return file.replace(/^.*\/(?=node_modules\/)/, '');
}
