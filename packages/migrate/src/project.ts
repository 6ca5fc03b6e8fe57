import { readFileSync } from 'node:fs';
import path from 'node:path';
import {
	findPackage,
	type InstalledPackage,
	isFile,
	loadPackage,
	type PackageManifest,
	readSource,
	UsageError,
} from '@unplugin-wordpress/core';
import { globSync } from 'tinyglobby';
import { type Command, findCommands, isBuild, shellWord } from './commands.ts';

export interface Project {
	root: string;
	manifest: PackageManifest;
	/** package.json as it is written. */
	manifestText: string;
	scripts: Record<string, string>;
	commands: Command[];
	wpScripts: InstalledPackage;
}

export const GUIDE = 'docs/migration.md in the repository of unplugin-wordpress';
const TOOLCHAIN_RE =
	/^(?:10up-toolkit|10up-scripts|cgb-scripts|webpack|mix|bud|encore|gulp|grunt|parcel|esbuild|rollup)$/;

export function readProject(root: string): Project {
	const file = path.join(root, 'package.json');
	if (!isFile(file)) throw new UsageError(`${root} has no package.json. Name the folder of a wp-scripts project.`);
	const manifest = readManifest(root);
	const scripts = manifest.scripts ?? {};
	const commands = findCommands(scripts);
	if (!commands.some(isWpScriptsBuild)) throw new UsageError(explainNoBuild(root, commands));
	const wpScripts = findPackage('@wordpress/scripts', [root]);
	if (!wpScripts) {
		throw new UsageError(
			'@wordpress/scripts is not installed, and "migrate" needs it to run the old build. Install the project\'s packages first.',
		);
	}
	return { root, manifest, manifestText: readFileSync(file, 'utf8'), scripts, commands, wpScripts };
}

function isWpScriptsBuild(command: Command): boolean {
	return command.program === 'wp-scripts' && isBuild(command);
}

/** Says what the folder has in place of a wp-scripts build: packages that have one, or another toolchain. */
function explainNoBuild(root: string, commands: readonly Command[]): string {
	const fact = 'No script in package.json runs "wp-scripts build" or "wp-scripts start"';
	const packages = globSync('*/**/package.json', { cwd: root, deep: 5, ignore: ['**/{node_modules,vendor}/**'] })
		.filter((file) => /wp-scripts (?:build|start)\b/.test(readSource(path.join(root, file))))
		.map((file) => `\n  ${path.posix.dirname(file)}`);
	if (packages.length > 0) return `${fact}. Run "migrate" in each package that does:${packages.sort().join('')}`;
	const other = commands.find(({ program }) => TOOLCHAIN_RE.test(program));
	if (!other) return `${fact}, so there is nothing to move.`;
	return `The script "${other.script}" runs ${other.program}, and "migrate" moves only wp-scripts builds. See "Moving by hand" in ${GUIDE}.`;
}

export function readManifest(folder: string): PackageManifest {
	const file = path.join(folder, 'package.json');
	try {
		return isFile(file) ? (JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) ?? {}) : {};
	} catch (error) {
		throw new UsageError(`${file} is not valid JSON: ${error instanceof Error ? error.message : error}`);
	}
}

/** The name of the package that a request, or a path in node_modules, belongs to. */
export function packageOf(request: string): string {
	const steps = request.replace(/^.*node_modules\//, '').split('/');
	return steps.slice(0, steps[0]?.startsWith('@') ? 2 : 1).join('/');
}

export function isDeclared({ manifest }: Project, name: string): boolean {
	return name in { ...manifest.dependencies, ...manifest.devDependencies };
}

/** Says which of some packages has a peer in a version that it does not accept, if one has. */
export function findUnmetPeer(
	{ wpScripts }: Project,
	names: readonly string[],
	find: (name: string) => InstalledPackage | undefined,
): string | undefined {
	// Babel brings semver.
	const semver = loadPackage<{ satisfies(version: string, range: string): boolean }>('semver', [wpScripts.folder]);
	for (const name of names) {
		for (const [peer, range] of Object.entries(find(name)?.manifest.peerDependencies ?? {})) {
			const version = find(peer)?.version;
			if (version && semver?.satisfies(version, range) === false) return `${name} needs ${peer} ${range}.`;
		}
	}
	return undefined;
}

const NPM = { name: 'npm', add: 'install --save-dev', remove: 'uninstall', lockfiles: ['package-lock.json'] };
const MANAGERS = [
	{ name: 'pnpm', add: 'add --save-dev', remove: 'remove', lockfiles: ['pnpm-lock.yaml', 'pnpm-workspace.yaml'] },
	{ name: 'yarn', add: 'add --dev', remove: 'remove', lockfiles: ['yarn.lock'] },
	{ name: 'bun', add: 'add --dev', remove: 'remove', lockfiles: ['bun.lock', 'bun.lockb'] },
	NPM,
];

/** The package manager, by the nearest `packageManager` field or lockfile. */
export function findManager(folder: string): { name: string; add: string; remove: string } {
	const declared = readManifest(folder).packageManager?.split('@')[0];
	return (
		MANAGERS.find(({ name }) => name === declared) ??
		MANAGERS.find(({ lockfiles }) => lockfiles.some((file) => isFile(path.join(folder, file)))) ??
		(path.dirname(folder) === folder ? NPM : findManager(path.dirname(folder)))
	);
}

/** The command that adds or removes development packages, if there are any. */
export function packageCommand(project: Project, action: 'add' | 'remove', packages: string[]): string | undefined {
	if (packages.length === 0) return undefined;
	const manager = findManager(project.root);
	// pnpm changes the root of a workspace only when it is told to.
	const isRoot = manager.name === 'pnpm' && isFile(path.join(project.root, 'pnpm-workspace.yaml'));
	const flags = manager === NPM ? npmFlags(project) : isRoot ? ['-w'] : [];
	return [manager.name, manager[action], ...flags, ...packages.map(shellWord)].join(' ');
}

/** npm changes a project with a conflict among its peers only with the flag that it was installed with. */
function npmFlags(project: Project): string[] {
	const { root, manifest } = project;
	const declared = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
	if ('overrides' in manifest || !findUnmetPeer(project, declared, (name) => findPackage(name, [root]))) return [];
	// `--legacy-peer-deps` installs no peers, and would remove those that `--force` has installed.
	return [readSource(path.join(root, 'package-lock.json')).includes('"peer": true') ? '--force' : '--legacy-peer-deps'];
}
