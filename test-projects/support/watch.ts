import { setTimeout } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { expect, onTestFinished } from 'vitest';
import { type BuildOptions, type Bundler, createCompiler, createConfig, readStats } from './bundlers.ts';

/** Starts a bundler's watcher for the current test. The list grows by `'ok'` or the error's text with each build. */
export async function watch(
	bundler: Bundler,
	root: string,
	options: BuildOptions = {},
	warnings: string[] = [],
): Promise<string[]> {
	const results: string[] = [];
	const fail = (error) => results.push(stripVTControlCharacters(error.message));
	const config = await createConfig(bundler, root, { minify: false, ...options }, warnings);

	if (bundler === 'webpack' || bundler === 'rspack') {
		const watching = (await createCompiler(bundler, config)).watch({}, (error, stats) => {
			try {
				if (error) throw error;
				warnings.push(...readStats(stats));
				results.push('ok');
			} catch (failure) {
				fail(failure);
			}
		});
		onTestFinished(() => new Promise((resolve) => watching.close(() => resolve())));
		return results;
	}

	const watcher =
		bundler === 'vite'
			? await (await import('vite')).build({ ...config, build: { ...config.build, watch: {} } })
			: (await import(bundler)).watch(config);
	watcher.on('event', (event) => {
		if (event.code === 'BUNDLE_END') results.push('ok');
		if (event.code === 'ERROR') fail(event.error);
		return bundler === 'vite' ? undefined : event.result?.close();
	});
	onTestFinished(() => watcher.close());
	return results;
}

export const eventually = (read: () => unknown) => expect.poll(read, { timeout: 30_000 });

/** Waits until the watcher has been idle for a while, which fails if it rebuilds endlessly. */
export async function settle(results: string[]): Promise<void> {
	await eventually(async () => {
		const count = results.length;
		await setTimeout(600);
		return count > 0 && results.length === count;
	}).toBe(true);
}
