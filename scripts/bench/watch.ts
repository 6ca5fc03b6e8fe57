import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { documentedRecipe } from '@unplugin-wordpress/test-projects/installed';
import type { Files } from '@unplugin-wordpress/test-projects/project';
import { documented, type Toolchain, wpScripts } from '../toolchains.ts';
import { inTurns, type Job, start, stop, timed } from './measure.ts';
import { simplePlugin } from './plugins.ts';
import { speedUp } from './rows.ts';

const [SOURCE, BUILT] = ['src/block-50/edit.js', 'build/block-50/index.js'];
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
	const withReact = `import react from '@vitejs/plugin-react';\n${config.replace('wordpress()', 'react(), wordpress()')}`;
	const flags = 'build --watch --mode development';
	const jobs = [
		watcher(wpScripts(), 'watch', 'wp-scripts start --blocks-manifest'),
		watcher(documented('vite'), 'watch', `vite ${flags}`),
		watcher(documented('vite', ['@vitejs/plugin-react']), 'watch', `vite ${flags}`, { [configFile]: withReact }),
		watcher(documented('rspack'), 'watch', `rspack ${flags}`),
	];
	const children = jobs.map(start);
	try {
		for (const { root } of jobs) await untilBuilt(root, 'in the editor');
		const samplers = jobs.map((job) => () => saveAndWait(job.root));
		await inTurns(samplers, 2);
		const [official = 0, vite = 0, beside = 0, rspack = 0] = await inTurns(samplers, 7);
		yield speedUp('One saved file among 100 blocks, `vite build --watch`', vite, '`wp-scripts start`', official);
		yield speedUp('The same beside `@vitejs/plugin-react`', beside, '`wp-scripts start`', official);
		yield speedUp('One saved file among 100 blocks, `rspack --watch`', rspack, '`wp-scripts start`', official);
	} finally {
		await Promise.all(children.map(stop));
	}
}

async function saveAndWait(root: string): Promise<number> {
	await setTimeout(REST_MILLISECONDS);
	const file = path.join(root, SOURCE);
	const text = `in the editor at ${Date.now()}`;
	const source = readFileSync(file, 'utf8').replace(/in the editor[^']*/, text);
	return timed(() => {
		writeFileSync(file, source);
		return untilBuilt(root, text);
	});
}

async function untilBuilt(root: string, text: string): Promise<void> {
	const file = path.join(root, BUILT);
	const deadline = Date.now() + 120_000;
	while (!existsSync(file) || !readFileSync(file, 'utf8').includes(text)) {
		if (Date.now() > deadline) throw new Error(`${file} was not rebuilt.`);
		await setTimeout(5);
	}
}
