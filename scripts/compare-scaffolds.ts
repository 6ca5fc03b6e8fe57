import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { runIn } from '@unplugin-wordpress/test-projects/installed';
import { loadPhpFile } from '@unplugin-wordpress/test-projects/php';
import { type Files, listFiles, readFiles } from '@unplugin-wordpress/test-projects/project';
import { printTable } from './table.ts';
import { documented, Toolchain, wpScripts } from './toolchains.ts';

const INTERACTIVE = '@wordpress/create-block-interactive-template';

const SCAFFOLDS = {
	static: ['--variant', 'static'],
	dynamic: ['--variant', 'dynamic'],
	interactive: ['--template', INTERACTIVE],
	typescript: ['--template', INTERACTIVE, '--variant', 'typescript'],
};

const scaffolder = new Toolchain('create-block', ['@wordpress/create-block@4.97.0', `${INTERACTIVE}@2.54.0`]);
const official = wpScripts();
const ours = { Vite: documented('vite'), webpack: documented('webpack') };

const rows: string[][] = [];
for (const [name, args] of Object.entries(SCAFFOLDS)) {
	const sources = scaffold(name, args);
	const expected = build(official, name, sources, '--experimental-modules');
	for (const [bundler, toolchain] of Object.entries(ours)) {
		const differences = await compare(expected, build(toolchain, name, sources));
		if (differences.length > 0) process.exitCode = 1;
		rows.push([name, bundler, String(listFiles(expected).length), differences.join('; ') || 'none']);
	}
}
printTable(['Scaffold', 'Bundler', 'Files from wp-scripts', 'Differences'], rows);

function scaffold(name: string, args: readonly string[]): Files {
	const root = scaffolder.project(name, { 'package.json': {} });
	runIn(root, scaffolder.command('wp-create-block', `my-${name}`, '--no-wp-scripts', ...args));
	return readFiles(path.join(root, `my-${name}`));
}

function build(toolchain: Toolchain, name: string, sources: Files, ...args: string[]): string {
	const root = toolchain.project(name, sources);
	runIn(root, toolchain.buildCommand(...args));
	return path.join(root, 'build');
}

/** Further files of ours are no difference, and neither are versions. */
async function compare(expected: string, actual: string): Promise<string[]> {
	const differences: string[] = [];
	const made = new Set(listFiles(actual));
	for (const file of listFiles(expected)) {
		if (!made.has(file)) differences.push(`${file} is missing`);
		else if (/(?:\.asset|manifest)\.php$/.test(file)) {
			const [theirs, own] = [await withoutVersions(expected, file), await withoutVersions(actual, file)];
			if (!isDeepStrictEqual(theirs, own)) differences.push(`${file} has ${JSON.stringify(own)}`);
		}
	}
	return differences;
}

async function withoutVersions(folder: string, file: string): Promise<unknown> {
	const json = JSON.stringify(await loadPhpFile(path.join(folder, file)));
	return JSON.parse(json, (key, value) => (key === 'version' ? undefined : value));
}
