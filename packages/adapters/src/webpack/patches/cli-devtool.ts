import path from 'node:path';
import { readSource } from '@unplugin-wordpress/core';
import type { Compiler } from 'webpack';
import { defaultConfigFiles } from '../watching.ts';

/**
 * `rspack build` sets `devtool: false` in any mode before plugins run, so that a plugin cannot tell it from the user's
 * choice. This patch takes it for unset if neither the command line nor the config file mentions the option. It
 * needs no warning, because a command line that leaves the option unset gives the same result.
 */
export function unsetDevtoolOfCli(compiler: Compiler): void {
	const [, script = '', ...args] = process.argv;
	if (compiler.options.devtool !== false || !/^rspack(?:\.js)?$/.test(path.basename(script))) return;
	const words = args.flatMap((arg) => arg.split('='));
	const named = words.filter((_, at) => words[at - 1] === '-c' || words[at - 1] === '--config');
	const configs = (named.length > 0 ? named : defaultConfigFiles(compiler)).map((file) => readSource(file));
	if (![...words, ...configs].some((text) => text === '-d' || text.includes('devtool')))
		delete compiler.options.devtool;
}
