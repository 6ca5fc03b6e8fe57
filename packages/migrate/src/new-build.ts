import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { isDevelopment } from './commands.ts';
import type { OldBuild } from './old-build.ts';
import type { PlannedConfig } from './plan/index.ts';
import type { Need } from './plan/packages.ts';
import { type Output, ProjectCopy, type Run } from './project-copy.ts';
import type { Project } from './project.ts';

export interface NewBuild extends Run {
	output: Output;
}

/** Runs Vite with each config, in a copy of the project that has none of wp-scripts' output. */
export async function runNewBuild(
	project: Project,
	configs: readonly PlannedConfig[],
	needs: readonly Need[],
	old: OldBuild,
	scratch: string,
): Promise<NewBuild> {
	const copy = new ProjectCopy(project, mkdtempSync(path.join(scratch, 'vite-')), new Set(old.output.keys()));
	for (const { name, installed } of needs) if (installed) copy.provide(name, installed.folder);
	const vite = path.join(needs.find(({ name }) => name === 'vite')?.installed?.folder ?? '', 'bin/vite.js');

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

/** The codes of our diagnostics in Vite's output. */
export function codesIn(log: string, severity: 'error' | 'warning'): string[] {
	return [...new Set(log.match(new RegExp(String.raw`(?<=:\d+ ${severity} \[)[a-z]+/[\w-]+(?=\])`, 'g')))];
}
