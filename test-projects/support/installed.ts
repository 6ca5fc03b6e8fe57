import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const CHECKOUT: string = path.resolve(import.meta.dirname, '../..');

/** What a page of the docs tells a user of one bundler to do. */
export interface Recipe {
	packages: string[];
	/** The program and its arguments. */
	command: string[];
	configFile: string;
	config: string;
}

export function documentedRecipe(bundler: string, page: string = 'docs/reference/bundlers.md'): Recipe {
	const section = readSection(page, bundler);
	const [, packages, command] = /^npm install --save-dev (.+)\nnpx (.+)$/m.exec(section) ?? [];
	if (!packages || !command) throw new Error(`The docs have no commands for ${bundler}.`);
	return { packages: packages.split(' '), command: command.split(' '), ...configIn(section) };
}

/** The text under a second-level heading. */
export function readSection(page: string, heading: string): string {
	const sections = readFileSync(path.join(CHECKOUT, page), 'utf8').split(/^## /m);
	const section = sections.find((text) => text.toLowerCase().startsWith(`${heading.toLowerCase()}\n`));
	if (section === undefined) throw new Error(`${page} has no section "${heading}".`);
	return section;
}

/** The first code block that starts with its file's name. */
export function configIn(markdown: string): Pick<Recipe, 'configFile' | 'config'> {
	const [, config, configFile] = /^```js\n(\/\/ (.+)\n[^]*?)```/m.exec(markdown) ?? [];
	if (!config || !configFile) throw new Error(`There is no config in: ${markdown}`);
	return { configFile, config };
}

/**
 * The environment of a user's shell: without what npm, pnpm, vitest and a CI service have put into ours.
 * Tools behave otherwise when `CI` is set. Laravel's plugin, for one, refuses to start a dev server.
 */
export function userEnvironment(): NodeJS.ProcessEnv {
	const isOurs =
		/^(?:CI$|NODE_(?:ENV|PATH)$|VITEST|npm_(?:package|lifecycle)_|npm_config_(?:local_prefix|call|package)$)/;
	return Object.fromEntries(Object.entries(process.env).filter(([name]) => !isOurs.test(name)));
}

/** Returns what a program prints. If it fails, the error holds all of its output. */
export function runIn(folder: string, [program = '', ...args]: readonly string[]): string {
	try {
		return execFileSync(program, args, { cwd: folder, env: userEnvironment(), encoding: 'utf8', stdio: 'pipe' });
	} catch (cause) {
		const output = cause instanceof Error && 'stdout' in cause ? `${cause.message}\n${cause.stdout}` : String(cause);
		throw new Error(output, { cause });
	}
}

/** Packs the checkout as for publishing, and gives the tarball's path. */
export function pack(destination: string): string {
	mkdirSync(destination, { recursive: true });
	const lines = runIn(CHECKOUT, ['npm', 'pack', '--silent', '--pack-destination', destination]).trim().split('\n');
	return path.join(destination, lines.at(-1) ?? '');
}

export function install(folder: string, packages: readonly string[]): void {
	mkdirSync(folder, { recursive: true });
	writeFileSync(path.join(folder, 'package.json'), '{ "private": true }\n');
	runIn(folder, ['npm', 'install', '--save-dev', '--no-audit', '--no-fund', '--prefer-offline', ...packages]);
}
