import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { configIn, readSection, runIn } from '@unplugin-wordpress/test-projects/installed';
import { loadPhpFile } from '@unplugin-wordpress/test-projects/php';
import { type Files, listFiles, readFiles } from '@unplugin-wordpress/test-projects/project';
import { printTable } from './table.ts';
import { documented, packageAlone, Toolchain, wpScripts } from './toolchains.ts';

const INTERACTIVE = '@wordpress/create-block-interactive-template';
const MODULES_FLAG = '--experimental-modules';

const SCAFFOLDS = {
	static: ['--variant', 'static'],
	dynamic: ['--variant', 'dynamic'],
	interactive: ['--template', INTERACTIVE],
	typescript: ['--template', INTERACTIVE, '--variant', 'typescript'],
};

const scaffolder = new Toolchain('create-block', ['@wordpress/create-block@4.97.0', `${INTERACTIVE}@2.54.0`]);
const official = wpScripts();

const rows: string[][] = [];
for (const [name, args] of Object.entries(SCAFFOLDS)) {
	const sources = scaffold(name, args);
	const expected = build(official, official.project(name, sources), MODULES_FLAG);
	const builds = {
		Vite: build(documented('vite'), documented('vite').project(name, sources)),
		webpack: build(documented('webpack'), documented('webpack').project(name, sources)),
		'wp-scripts with our extraction': build(official, withSwappedPlugin(name, sources), MODULES_FLAG),
	};
	for (const [builder, folder] of Object.entries(builds)) {
		const differences = await compare(expected, folder);
		if (differences.length > 0) process.exitCode = 1;
		rows.push([name, builder, String(listFiles(expected).length), differences.join('; ') || 'none']);
	}
}
printTable(['Scaffold', 'Built by', 'Files from wp-scripts', 'Differences'], rows);

function scaffold(name: string, args: readonly string[]): Files {
	const root = scaffolder.project(name, { 'package.json': {} });
	runIn(root, scaffolder.command('wp-create-block', `my-${name}`, '--no-wp-scripts', ...args));
	return readFiles(path.join(root, `my-${name}`));
}

function withSwappedPlugin(name: string, sources: Files): string {
	const { configFile, config } = configIn(readSection('docs/migration.md', 'Keeping wp-scripts'));
	const root = official.project(`${name}-swapped`, { ...sources, [configFile]: config });
	const ours = 'node_modules/unplugin-wordpress';
	mkdirSync(path.join(root, 'node_modules'));
	symlinkSync(path.join(packageAlone().folder, ours), path.join(root, ours), 'junction');
	return root;
}

function build(toolchain: Toolchain, root: string, ...args: string[]): string {
	runIn(root, toolchain.buildCommand(...args));
	return path.join(root, 'build');
}

/** Our extra files and the versions do not count as differences. */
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
