import { readFileSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, type Bundler } from './bundlers.ts';
import { loadPhpFile } from './php.ts';
import { createProject, type Files, listFiles } from './project.ts';

/** Reads a project's build folder. */
export function outputOf(root: string, folder = 'build') {
	const outDir = path.join(root, folder);
	const text = (file: string) => readFileSync(path.join(outDir, file), 'utf8');
	return {
		root,
		outDir,
		text,
		json: (file: string) => JSON.parse(text(file)),
		files: () => listFiles(outDir),
		php: (file: string) => loadPhpFile(path.join(outDir, file)),
		/** The asset file of an entry, as PHP reads it. */
		asset: (name: string) => loadPhpFile(path.join(outDir, `${name}.asset.php`)),
	};
}

/** Writes a project and builds it. */
export async function buildProject(bundler: Bundler, files: Files, options: BuildOptions = {}) {
	const root = createProject(files);
	const { warnings } = await build(bundler, root, options);
	return { ...outputOf(root, options.outDir), warnings };
}

/** The message of a build that has to fail. */
export async function failureOf(building: Promise<unknown>): Promise<string> {
	return building.then(
		() => Promise.reject(new Error('The build did not fail.')),
		(error) => error.message,
	);
}

/** A block.json that gives no diagnostic. */
export function block(name: string, fields: object = {}) {
	return { apiVersion: 3, name: `demo/${name}`, title: name, ...fields };
}

export function pluginFile(requiresAtLeast: string): string {
	return `<?php\n/**\n * Plugin Name: Demo\n * Requires at least: ${requiresAtLeast}\n * Text Domain: demo\n */`;
}
