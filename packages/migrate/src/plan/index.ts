import path from 'node:path';
import { DEFAULT_MANIFEST } from '@unplugin-wordpress/block-json';
import { configFileNames, DEFAULT_SOURCE, findBlockFiles, isFile, readSource } from '@unplugin-wordpress/core';
import { Advice } from '../advice.ts';
import { type Command, findCallers, flagValue, isDevelopment, shellWord, watches } from '../commands.ts';
import type { Migration } from '../old-build.ts';
import { planCopies } from './copies.ts';
import { planDefines } from './defines.ts';
import { planEntries } from './entries.ts';
import { planExternals } from './externals.ts';
import { printConfig, type Value } from './print.ts';
import { type Corrections, findTargets, joinJobs, type PlanContext, type Target } from './targets.ts';
import { format } from './tools.ts';
import { checkUnsupported } from './unsupported.ts';
import { planViteOptions } from './vite-options.ts';

const MAIN_CONFIG = 'vite.config.mjs';

export interface PlannedConfig {
	file: string;
	text: string;
	target: Target;
	/** The project's config that Vite would read in place of this one. */
	own: { file: string; text: string } | undefined;
}

export interface Plan {
	configs: PlannedConfig[];
	/** The new text of each command in package.json. */
	replacements: Map<Command, string>;
	/** What the configs could not carry over. */
	advice: Advice;
	corrections: Corrections;
}

export async function planMigration(
	migration: Migration,
	corrections: Corrections = { lowered: new Set(), dependencies: new Map(), missingExports: new Set() },
): Promise<Plan> {
	const { project } = migration;
	const advice = new Advice();
	const jobs = joinJobs(migration);
	const targets = jobs.flatMap((job) => findTargets(job, migration));
	checkUnsupported(jobs, advice);

	const configs: PlannedConfig[] = [];
	for (const target of targets) {
		const name = path.basename(target.outDir).replace(/\W+/g, '-');
		const names = [MAIN_CONFIG, `vite.${name}.config.mjs`, `vite.${name}-${configs.length}.config.mjs`];
		const file = names.find((free) => !configs.some((config) => config.file === free)) ?? MAIN_CONFIG;
		const text = await format(project, file, planConfig(target, { ...migration, advice, targets, corrections }));
		configs.push({ file, target, text, own: ownConfig(project.root, file) });
	}

	const replacements = new Map<Command, string>();
	for (const job of jobs) {
		const files = configs.filter(({ target }) => target.job === job).map(({ file }) => file);
		for (const command of job.commands) replacements.set(command, viteCommand(command, files, advice));
	}
	for (const command of project.commands) {
		const replacement = command.args[0] === 'build-blocks-manifest' && manifestCommand(command, migration);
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
	return { configs, replacements, advice, corrections };
}

function ownConfig(root: string, planned: string): PlannedConfig['own'] {
	const names = planned === MAIN_CONFIG ? configFileNames(['vite']) : [planned];
	const file = names.find((name) => isFile(path.join(root, name)));
	return file === undefined ? undefined : { file, text: readSource(path.join(root, file)) };
}

function planConfig(target: Target, context: PlanContext): string {
	const { project, old, targets, corrections } = context;
	const { configs, outDir } = target;
	const configFiles = new Set(configs.flatMap((config) => config.configFiles));
	const configText = Array.from(configFiles, (file) => readSource(path.join(project.root, file))).join('\n');
	const externals = planExternals(target, project.root);
	const { copy, plugins } = planCopies(target, context);
	const { define, readsMode } = planDefines(target, configText, context);
	const hasRtl = configs.some((config) => config.plugins.some(({ name, origin }) => /rtl/i.test(name + origin)));
	const hasStylesheets = target.entries.some(({ stylesheets }) => stylesheets.length > 0);
	const isMain = target === targets[0];
	return printConfig({
		wordpress: {
			compat: 'wp-scripts',
			blocks: planBlocks(target, context),
			entries: planEntries(target, configText, context),
			copy,
			dependencies: externals.dependencies,
			rtl: hasStylesheets && !hasRtl ? false : undefined,
			// wp-scripts did nothing with it, and compiling it would add a folder to the output.
			theme: isFile(path.join(project.root, 'theme.json')) ? false : undefined,
			// Where the output goes to the project's root, that folder gets as few new files as it can.
			translations: { map: outDir === '' ? false : undefined },
			register: isMain && outDir !== '' && !old.output.has(`${outDir}/register.php`) ? undefined : false,
			checks: Object.fromEntries(Array.from(corrections.lowered, (code) => [code, 'warning'])),
		},
		plugins,
		vite: { define, ...planViteOptions(target, externals, context) },
		readsMode,
	});
}

function planBlocks(
	{ blockSource, outDir, configs }: Target,
	{ project: { root }, old: { output } }: Migration,
): Value {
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
function manifestCommand(command: Command, { project: { root }, old: { output } }: Migration): string | undefined {
	const [input, file] = [flagValue(command, '--input'), flagValue(command, '--output')];
	const folder = path.posix.normalize(`${input ?? 'build'}/`);
	const built = [...output.keys()].filter((name) => name.startsWith(folder) && name.endsWith('/block.json'));
	// The input may also be the source folder.
	const blocks = built.length > 0 ? built : findBlockFiles(path.join(root, folder));
	if (!command.isPlain || new Set(blocks.map((name) => path.join(name, '../..'))).size !== 1) return undefined;
	return `unplugin-wordpress manifest ${shellWord(input ?? 'build')}${file ? ` --output ${shellWord(file)}` : ''}`;
}
