import { summarise } from '../shared/summary.ts';
import type { Driver } from './driver.ts';
import type { PluginContext, FamilyPlugin } from './plugin-api.ts';

const COMMAND_RE = /\broll(?:up|down(?:[\\/]bin[\\/]cli\.mjs)?)$/;

/** Prints the summary on the bundler's command line. A program that calls its API prints what it likes. */
export function summaryPlugin(driver: Driver): FamilyPlugin {
	let isRebuild = false;
	function print(context: PluginContext): void {
		const summary = COMMAND_RE.test(process.argv[1] ?? '') && summarise(driver.build, isRebuild);
		if (summary) context.info(summary);
		isRebuild = true;
	}
	return {
		name: 'unplugin-wordpress',
		generateBundle: {
			order: 'post',
			async handler() {
				if (driver.traits.writesItself) print(this);
			},
		},
		writeBundle: {
			order: 'post',
			handler() {
				print(this);
			},
		},
	};
}
