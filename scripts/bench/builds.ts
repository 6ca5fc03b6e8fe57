import { cpSync } from 'node:fs';
import path from 'node:path';
import { documentedRecipe } from '@unplugin-wordpress/test-projects/installed';
import type { Files } from '@unplugin-wordpress/test-projects/project';
import { documented, Toolchain, wpScripts } from '../toolchains.ts';
import { type Job, measureJobs } from './measure.ts';
import { HEAVY_PACKAGES, heavyPlugin, simplePlugin } from './plugins.ts';
import { overhead, speedUp } from './rows.ts';

const OFFICIAL_PLUGIN = '@wordpress/dependency-extraction-webpack-plugin';

function job(toolchain: Toolchain, name: string, files: Files): Job {
	return { root: toolchain.project(name, files), command: toolchain.buildCommand() };
}

export async function* builds(): AsyncGenerator<string[]> {
	const [official, vite, rspack] = [wpScripts(), documented('vite'), documented('rspack')];
	for (const count of [1, 10]) {
		const files = simplePlugin(count);
		const cost = await measureJobs({ official: job(official, 'few', files), vite: job(vite, 'few', files) }, 5);
		yield speedUp(`${count} block${count > 1 ? 's' : ''}, Vite`, cost('vite'), 'wp-scripts', cost('official'));
	}

	const files = simplePlugin(100);
	const jobs = {
		official: job(official, 'many', files),
		vite: job(vite, 'many', files),
		bare: job(vite, 'bare', { ...files, 'vite.config.mjs': bareViteConfig(files) }),
		rspack: job(rspack, 'many', files),
		thousand: job(vite, 'thousand', simplePlugin(1000)),
	};
	const cost = await measureJobs(jobs, 5);
	yield speedUp('100 blocks, Vite', cost('vite'), 'wp-scripts', cost('official'));
	yield overhead('100 blocks, Vite', cost('vite'), 'Bare Vite, one ES pass', cost('bare'));
	yield speedUp('100 blocks, Rspack', cost('rspack'), 'wp-scripts', cost('official'));
	yield overhead('1,000 blocks, Vite', cost('thousand'), 'Our 100 blocks', cost('vite'));
}

export async function* heavyBuilds(): AsyncGenerator<string[]> {
	const packages = path.join(new Toolchain('bundled', HEAVY_PACKAGES).folder, 'node_modules');
	const files = heavyPlugin(100);
	const jobs = {
		official: job(wpScripts(), 'heavy', files),
		vite: job(documented('vite'), 'heavy', files),
		rspack: job(documented('rspack'), 'heavy', files),
	};
	for (const { root } of Object.values(jobs)) cpSync(packages, path.join(root, 'node_modules'), { recursive: true });
	const cost = await measureJobs(jobs, 3);
	yield speedUp('100 heavy blocks, Vite', cost('vite'), 'wp-scripts', cost('official'));
	yield speedUp('100 heavy blocks, Rspack', cost('rspack'), 'wp-scripts', cost('official'));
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
	const cost = await measureJobs(jobs, 9);
	yield speedUp('100 blocks, webpack, `dependencyExtraction()`', cost('ours'), 'The official plugin', cost('official'));
}

function scriptEntries(files: Files): Record<string, string> {
	const scripts = Object.keys(files).filter((file) => /\/(?:index|view)\.js$/.test(file));
	return Object.fromEntries(scripts.map((file) => [file.slice('src/'.length, -'.js'.length), `./${file}`]));
}

/** The least that Vite can do with these sources. WordPress could not load the result. */
function bareViteConfig(files: Files): string {
	return `export default { build: { outDir: 'build', reportCompressedSize: false, rolldownOptions: {
		input: ${JSON.stringify(scriptEntries(files))},
		external: [/^@wordpress\\//, /^react/],
		moduleTypes: { '.js': 'jsx' },
	} } };`;
}
