import { statSync } from 'node:fs';
import path from 'node:path';
import { type Build, isDependency, isInside, listFiles, relativePath } from '@unplugin-wordpress/core';
import type { ViteDevServer } from 'vite';

const SIGNALS = ['SIGINT', 'SIGHUP'] as const;

/** By Vite's root, the server that was set up last. On a restart, Vite sets up the next one before it closes the old. */
const latestServers = new Map<string, object>();

/**
 * Runs `cleanUp` once, when a server that has listened closes or the process ends. On Ctrl+C, Vite does not close it.
 * To be called while the server is set up.
 */
export function onStop({ httpServer, config }: ViteDevServer, cleanUp: (isRestart: boolean) => void): void {
	if (!httpServer) return;
	latestServers.set(config.root, httpServer);

	const onClose = (): void => stop(latestServers.get(config.root) !== httpServer);
	const onExit = (): void => stop(false);
	const onSignal = (signal: NodeJS.Signals): void => {
		stop(false);
		// A signal that has a listener no longer ends the process by itself.
		if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
	};
	function stop(isRestart: boolean): void {
		httpServer?.off('close', onClose);
		process.off('exit', onExit);
		for (const signal of SIGNALS) process.off(signal, onSignal);
		if (!isRestart) latestServers.delete(config.root);
		cleanUp(isRestart);
	}

	httpServer.once('listening', () => {
		httpServer.once('close', onClose);
		process.once('exit', onExit);
		for (const signal of SIGNALS) process.prependOnceListener(signal, onSignal);
	});
}

/**
 * Reports which build sites load once the server has stopped. `changedAt` is the time of the last change that the
 * server saw, deletions included.
 */
export function stopMessage(server: ViteDevServer, build: Build, buildDir: string, changedAt: number): string {
	const { configFile, cacheDir } = server.config;
	const sources = [
		...(configFile === undefined ? [] : [configFile]),
		...server.environments.client.moduleGraph.fileToModulesMap.keys(),
		// The main PHP file is saved often, and seldom changes the build.
		...[...build.watchedFiles].filter((file) => file !== build.header?.file),
	].filter((file) => path.isAbsolute(file) && !isDependency(file) && !isInside(cacheDir, file));
	// The server writes a missing register.php itself, so that file says nothing of a build.
	const builtAt = newestTime(listFiles(buildDir, /^(?!register\.php$)/));
	const folder = `${relativePath(build.project.root, buildDir)}/`;
	return builtAt < Math.max(changedAt, newestTime(sources))
		? `\n  Sites now load ${folder}, which is older than the sources. Run "vite build" to bring it up to date.`
		: `\n  Sites now load ${folder} again. No source has changed since it was built.`;
}

function newestTime(files: readonly string[]): number {
	return files.reduce((newest, file) => Math.max(newest, statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0), -1);
}
