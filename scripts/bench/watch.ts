import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { documentedRecipe } from '@unplugin-wordpress/test-projects/installed';
import type { Files } from '@unplugin-wordpress/test-projects/project';
import { documented, type Toolchain, wpScripts } from '../toolchains.ts';
import { inTurns, type Job, roundsOr, start, stop, timed } from './measure.ts';
import { simplePlugin } from './plugins.ts';
import { speedUp } from './rows.ts';

/** A source that holds the text "in the editor", and the built file that the text goes to. */
interface Save {
	source: string;
	built: string;
}

/** Lets a watcher finish what follows a rebuild, so that it does not slow down the next one. */
const REST_MILLISECONDS = 2000;

/** From saving a component until its block's script holds the change, in development mode. */
export async function* watch(): AsyncGenerator<string[]> {
	const watcher = (toolchain: Toolchain, name: string, command: string, files: Files = {}): Job => {
		const [program = '', ...args] = command.split(' ');
		return {
			root: toolchain.project(name, { ...simplePlugin(100), ...files }),
			command: toolchain.command(program, ...args),
		};
	};
	const { configFile, config } = documentedRecipe('vite');
	const beside = (plugin: string, imports = ''): Files => ({
		[configFile]: imports + config.replace('wordpress()', `${plugin}, wordpress()`),
	});
	const withReact = beside('react()', `import react from '@vitejs/plugin-react';\n`);
	const postcssConfig = `export default { plugins: [{ postcssPlugin: 'unknown', Declaration() {} }] };`;
	const flags = 'build --watch --mode development';
	const vite = (name: string, files?: Files): Job => watcher(documented('vite'), name, `vite ${flags}`, files);
	const ours = {
		'One saved file among 100 blocks, `vite build --watch`': vite('watch'),
		'The same beside `@vitejs/plugin-react`': watcher(
			documented('vite', ['@vitejs/plugin-react']),
			'watch',
			`vite ${flags}`,
			withReact,
		),
		'The same beside an unknown plugin': vite('watch-plugin', beside(`{ name: 'unknown', transform: () => null }`)),
		'The same with a PostCSS config': vite('watch-postcss', { 'postcss.config.mjs': postcssConfig }),
		'One saved file among 100 blocks, `rspack --watch`': watcher(documented('rspack'), 'watch', `rspack ${flags}`),
	};
	const jobs = [watcher(wpScripts(), 'watch', 'wp-scripts start --blocks-manifest'), ...Object.values(ours)];
	const [official = 0, ...times] = await timeSaves(jobs, {
		source: 'src/block-50/edit.js',
		built: 'build/block-50/index.js',
	});
	for (const [index, work] of Object.keys(ours).entries())
		yield speedUp(work, times[index] ?? Number.NaN, '`wp-scripts start`', official);
}

/** Starts some watchers, and gives for each the median time of a save, after two that are not counted. */
export async function timeSaves(jobs: readonly Job[], save: Save): Promise<number[]> {
	const children = jobs.map(start);
	try {
		for (const { root } of jobs) await untilBuilt(path.join(root, save.built), 'in the editor');
		const samplers = jobs.map((job) => () => saveAndWait(job.root, save));
		await inTurns(samplers, 2);
		return await inTurns(samplers, roundsOr(7));
	} finally {
		await Promise.all(children.map(stop));
	}
}

async function saveAndWait(root: string, save: Save): Promise<number> {
	await setTimeout(REST_MILLISECONDS);
	const file = path.join(root, save.source);
	const text = `in the editor at ${Date.now()}`;
	const source = readFileSync(file, 'utf8').replace(/in the editor[^']*/, text);
	return timed(() => {
		writeFileSync(file, source);
		return untilBuilt(path.join(root, save.built), text);
	});
}

async function untilBuilt(file: string, text: string): Promise<void> {
	const deadline = Date.now() + 120_000;
	while (!existsSync(file) || !readFileSync(file, 'utf8').includes(text)) {
		if (Date.now() > deadline) throw new Error(`${file} was not rebuilt.`);
		await setTimeout(5);
	}
}
