import path from 'node:path';
import {
	type Bundler,
	BUNDLERS,
	configFileNames,
	findSource,
	isFile,
	OWN_NAME,
	readSource,
	SCRIPT_EXTENSIONS,
	ScriptSyntax,
	UsageError,
} from '@unplugin-wordpress/core';

export interface ConfigFile {
	bundler: Bundler;
	file: string;
	/** Whether the config imports this package, itself or through a file of the project. Only then must it load. */
	isOurs: boolean;
}

/** The bundlers' config files in a folder that may hold our plugins. Any other is never run. */
export function findConfigFiles(root: string): ConfigFile[] {
	// A config may take the plugins from a shared package.
	const isInstalled = readSource(path.join(root, 'package.json')).includes(`"${OWN_NAME}"`);
	return BUNDLERS.flatMap((bundler) => {
		const file = configFileNames([bundler])
			.map((name) => path.join(root, name))
			.find(isFile);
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
	throw new UsageError(`${file} does not import ${OWN_NAME}. Name the config of one of ${BUNDLERS.join(', ')}.`);
}

function ourImports(config: string): string[] {
	const files = new Set([config]);
	const found: string[] = [];
	for (const file of files) {
		for (const { request } of new ScriptSyntax(file, readSource(file)).imports()) {
			if (request.startsWith(`${OWN_NAME}/`)) found.push(request);
			const own = request.startsWith('.') && findSource(path.resolve(path.dirname(file), request), SCRIPT_EXTENSIONS);
			if (own) files.add(own);
		}
	}
	return found;
}
