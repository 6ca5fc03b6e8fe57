import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { realPath, swapFile } from '@unplugin-wordpress/core';
import { Advice } from './advice.ts';
import { editManifest, shellWord } from './commands.ts';
import { buildWithVite } from './new-build.ts';
import { type Migration, runOldBuild } from './old-build.ts';
import { type Plan, planMigration } from './plan/index.ts';
import { listNeeds, type Need, OLDEST_SASS, ownSpecifier } from './plan/packages.ts';
import { planRemoval } from './plan/removal.ts';
import { packageCommand, type Project, readProject } from './project.ts';
import { indent, type Move, printReport } from './report.ts';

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
	const scratch = realPath(mkdtempSync(path.join(tmpdir(), 'unplugin-wordpress-migrate-')));
	const cleanUp = (): void => rmSync(scratch, { recursive: true, force: true });
	const interrupt = (): never => (cleanUp(), process.exit(130));
	process.once('SIGINT', interrupt);
	try {
		const move = await tryMove(project, scratch, advice, print);
		const isDone = advice.problems.size === 0;
		if (move && !dryRun) write(project, move, isDone);
		print(printReport(advice, move, dryRun));
		return isDone;
	} finally {
		process.off('SIGINT', interrupt);
		cleanUp();
	}
}

/** Returns nothing if there are no two builds to compare. */
async function tryMove(
	project: Project,
	scratch: string,
	advice: Advice,
	print: MigrateOptions['print'],
): Promise<Move | undefined> {
	const { version } = project.wpScripts;
	if (Number.parseInt(version, 10) > NEWEST)
		advice.note(`wp-scripts ${version} is newer than those that "migrate" was tested with.`);
	if (Number.parseInt(version, 10) < OLDEST) {
		// The smallest step, since later versions change the output: from 28 on, JSX needs WordPress 6.6.
		const remedy = `Update it (${packageCommand(project, 'add', [`@wordpress/scripts@${OLDEST}`])}), make the build pass, and run "migrate" again.`;
		advice.problem(`wp-scripts ${version} is too old: "migrate" works with versions ${OLDEST} to ${NEWEST}.`, remedy);
		return undefined;
	}

	print(`Building with wp-scripts ${version}, in a temporary copy of the project…\n`);
	const old = await runOldBuild(project, scratch, advice);
	if (!old) return undefined;
	const migration: Migration = { project, old, scratch, advice };
	const needs = listNeeds(migration);
	const first = await planMigration(migration);
	const blocker = findBlocker(first, needs);
	if (blocker) {
		for (const problem of [blocker, ...first.advice.problems]) advice.problem(...problem);
		for (const { file, text } of first.configs) print(`\n${file} would be:\n${indent(text)}\n`);
		return undefined;
	}
	print('Building with Vite…\n');
	const plan = await buildWithVite(migration, first, needs);
	return { configs: plan.configs, ...(await planRemoval(migration, plan, needs)) };
}

/** Why Vite cannot be run at all, and the remedy. */
function findBlocker({ configs }: Plan, needs: readonly Need[]): [string, string] | undefined {
	const foreign = configs.find(({ own }) => own && !own.text.includes('unplugin-wordpress'))?.own;
	const merge = 'Merge the config above into it, or rename it, and run "migrate" again.';
	if (foreign) return [`${foreign.file} exists, and is never overwritten.`, merge];
	const missing = needs.flatMap(({ name, folder }) =>
		folder ? [] : name === 'vite' ? 'Vite 8' : `Sass ${OLDEST_SASS}`,
	);
	if (missing.length === 0) return undefined;
	return [
		`The comparison needs ${missing.join(' and ')} or later. Installing that now could change the old build.`,
		`Run \`npx -p vite@8 -p sass@${OLDEST_SASS} -p ${shellWord(ownSpecifier())} unplugin-wordpress migrate\`.`,
	];
}

/** The scripts change only once the builds agree, so that until then `build` makes what the site needs. */
function write({ root, manifestText }: Project, { configs, scripts, files, fields }: Move, isDone: boolean): void {
	for (const { file, text, own } of configs) if (!own) writeFileSync(path.join(root, file), text, { flag: 'wx' });
	if (!isDone) return;
	for (const [file, text] of files) writeFileSync(path.join(root, file), text, { flag: 'wx' });
	swapFile(realPath(path.join(root, 'package.json')), editManifest(manifestText, scripts, fields));
}
