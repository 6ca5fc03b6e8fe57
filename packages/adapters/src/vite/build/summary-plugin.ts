import type { Plugin } from 'vite';
import type { Driver } from '../../rollup-family/driver.ts';
import { summarise } from '../../shared/summary.ts';

/** `isAlone` says that the config has no other plugin, so Rolldown's report of slow plugins would be of no use. */
export function summaryPlugin(driver: Driver, isAlone: boolean): Plugin {
	let isRebuild = false;
	return {
		name: 'unplugin-wordpress:summary',
		options: (given) => (isAlone ? { ...given, checks: { pluginTimings: false, ...given.checks } } : null),
		writeBundle: {
			order: 'post',
			handler() {
				const { logger, config } = this.environment;
				const summary = (config.logLevel ?? 'info') === 'info' && summarise(driver.build, isRebuild);
				if (summary) logger.info(summary);
				isRebuild = true;
			},
		},
	};
}
