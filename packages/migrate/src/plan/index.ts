import path from 'node:path';
import { DEFAULT_MANIFEST } from '@unplugin-wordpress/block-json';
import { DEFAULT_SOURCE, findBlockFiles, isFile, readSource } from '@unplugin-wordpress/core';
import { Advice } from '../advice.ts';
import { type Command, findCallers, flagValue, isDevelopment, shellWord, watches } from '../commands.ts';
import type { OldBuild } from '../old-build.ts';
import type { Project } from '../project.ts';
import { planCopies } from './copies.ts';
import { planDefines } from './defines.ts';
import { planEntries } from './entries.ts';
import { planExternals } from './externals.ts';
import { printConfig, type Value } from './print.ts';
import { findTargets, joinJobs, type Target } from './targets.ts';
import { checkUnsupported } from './unsupported.ts';
import { planViteOptions } from './vite-options.ts';

export const MAIN_CONFIG = 'vite.config.mjs';

/** What a first Vite build has shown the config to need. */
export interface Corrections {
	/** Checks that fail on faults which the project had under wp-scripts too. */
	lowered: Set<string>;
	/** Handles that wp-scripts listed and no import leads to, by an entry's output path. */
	dependencies: Map<string, string[]>;
	/** Imported names that their modules do not export. webpack gives `undefined`, where Vite fails. */
	missingExports: Set<string>;
}

export interface PlannedConfig {
	file: string;
	text: string;
	target: Target;
}

export interface Plan {
	configs: PlannedConfig[];
	/** The new text of each command in package.json. */
	replacements: Map<Command, string>;
	/** What the configs could not carry over. */
	advice: Advice;
}

export function planMigration(project: Project, old: OldBuild, corrections: Corrections): Plan {
	const advice = new Advice();
	const jobs = joinJobs(project, old);
	const targets = jobs.flatMap((job) => findTargets(job, old, project.root));
	checkUnsupported(jobs, advice);

	const configs: PlannedConfig[] = [];
	for (const target of targets) {
		const name = path.basename(target.outDir).replace(/\W+/g, '-');
		const names = [MAIN_CONFIG, `vite.${name}.config.mjs`, `vite.${name}-${configs.length}.config.mjs`];
		const file = names.find((free) => !configs.some((config) => config.file === free)) ?? MAIN_CONFIG;
		configs.push({ file, target, text: planConfig(target, { targets, project, old, corrections, advice }) });
	}

	const replacements = new Map<Command, string>();
	for (const job of jobs) {
		const files = configs.filter(({ target }) => target.job === job).map(({ file }) => file);
		for (const command of job.commands) replacements.set(command, viteCommand(command, files, advice));
	}
	for (const command of project.commands) {
		const replacement = command.args[0] === 'build-blocks-manifest' && manifestCommand(command, old, project.root);
		if (replacement) replacements.set(command, replacement);
	}
	for (const { script } of replacements.keys()) {
		for (const caller of findCallers(project.scripts, script)) {
			advice.problem(
				`The script "${caller}" runs "${script}" with further arguments for wp-scripts, which Vite would not take.`,
				`Write the wp-scripts command out in "${caller}".`,
			);
		}
	}
	return { configs, replacements, advice };
}

interface Context {
	targets: readonly Target[];
	project: Project;
	old: OldBuild;
	corrections: Corrections;
	advice: Advice;
}

function planConfig(target: Target, { targets, project, old, corrections, advice }: Context): string {
	const { root } = project;
	const { configs, outDir } = target;
	const configText = [...new Set(configs.flatMap(({ configFiles }) => configFiles))]
		.map((file) => readSource(path.join(root, file)))
		.join('\n');
	const args = target.job.commands.flatMap((command) => command.args);
	const externals = planExternals(target, root);
	const { copy, plugins } = planCopies(target, targets, root, advice);
	const { define, readsMode } = planDefines(target, project, configText, advice);
	const hasRtl = configs.some((config) => config.plugins.some(({ name, origin }) => /rtl/i.test(name + origin)));
	const isMain = target === targets[0];
	return printConfig({
		wordpress: {
			compat: 'wp-scripts',
			blocks: planBlocks(target, old, root),
			entries: planEntries(target, { root, configText, args, dependencies: corrections.dependencies, advice }),
			copy,
			dependencies: externals.dependencies,
			rtl:
				hasRtl || !configs.some(({ entries }) => entries.some(({ stylesheets }) => stylesheets.length > 0))
					? undefined
					: false,
			// wp-scripts did nothing with it, and compiling it would add a folder to the output.
			theme: isFile(path.join(root, 'theme.json')) ? false : undefined,
			// Where the output goes to the project's root, that folder gets as few new files as it can.
			translations: { map: outDir === '' ? false : undefined },
			register: isMain && outDir !== '' && !old.output.has(`${outDir}/register.php`) ? undefined : false,
			checks: Object.fromEntries(Array.from(corrections.lowered, (code) => [code, 'warning'])),
		},
		plugins,
		vite: { define, ...planViteOptions(target, externals, corrections.missingExports.size > 0, advice) },
		readsMode,
	});
}

function planBlocks({ blockSource, outDir, configs }: Target, { output }: OldBuild, root: string): Value {
	if (blockSource === undefined) {
		const php = configs.find(({ copiesPhp, outDir: own }) => copiesPhp && own === outDir);
		if (php) return { source: php.sourceFolder === DEFAULT_SOURCE ? undefined : php.sourceFolder, copy: '**/*.php' };
		return findBlockFiles(path.join(root, DEFAULT_SOURCE)).length > 0 ? false : undefined;
	}
	const manifest = configs.map((config) => `${config.outDir}/${DEFAULT_MANIFEST}`).find((file) => output.has(file));
	const moved = manifest && path.posix.dirname(manifest) !== outDir ? path.posix.relative(outDir, manifest) : undefined;
	const php = configs.find(({ copiesPhp }) => copiesPhp);
	return {
		source: blockSource === DEFAULT_SOURCE ? undefined : blockSource || '.',
		copy: php && path.posix.join(path.posix.relative(blockSource, php.sourceFolder), '**/*.php'),
		manifest: moved ?? (outDir === '' && !manifest ? false : undefined),
	};
}

function viteCommand(command: Command, files: readonly string[], advice: Advice): string {
	const flags = [watches(command) && '--watch', isDevelopment(command) && '--mode development'];
	const commands = files.map((file) =>
		['vite build', ...flags, file !== MAIN_CONFIG && `--config ${file}`].filter(Boolean).join(' '),
	);
	if (command.args.includes('--hot')) {
		advice.note(
			`The script "${command.script}" now rebuilds without --hot. For HMR, require the generated register.php and run \`vite\`.`,
		);
	}
	if (commands.length === 1 || !watches(command)) return commands.join(' && ');
	return `concurrently ${commands.map((text) => `"${text}"`).join(' ')}`;
}

/** Our manifest has wp-scripts' keys where all blocks are in one folder. */
function manifestCommand(command: Command, { output }: OldBuild, root: string): string | undefined {
	const [input, file] = [flagValue(command, '--input'), flagValue(command, '--output')];
	const folder = path.posix.normalize(`${input ?? 'build'}/`);
	const built = [...output.keys()].filter((name) => name.startsWith(folder) && name.endsWith('/block.json'));
	// The input may also be the source folder.
	const blocks = built.length > 0 ? built : findBlockFiles(path.join(root, folder));
	if (!command.isPlain || new Set(blocks.map((name) => path.join(name, '../..'))).size !== 1) return undefined;
	return `unplugin-wordpress manifest ${shellWord(input ?? 'build')}${file ? ` --output ${shellWord(file)}` : ''}`;
}

export function noCorrections(): Corrections {
	return { lowered: new Set(), dependencies: new Map(), missingExports: new Set() };
}
