import path from 'node:path';
import { findPackage, isFile, isInside, readSource } from '@unplugin-wordpress/core';
import { globSync } from 'tinyglobby';
import { type Command, isBuild, rewriteScripts } from '../commands.ts';
import type { Migration } from '../old-build.ts';
import { GUIDE, isDeclared, packageCommand } from '../project.ts';
import type { Plan } from './index.ts';
import { keepPackages, type Need } from './packages.ts';
import { findObstacle, format, listTools, toolCommand } from './tools.ts';

/** What it takes to do without wp-scripts, once Vite builds the project. */
export interface Removal {
	/** The new text of the scripts that change. */
	scripts: Map<string, string>;
	/** The linters' configs and ignore files. */
	files: Map<string, string>;
	/** What to add to package.json. */
	fields: Record<string, string[]>;
	/** The scripts and files that still need wp-scripts, each with its replacement. */
	stays: Map<string, string>;
	/** The commands that install what the project now needs, and remove what it does not. */
	commands: string[];
	/** The files of the webpack config, unless something stays. */
	configFiles: string[];
}

const REPLACEMENTS: readonly [RegExp, string][] = [
	[/^test-unit/, `Use Vitest: see "Unit tests" in ${GUIDE}.`],
	[/^test-playwright/, 'Use `playwright test`, with a config of your own.'],
	[/^test-e2e/, 'Use Playwright, with @wordpress/e2e-test-utils-playwright.'],
	[/^check-licenses/, 'Use a licence checker, such as license-checker.'],
	[/^build-blocks/, 'Use `unplugin-wordpress manifest`, which lists nested blocks by their paths.'],
	[/^env/, 'Use wp-env.'],
	[/^(?:build|start)/, 'It does not build the same files as Vite does. Give it a config of its own, or delete it.'],
];
/** A use of wp-scripts, on a line that is no comment. */
const USE_RE =
	/^(?!\s*(?:\/?\*|\/\/|#)).*(?:@wordpress\/scripts\/|\bwp-scripts (?:build|start|format|(?:lint|test|check|plugin|packages)-\w))/m;
/** Where configs, hooks, workflows and shell scripts are kept. */
const SETUP_FILES = ['**/*.{js,cjs,mjs,ts,json,yml,yaml,sh}', '.*rc', '.husky/*', 'Makefile'];

export async function planRemoval({ project, old }: Migration, plan: Plan, needs: readonly Need[]): Promise<Removal> {
	const { root, wpScripts } = project;
	const { configs } = old;
	const inputs = configs.flatMap((config) => config.inputs).filter((file) => isFile(path.join(root, file)));
	// An output folder that also holds sources is still linted.
	const outDirs = plan.configs
		.flatMap(({ target }) => target.outDir || target.entries.map(({ output }) => path.posix.dirname(output)))
		.filter((folder) => !inputs.some((file) => isInside(folder, file)));
	const tools = listTools(project, [...new Set(outDirs)]);
	const replacements = new Map(plan.replacements);
	const files = new Map<string, string>();
	const fields: Removal['fields'] = {};
	const stays = new Map<string, string>();
	const used = new Set<string>();

	const isReplaced = ({ script, start }: Command): boolean =>
		[...plan.replacements.keys()].some((other) => other.script === script && other.start <= start && start < other.end);
	for (const command of project.commands.filter((one) => !isReplaced(one))) {
		const [name = ''] = command.args;
		const tool = command.program === 'wp-scripts' ? tools[name] : undefined;
		const obstacle = tool && findObstacle(project, command, tool);
		if (tool && !obstacle) {
			replacements.set(command, toolCommand(project, command, tool));
			Object.assign(fields, tool.fields);
			for (const one of tool.packages ?? []) used.add(one);
			for (const [file, content] of tool.files ?? []) files.set(file, await format(project, file, content));
		} else if (command.program === 'wp-scripts' || isBuild(command)) {
			const known = REPLACEMENTS.find(([pattern]) => pattern.test(isBuild(command) ? 'build' : name))?.[1];
			const advice = tool ? `Use \`${tool.run}\`. ${obstacle}` : (known ?? 'Run the tool that it wraps, or delete it.');
			stays.set(`"${command.script}" (${command.program} ${name})`, advice);
		} else {
			// A script may run a program that came with wp-scripts, such as sass or eslint.
			const owner = command.program === 'tsc' ? 'typescript' : command.program;
			const hasProgram = (one: string): boolean => {
				const { bin = {} } = findPackage(one, [root])?.manifest ?? {};
				return typeof bin === 'string' ? one === owner : command.program in bin;
			};
			if (hasProgram(owner) && !Object.keys(project.manifest.devDependencies ?? {}).some(hasProgram)) used.add(owner);
		}
	}

	const configFiles = [...new Set(configs.flatMap((config) => config.configFiles))];
	const known = new Set([...configFiles, ...inputs, ...old.output.keys()]);
	const ignore = ['**/{node_modules,vendor,.git}/**', '**/*[-.]lock.*'];
	const { scripts: _, ...settings } = project.manifest;
	for (const file of globSync(SETUP_FILES, { cwd: root, dot: true, ignore }).filter((one) => !known.has(one))) {
		const text = file === 'package.json' ? JSON.stringify(settings) : readSource(path.join(root, file));
		if (USE_RE.test(text)) stays.set(file, 'Change it to do without wp-scripts.');
		for (const name of Object.keys(wpScripts.manifest.dependencies ?? {})) {
			// The configs of linters and Babel name WordPress's packages without importing them.
			const before = name.startsWith('@wordpress/') ? '' : String.raw`(?:require\(|from)\s*['"]`;
			if (text.includes(name) && new RegExp(`${before}${name}(?![\\w-])`).test(text)) used.add(name);
		}
	}

	// Yarn installs no peers, and npm would take their newest versions. The project's own copy of a linter's config
	// may need other peers than that of wp-scripts.
	const folders = [wpScripts.folder, root];
	const peers = [...used]
		.filter((name) => /^@wordpress\/.*(?:lint|prettier)/.test(name))
		.flatMap((name) => findPackage(name, isDeclared(project, name) ? [root] : folders) ?? [])
		.flatMap(({ manifest, folder }) => keepPackages(project, Object.keys(manifest.peerDependencies ?? {}), [folder]));
	const all = [...peers, ...keepPackages(project, [...used], folders), ...needs];
	const added = [...new Map(all.map(({ install }) => [install?.replace(/(?<=.)@.*/, ''), install])).values()];
	const isConcurrent = [...plan.replacements.values()].some((text) => text.startsWith('concurrently'));
	if (isConcurrent && !isDeclared(project, 'concurrently')) added.push('concurrently');

	const origins = configs.flatMap(({ plugins, extraction }) =>
		[...plugins, extraction].map((one) => one?.origin ?? ''),
	);
	const unused = new Set(['@wordpress/scripts', ...origins.filter((name) => /.webpack|webpack./.test(name))]);
	const removed = [...unused].filter((name) => stays.size === 0 && isDeclared(project, name));
	const commands = [
		packageCommand(project, 'add', added.filter((one) => one !== undefined).sort()),
		packageCommand(project, 'remove', removed),
	].filter((command) => command !== undefined);
	const webpackFiles = configFiles.filter((file) => stays.size === 0 && /webpack[^/]*$/.test(file));
	const scripts = rewriteScripts(project.scripts, replacements);
	return { scripts, files, fields, stays, commands, configFiles: webpackFiles };
}
