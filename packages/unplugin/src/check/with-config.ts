import path from 'node:path';
import { type Diagnostic, settleDiagnostics, UsageError } from '@unplugin-wordpress/core';
import { type PluginCalls, resolveConfig } from '../config.ts';
import type { CommonOptions } from '../options.ts';
import { type BundlerConfig, readBundlerConfigs } from './bundler/bundler-config.ts';
import type { ConfigFile } from './bundler/config-files.ts';
import { dryRun } from './bundler/dry-run.ts';
import type { CheckRequest } from './check.ts';

/** Checks a project with the options of each config that has our plugins. It gives nothing if none has. */
export async function checkWithConfigs(request: CheckRequest): Promise<Diagnostic[] | undefined> {
	const bundlers: BundlerConfig[] = [];
	for (const file of request.configFiles) bundlers.push(...(await readConfigs(file, request.root)));
	const results: Diagnostic[][] = [];
	for (const bundler of bundlers) {
		const config = resolveConfig(withRequest(bundler.calls, request));
		const { project, planned, bundled } = await dryRun(config, bundler);
		results.push(settleDiagnostics([...planned, ...bundled], { ...config.checks, ...request.checks }, project.root));
	}
	return results.length > 0 ? settleDiagnostics(results.flat()) : undefined;
}

async function readConfigs(config: ConfigFile, root: string): Promise<BundlerConfig[]> {
	try {
		return await readBundlerConfigs(config);
	} catch (error) {
		if (!config.isOurs) return [];
		const cause = error instanceof Error && error.cause instanceof Error ? error.cause : error;
		const reason = cause instanceof Error ? cause.message : String(cause);
		throw new UsageError(
			`${path.relative(root, config.file)} cannot be loaded: ${reason}\nCorrect it, or check with the default options: --no-config.`,
		);
	}
}

/** Lays the request's options over those of the config. */
function withRequest(calls: readonly PluginCalls[], { wordpress, blocks, parent }: CheckRequest): PluginCalls[] {
	const hasMain = calls.some((call) => call.wordpress);
	// A single plugin that names no version uses that of `wordpress()`.
	const over = <Own extends CommonOptions>(own: Own, more?: object | false): Own => ({
		...own,
		...more,
		...(wordpress && (own.wordpress || !hasMain) && { wordpress }),
	});
	const nested = <Own extends CommonOptions>(
		own: Own | boolean | undefined,
		more?: Own | false,
	): Own | boolean | undefined => (typeof own === 'object' ? over(own, more) : own !== false && more ? more : own);
	const [source, theme] = [blocks !== undefined && { source: blocks }, parent !== undefined && { parent }];
	const hasThemeJson = calls.some((call) => call.themeJson);

	return calls.map(({ wordpress: main, dependencyExtraction, blockJson, themeJson }) => ({
		wordpress: main && {
			...main,
			wordpress: wordpress ?? main.wordpress,
			dependencies: nested(main.dependencies),
			blocks: nested(main.blocks, source),
			theme: nested(main.theme, !hasThemeJson && theme),
		},
		dependencyExtraction: dependencyExtraction && over(dependencyExtraction),
		blockJson: blockJson && over(blockJson, !hasMain && source),
		themeJson: themeJson && over(themeJson, theme),
	}));
}
