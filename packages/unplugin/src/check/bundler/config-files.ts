import path from 'node:path';
import { findSource, isFile, readSource, SCRIPT_EXTENSIONS, ScriptSyntax, UsageError } from '@unplugin-wordpress/core';

const PACKAGE = 'unplugin-wordpress';
const BUNDLERS = ['vite', 'webpack', 'rspack', 'rollup', 'rolldown'] as const;
const EXTENSIONS = ['js', 'mjs', 'cjs', 'ts', 'mts', 'cts'];

export interface ConfigFile {
	bundler: (typeof BUNDLERS)[number];
	file: string;
	/** It imports this package, itself or through a file of the project, so a failure to load it matters. */
	isOurs: boolean;
}

/** The bundlers' config files in a folder that may hold our plugins. Any other is never run. */
export function findConfigFiles(root: string): ConfigFile[] {
	// A config may take the plugins from a shared package.
	const isInstalled = readSource(path.join(root, 'package.json')).includes(`"${PACKAGE}"`);
	return BUNDLERS.flatMap((bundler) => {
		const file = EXTENSIONS.map((extension) => path.join(root, `${bundler}.config.${extension}`)).find(isFile);
		const isOurs = file !== undefined && ourImports(file).length > 0;
		return file !== undefined && (isOurs || isInstalled) ? [{ bundler, file, isOurs }] : [];
	});
}

/** A config file that the user names. Its bundler is known from its import of this package, or else from its name. */
export function identifyConfigFile(file: string): ConfigFile {
	if (!isFile(file)) throw new UsageError(`The config file ${file} does not exist.`);
	const clues = [...ourImports(file), path.basename(file)];
	const [bundler] = clues.flatMap((clue) => BUNDLERS.filter((name) => clue.includes(name)));
	if (bundler) return { bundler, file, isOurs: true };
	throw new UsageError(`${file} does not import ${PACKAGE}. Name the config of one of ${BUNDLERS.join(', ')}.`);
}

function ourImports(config: string): string[] {
	const files = new Set([config]);
	const found: string[] = [];
	for (const file of files) {
		for (const { request } of new ScriptSyntax(file, readSource(file)).imports()) {
			if (request.startsWith(`${PACKAGE}/`)) found.push(request);
			const own = request.startsWith('.') && findSource(path.resolve(path.dirname(file), request), SCRIPT_EXTENSIONS);
			if (own) files.add(own);
		}
	}
	return found;
}
