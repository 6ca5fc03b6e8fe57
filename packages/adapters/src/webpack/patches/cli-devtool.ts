import path from 'node:path';
import { configFileNames, readSource } from '@unplugin-wordpress/core';
import type { Compiler } from 'webpack';
import { reportLapsedPatch } from '../../shared/lapsed-patch.ts';
import { type Pass, processAssets } from '../pass.ts';
import { hasStatsOfCli } from '../reporting.ts';

/**
 * `rspack build` sets `devtool: false` in any mode before plugins run, so that a plugin cannot tell it from the user's
 * choice. This patch takes it for unset if neither the command line nor the config file mentions the option.
 * https://github.com/web-infra-dev/rspack/pull/12934
 */
export function unsetDevtoolOfCli(compiler: Compiler, { build }: Pass): void {
	if (!('rspack' in compiler) || compiler.options.devtool !== false) return;
	const [, script = '', ...args] = process.argv;
	const words = args.flatMap((arg) => arg.split('='));
	const named = words.filter((_, at) => words[at - 1] === '-c' || words[at - 1] === '--config');
	const configs = (named.length > 0 ? named : configFileNames(['rspack'])).map((file) => readSource(file));
	if ([...words, ...configs].some((text) => text === '-d' || text.includes('devtool'))) return;
	if (/^rspack(?:\.js)?$/.test(path.basename(script))) return void delete compiler.options.devtool;
	// Another program has started Rspack's command line, with arguments that we cannot see.
	if (!hasStatsOfCli(compiler)) return;
	const remedy = "Set `devtool: 'source-map'` in the config.";
	processAssets(compiler, () => reportLapsedPatch(build(), 'This development build has no source maps.', remedy));
}
