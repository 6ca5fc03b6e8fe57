import { cpSync, statSync } from 'node:fs';
import path from 'node:path';
import { documentedRecipe, runIn } from '@unplugin-wordpress/test-projects/installed';
import { type Files, listFiles } from '@unplugin-wordpress/test-projects/project';
import { documented, Toolchain, wpScripts } from '../toolchains.ts';
import { type Job, measureJobs } from './measure.ts';
import { BUNDLED_PACKAGES, heavyPlugin, simplePlugin, unevenPlugin } from './plugins.ts';
import { bytes, speedUp } from './rows.ts';

const OFFICIAL_PLUGIN = '@wordpress/dependency-extraction-webpack-plugin';

function job(toolchain: Toolchain, name: string, files: Files): Job {
	return { root: toolchain.project(name, files), command: toolchain.buildCommand() };
}

/** Writes the project anew before each sample, so that there is no cache and no output. */
function firstBuild(toolchain: Toolchain, name: string, files: Files): Job {
	return { ...job(toolchain, name, files), prepare: () => void toolchain.project(name, files) };
}

export async function* oneBlock(): AsyncGenerator<string[]> {
	const [official, vite] = [wpScripts(), documented('vite')];
	const one = await measureJobs(
		{ official: job(official, 'one', simplePlugin(1)), vite: job(vite, 'one', simplePlugin(1)) },
		7,
	);
	yield speedUp('1 block, Vite, second build', one('vite'), 'wp-scripts', one('official'));
}

export async function* builds(): AsyncGenerator<string[]> {
	const [official, vite] = [wpScripts(), documented('vite')];
	const files = simplePlugin(100);
	const jobs = {
		official: job(official, 'many', files),
		vite: job(vite, 'many', files),
		rspack: job(documented('rspack'), 'many', files),
		webpack: job(documented('webpack'), 'many', files),
	};
	const cost = await measureJobs(jobs, 5);
	yield speedUp('100 blocks, Vite, second build', cost('vite'), 'wp-scripts', cost('official'));
	yield speedUp('100 blocks, Rspack', cost('rspack'), 'wp-scripts', cost('official'));
	yield speedUp('100 blocks, webpack', cost('webpack'), 'wp-scripts', cost('official'));
}

export async function* firstBuilds(): AsyncGenerator<string[]> {
	const files = simplePlugin(100);
	const jobs = {
		ours: firstBuild(documented('vite'), 'first', files),
		official: firstBuild(wpScripts(), 'first', files),
	};
	const cost = await measureJobs(jobs, 3);
	yield speedUp('100 blocks, Vite, first build', cost('ours'), 'wp-scripts', cost('official'));
}

export async function* heavyBuilds(): AsyncGenerator<string[]> {
	const files = heavyPlugin(100);
	const { configFile, config } = documentedRecipe('vite');
	const sharing = { [configFile]: config.replace('wordpress()', 'wordpress({ sharedChunks: true })') };
	const jobs = {
		official: withPackages(job(wpScripts(), 'heavy', files)),
		vite: withPackages(job(documented('vite'), 'heavy', files)),
		shared: withPackages(job(documented('vite'), 'heavy-shared', { ...files, ...sharing })),
		rspack: withPackages(job(documented('rspack'), 'heavy', files)),
	};
	const cost = await measureJobs(jobs, 3);
	yield speedUp('100 heavy blocks, Vite, second build', cost('vite'), 'wp-scripts', cost('official'));
	yield speedUp('The same with `sharedChunks`', cost('shared'), 'wp-scripts', cost('official'));
	yield speedUp('100 heavy blocks, Rspack', cost('rspack'), 'wp-scripts', cost('official'));

	const editorBytes = ({ root }: Job): number =>
		[...scriptSizes(root)].reduce((sum, [file, size]) => sum + (file.endsWith('view.js') ? 0 : size), 0);
	const theirs = editorBytes(jobs.official);
	yield bytes('All editor scripts, 100 heavy blocks', editorBytes(jobs.vite), theirs);
	yield bytes('The same with `sharedChunks`', editorBytes(jobs.shared), theirs);
	yield* worstScript('100 heavy blocks', jobs.vite, jobs.official);
}

/** Scripts that use a small part of what another script uses whole. */
export function* scriptSizeRows(): Generator<string[]> {
	const [ours, theirs] = [documented('vite'), wpScripts()].map((toolchain) =>
		withPackages(job(toolchain, 'uneven', unevenPlugin())),
	);
	if (!ours || !theirs) return;
	for (const { root, command } of [ours, theirs]) runIn(root, command);
	const [own, official] = [scriptSizes(ours.root), scriptSizes(theirs.root)];
	yield bytes(
		'One icon, beside a script with all of them',
		own.get('icon/index.js') ?? Number.NaN,
		official.get('icon/index.js') ?? Number.NaN,
	);
	yield* worstScript('8 blocks that share unevenly', ours, theirs);
}

/** The script that comes nearest to 1.1 times the bytes of wp-scripts plus 300, or passes that furthest. */
function* worstScript(plugin: string, ours: Job, official: Job): Generator<string[]> {
	const theirs = scriptSizes(official.root);
	const pairs = Array.from(scriptSizes(ours.root), ([file, size]) => [size, theirs.get(file) ?? 0] as const);
	const share = ([own, other]: readonly [number, number]): number => own / (other * 1.1 + 300);
	const [worst] = pairs.sort((a, b) => share(b) - share(a));
	if (worst) yield bytes(`The script that compares worst, ${plugin}`, ...worst);
}

function scriptSizes(root: string): Map<string, number> {
	const files = listFiles(path.join(root, 'build')).filter((file) => file.endsWith('.js'));
	return new Map(files.map((file) => [file, statSync(path.join(root, 'build', file)).size]));
}

function withPackages(given: Job): Job {
	const packages = path.join(new Toolchain('bundled', BUNDLED_PACKAGES).folder, 'node_modules');
	cpSync(packages, path.join(given.root, 'node_modules'), { recursive: true });
	return given;
}

export async function* extraction(): AsyncGenerator<string[]> {
	const webpack = documented('webpack', [`${OFFICIAL_PLUGIN}@6.55.0`]);
	const files = simplePlugin(100);
	const { configFile, config } = documentedRecipe('webpack');
	const withPlugin = (name: string, plugin: string): Job => {
		const rest = `entry: ${JSON.stringify(scriptEntries(files))}, experiments: { css: true }`;
		const edited = config.replace(/^const wordpress.*/m, '').replace('[wordpress()]', `[${plugin}], ${rest}`);
		return job(webpack, name, { ...files, [configFile]: edited });
	};
	const jobs = {
		ours: withPlugin('ours', `require('unplugin-wordpress/webpack').dependencyExtraction()`),
		official: withPlugin('official', `new (require('${OFFICIAL_PLUGIN}'))()`),
	};
	const cost = await measureJobs(jobs, 7);
	yield speedUp('100 blocks, webpack, `dependencyExtraction()`', cost('ours'), 'The official plugin', cost('official'));
}

function scriptEntries(files: Files): Record<string, string> {
	const scripts = Object.keys(files).filter((file) => /\/(?:index|view)\.js$/.test(file));
	return Object.fromEntries(scripts.map((file) => [file.slice('src/'.length, -'.js'.length), `./${file}`]));
}
