import { stripVTControlCharacters } from 'node:util';
import { onTestFinished } from 'vitest';
import { type BuildOptions, type Bundler, createCompiler, createConfig, readStats } from './bundlers.ts';

/** Starts a bundler's watcher for the current test. The list grows by `'ok'` or the error's text with each build. */
export async function watch(bundler: Bundler, root: string, options: BuildOptions = {}): Promise<string[]> {
	const results: string[] = [];
	const fail = (error) => results.push(stripVTControlCharacters(error.message));
	const config = await createConfig(bundler, root, { minify: false, ...options }, []);

	if (bundler === 'webpack' || bundler === 'rspack') {
		const watching = (await createCompiler(bundler, config)).watch({}, (error, stats) => {
			try {
				if (error) throw error;
				readStats(stats);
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
