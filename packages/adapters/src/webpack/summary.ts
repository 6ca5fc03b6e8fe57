import type { Build } from '@unplugin-wordpress/core';
import type { Compiler } from 'webpack';
import { summarise } from '../shared/summary.ts';
import { PLUGIN_NAME } from './pass.ts';

/** What each command line puts into `stats` when the user has set nothing. */
const DEFAULT_STATS = {
	webpack: JSON.stringify({ preset: 'normal' }),
	rspack: JSON.stringify({ preset: 'errors-warnings', timings: true, logging: false }),
};

/** Prints the summary in place of the lists of assets and modules. Stats as JSON stay whole. */
export function printSummary(compiler: Compiler, build: () => Build): void {
	const given = JSON.stringify(compiler.options.stats, (key, value) => (key === 'colors' ? undefined : value));
	if (given !== DEFAULT_STATS['rspack' in compiler ? 'rspack' : 'webpack']) return;
	let builds = 0;

	compiler.hooks.thisCompilation.tap(PLUGIN_NAME, (compilation) => {
		const [current, isRebuild] = [build(), builds++ > 0];
		compilation.hooks.statsNormalize.tap(PLUGIN_NAME, (options, { forToString }) => {
			if (forToString) Object.assign(options, { assets: false, entrypoints: false, modules: false });
		});
		compilation.hooks.statsPrinter.tap(PLUGIN_NAME, (printer) => {
			printer.hooks.result.for('compilation').tap(PLUGIN_NAME, (text, { type }) => {
				// The stats of a child compiler have a longer type.
				const summary = type === 'compilation' && compilation.errors.length === 0 && summarise(current, isRebuild);
				return summary ? `${text}\n${summary}` : text;
			});
		});
	});
}
