import { stripVTControlCharacters } from 'node:util';
import type { Logger, Plugin, UserConfig } from 'vite';
import type { Driver } from '../../rollup-family/driver.ts';
import { summarise } from '../../shared/summary.ts';
import { loadVite } from '../find-vite.ts';

/** A line of Vite's reporter, with the name and the size of a file. */
const REPORT_RE = /^\S.* [\d,]+\.\d\d kB(?: │.*)?$/;

/** A logger without Vite's list of files, whose place the summary takes. `logLevel: 'info'` brings the list back. */
export async function summaryLogger({
	root = '',
	logLevel,
	clearScreen,
	customLogger,
	build,
}: UserConfig): Promise<Logger | undefined> {
	if (logLevel || customLogger || build?.reportCompressedSize) return undefined;
	const logger = (await loadVite(root))?.createLogger('info', { allowClearScreen: clearScreen });
	if (!logger) return undefined;
	const { info } = logger;
	logger.info = (message, options) => {
		const lines = stripVTControlCharacters(message).trim().split('\n');
		if (!lines.every((line) => REPORT_RE.test(line))) info(message, options);
	};
	return logger;
}

export function summaryPlugin(driver: Driver): Plugin {
	let isRebuild = false;
	return {
		name: 'unplugin-wordpress:summary',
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
