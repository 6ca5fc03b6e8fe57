import { missingCompiler } from '../../missing-compiler.ts';
import type { Driver } from '../driver.ts';
import type { HostPlugin } from '../host.ts';
import { report } from '../report.ts';

/** Names the plugin that is missing when TypeScript reaches Rollup's parser uncompiled. */
export function explainParseErrors(driver: Driver): HostPlugin {
	return {
		name: 'unplugin-wordpress:parse-errors',
		buildEnd(error) {
			const isParseError = error && 'code' in error && error.code === 'PARSE_ERROR' && 'id' in error;
			if (!isParseError || typeof error.id !== 'string' || !/\.[cm]?tsx?$/.test(error.id)) return;
			driver.build.diagnostics.push(missingCompiler(error.id, 'TypeScript', '@rollup/plugin-swc'));
			report(this, driver.build);
		},
	};
}
