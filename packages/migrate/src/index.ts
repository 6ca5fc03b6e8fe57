import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isAtLeast, realPath, swapFile } from '@unplugin-wordpress/core';
import { Advice } from './advice.ts';
import { editManifest, rewriteScripts, shellWord } from './commands.ts';
import { compareBuilds } from './compare/index.ts';
import { buildWithVite, ownConfig, reportWarnings } from './new-build.ts';
import { errorsIn, type OldBuild, runOldBuild } from './old-build.ts';
import { noCorrections, type Plan, planMigration } from './plan/index.ts';
import { listNeeds, type Need, OLDEST_SASS, oldSassVersion, ownSpecifier } from './plan/packages.ts';
import { planRemoval } from './plan/removal.ts';
import { checkPostcssFunction } from './plan/unsupported.ts';
import { isDeclared, packageCommand, type Project, readProject } from './project.ts';
import { type Outcome, printOutcome } from './report.ts';

export interface MigrateOptions {
	/** The project's folder, as a real path. */
	root: string;
	dryRun: boolean;
	print(text: string): void;
}

const [OLDEST, NEWEST] = [22, 35];

/** Moves a wp-scripts project to Vite. Returns whether nothing is left to do. */
export async function migrate({ root, dryRun, print }: MigrateOptions): Promise<boolean> {
	const project = readProject(root);
	const advice = new Advice();
	const { version } = project.wpScripts;
	if (Number.parseInt(version, 10) > NEWEST)
		advice.note(`wp-scripts ${version} is newer than those that "migrate" was tested with.`);

	const scratch = realPath(mkdtempSync(path.join(tmpdir(), 'unplugin-wordpress-migrate-')));
	const cleanUp = (): void => rmSync(scratch, { recursive: true, force: true });
	const interrupt = (): never => (cleanUp(), process.exit(130));
	process.once('SIGINT', interrupt);
	try {
		let outcome: Outcome = { advice };
		if (Number.parseInt(version, 10) < OLDEST) {
			// The smallest step, since later versions change the output: from 28 on, JSX needs WordPress 6.6.
			const remedy = `Update it (${packageCommand(root, 'add', [`@wordpress/scripts@${OLDEST}`])}), make the build pass, and run "migrate" again.`;
			advice.problem(`wp-scripts ${version} is too old: "migrate" works with versions ${OLDEST} to ${NEWEST}.`, remedy);
		} else {
			print(`Building with wp-scripts ${version}, in a temporary copy of the project…\n`);
			const old = await runOldBuild(project, scratch, advice);
			if (old) outcome = await move(project, old, { scratch, advice, print });
		}
		if (!dryRun) write(project, outcome);
		print(printOutcome(outcome, dryRun));
		return advice.problems.length === 0;
	} finally {
		process.off('SIGINT', interrupt);
		cleanUp();
	}
}

interface Context {
	scratch: string;
	advice: Advice;
	print(text: string): void;
}

async function move(project: Project, old: OldBuild, context: Context): Promise<Outcome> {
	const { root, wpScripts } = project;
	const { advice } = context;
	const configs = old.jobs.flatMap((job) => job.configs);
	const needs = listNeeds(project, configs);
	const first = planMigration(project, old, noCorrections());
	const blocker = findBlocker(root, first, needs);
	if (blocker) {
		advice.problem(...blocker);
		advice.problems.push(...first.advice.problems);
		return { advice, proposed: first.configs };
	}

	context.print('Building with Vite…\n');
	const { plan, build, isEdited } = await buildWithVite(project, old, { ...context, needs });
	const own = plan.configs.flatMap((config) => ownConfig(root, config.file) ?? []);
	// Whoever has edited the config has seen what it lacks, and only the comparison can tell whether that is fixed.
	for (const { message, remedy } of plan.advice.problems) {
		if (isEdited) advice.note(`${message} Your Vite config is taken to cover that.`);
		else advice.problem(message, remedy);
	}
	for (const note of plan.advice.notes) advice.note(note);

	const toolFolders = [needs[0]?.folder ?? root, wpScripts.folder];
	const comparison = build.ok
		? await compareBuilds({ root, before: old.output, after: build.output, configs }, toolFolders, advice)
		: undefined;
	if (comparison ? comparison.stylesheetsDiffer : /postcss/i.test(errorsIn(build.log)))
		checkPostcssFunction(root, advice);
	const sass = oldSassVersion(configs);
	if (!isAtLeast(sass, OLDEST_SASS))
		advice.note(
			`Vite cannot run the project's Sass ${sass}, so it gets the nearest version that it can, ${OLDEST_SASS}.`,
		);
	if (!build.ok)
		advice.problem(`The Vite build fails:\n${errorsIn(build.log)}`, 'Fix that in the source or in the Vite config.');
	reportWarnings(build.log, advice);

	const removal = await planRemoval(project, old, plan);
	const isConcurrent = [...plan.replacements.values()].some((text) => text.startsWith('concurrently'));
	const packages = [
		...new Map(
			[...removal.needs, ...needs].map(({ install }) => [install?.replace(/(?<=.)@.*/, ''), install]),
		).values(),
		isConcurrent && !isDeclared(project, 'concurrently') ? 'concurrently' : undefined,
	].filter((one) => one !== undefined);
	const time: [string, string] = [
		'Time',
		`${old.seconds.toFixed(1)} s before, ${build.seconds.toFixed(1)} s now, both without a cache`,
	];
	return {
		advice,
		install: packages.length > 0 ? packageCommand(root, 'add', packages.sort()) : undefined,
		uninstall: removal.packages.length > 0 ? packageCommand(root, 'remove', removal.packages) : undefined,
		removal,
		rows: comparison && [...comparison.rows, time],
		configs: plan.configs.filter(({ file }) => !ownConfig(root, file)),
		kept: own.map(({ file }) => file),
		scripts: rewriteScripts(project.scripts, new Map([...plan.replacements, ...removal.replacements])),
	};
}

/** Why Vite cannot be run at all. Nothing is written then, since nothing could be compared. */
function findBlocker(root: string, { configs }: Plan, needs: readonly Need[]): [string, string] | undefined {
	const foreign = configs
		.map(({ file }) => ownConfig(root, file))
		.find((own) => own && !own.text.includes('unplugin-wordpress'));
	if (foreign) {
		return [
			`${foreign.file} exists, and is never overwritten.`,
			'Merge the config above into it, or rename it, and run "migrate" again.',
		];
	}
	const missing = needs
		.filter(({ folder }) => !folder)
		.map(({ name }) => (name === 'vite' ? 'Vite 8' : `Sass ${OLDEST_SASS}`));
	if (missing.length === 0) return undefined;
	return [
		`The comparison needs ${missing.join(' and ')} or later. Installing that now could change the old build.`,
		`Run \`npx -p vite@8 -p sass@${OLDEST_SASS} -p ${shellWord(ownSpecifier())} unplugin-wordpress migrate\`.`,
	];
}

/** The scripts change only once the builds agree, so that until then `build` makes what the site needs. */
function write({ root, manifestText }: Project, { advice, configs = [], scripts, removal }: Outcome): void {
	for (const { file, text } of configs) writeFileSync(path.join(root, file), text, { flag: 'wx' });
	if (!scripts || advice.problems.length > 0) return;
	for (const [file, text] of removal?.files ?? []) writeFileSync(path.join(root, file), text, { flag: 'wx' });
	swapFile(realPath(path.join(root, 'package.json')), editManifest(manifestText, scripts, removal?.fields ?? {}));
}
