import { spawn } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { CHECKOUT, documentedRecipe, userEnvironment } from '../installed.ts';
import { writeFiles } from '../project.ts';

const require = createRequire(import.meta.url);
export const VITE: string = path.join(path.dirname(require.resolve('vite/package.json')), 'bin/vite.js');

export interface DevServer {
	/** Without a final slash. */
	url: string;
	/** All that it has printed. */
	log(): string;
	/** Resolves once the process has ended. */
	stop(signal?: NodeJS.Signals): Promise<void>;
}

/** Runs the command `vite` in a project for the current test, and waits until it has pointed the site at itself. */
export function startVite(root: string, options: object = {}, config: object = {}): Promise<DevServer> {
	const plugin = JSON.stringify(pathToFileURL(require.resolve('unplugin-wordpress/vite')).href);
	const settings = JSON.stringify({ server: { host: '127.0.0.1', port: 0 }, ...config });
	writeFiles(root, {
		'vite.config.mjs': `const { default: wordpress } = await import(String(${plugin}));
			export default { ...${settings}, plugins: [wordpress(${JSON.stringify(options)})] };`,
	});
	return startServer(root, process.execPath, [VITE], /now loads from this server|error/i);
}

/** Runs the command `vite` with the project's own config for the current test, and waits until it prints `ready`. */
export function runVite(root: string, args: string[], ready: RegExp): Promise<DevServer> {
	return startServer(root, process.execPath, [VITE, ...args], ready);
}

async function startServer(root: string, program: string, args: string[], ready: RegExp): Promise<DevServer> {
	const child = spawn(program, args, { cwd: root, env: userEnvironment() });
	const ended = new Promise((resolve) => child.once('exit', resolve));
	let output = '';
	for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));

	const log = () => stripVTControlCharacters(output);
	const stop = async (signal: NodeJS.Signals = 'SIGTERM') => void (child.kill(signal), await ended);
	onTestFinished(({ task }) => {
		if (task.result?.state === 'fail') console.error(log());
		return stop();
	});
	await expect.poll(() => ready.test(log()) || child.exitCode !== null, { timeout: 90_000 }).toBe(true);
	expect(log()).toMatch(ready);
	return { url: /http:\/\/127\.0\.0\.1:\d+/.exec(log())?.[0] ?? '', log, stop };
}

/** Runs webpack's or Rspack's dev server with the configs and the command that the docs give. */
export function startDocumentedServer(bundler: 'webpack' | 'rspack', root: string): Promise<DevServer> {
	const [forBuilds, { command, configFile, config }] = [
		documentedRecipe(bundler),
		documentedRecipe(bundler, 'docs/reference/development.md'),
	];
	writeFiles(root, {
		[forBuilds.configFile]: forBuilds.config,
		[configFile]: config.replace('my-site.test', '127.0.0.1'),
	});
	const packages = path.join(CHECKOUT, 'test-projects/node_modules');
	symlinkSync(packages, path.join(root, 'node_modules'));
	const [program = '', ...args] = command;
	return startServer(root, path.join(packages, '.bin', program), [...args, '--port', 'auto'], /compiled/i);
}
