import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { documentedRecipe, install, pack, runIn } from '@unplugin-wordpress/test-projects/installed';
import { type Files, writeFiles } from '@unplugin-wordpress/test-projects/project';

/** Outside the checkout, so that nothing resolves from it. It is kept between runs. */
const HOME = path.join(tmpdir(), 'unplugin-wordpress-toolchains');

/** Tools installed from the registry, as a user has them. */
export class Toolchain {
	readonly folder: string;
	readonly #build: readonly string[];
	readonly #config: Files;

	constructor(name: string, packages: readonly string[], build: readonly string[] = [], config: Files = {}) {
		this.folder = path.join(HOME, name);
		this.#build = build;
		this.#config = config;
		const record = path.join(this.folder, 'installed.txt');
		if (existsSync(record) && readFileSync(record, 'utf8') === packages.join()) return;
		console.error(`Installing ${packages.join(' ')} (once).`);
		rmSync(this.folder, { recursive: true, force: true });
		install(this.folder, packages);
		writeFileSync(record, packages.join());
	}

	/** Writes a fresh project that can resolve the tools, with their config, and gives its root. */
	project(name: string, files: Files): string {
		const root = path.join(this.folder, 'projects', name);
		rmSync(root, { recursive: true, force: true });
		writeFiles(root, { ...this.#config, ...files });
		return root;
	}

	/** One of its programs, run without npm in between. */
	command(program: string, ...args: string[]): string[] {
		return [process.execPath, path.join(this.folder, 'node_modules/.bin', program), ...args];
	}

	buildCommand(...args: string[]): string[] {
		const [program = '', ...own] = this.#build;
		return this.command(program, ...own, ...args);
	}
}

export function wpScripts(): Toolchain {
	return new Toolchain('wp-scripts', ['@wordpress/scripts@35.0.0'], ['wp-scripts', 'build', '--blocks-manifest']);
}

/** A bundler set up as the docs say. */
export function documented(bundler: string, morePackages: readonly string[] = []): Toolchain {
	const { packages, command, configFile, config } = documentedRecipe(bundler);
	const name = [bundler, ...morePackages].join('+').replaceAll('/', '-');
	return withCheckout(new Toolchain(name, [...packages, ...morePackages], command, { [configFile]: config }));
}

export function packageAlone(): Toolchain {
	return withCheckout(new Toolchain('alone', []));
}

let tarball: string | undefined;
const upToDate = new Set<string>();

/** Adds our package, as the checkout has it now. */
function withCheckout(toolchain: Toolchain): Toolchain {
	const { folder } = toolchain;
	if (upToDate.has(folder)) return toolchain;
	// npm would keep a package of the same version.
	rmSync(path.join(folder, 'node_modules/unplugin-wordpress'), { recursive: true, force: true });
	runIn(folder, ['npm', 'install', '--no-save', '--prefer-offline', '--no-audit', (tarball ??= pack(HOME))]);
	upToDate.add(folder);
	return toolchain;
}
