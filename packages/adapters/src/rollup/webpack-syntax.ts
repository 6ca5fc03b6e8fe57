import type { InputPluginOption } from 'rollup';
import type { Driver } from '../rollup-family/driver.ts';
import { buildHost, webpackCompatPlugin } from '../rollup-family/webpack-syntax/plugin.ts';

/** Adds the plugin to the user's. Rollup parses TypeScript only once it is compiled, and has no CommonJS of its own. */
export function withWebpackCompat(plugins: InputPluginOption, driver: Driver): InputPluginOption[] {
	const all = flatten(plugins);
	const commonJs = all.findIndex((plugin) => plugin && 'name' in plugin && plugin.name === 'commonjs');
	const host = buildHost(driver, commonJs < 0 ? 'none' : 'scripts', () => ({}));
	// @rollup/plugin-commonjs leaves TypeScript alone unless it is told otherwise.
	const typeScript = webpackCompatPlugin({ ...host, commonJs: 'none', files: /\.[cm]?tsx?$/, afterCompiler: true });
	return [
		webpackCompatPlugin({ ...host, files: /\.[cm]?jsx?$/ }),
		...all.toSpliced(commonJs < 0 ? all.length : commonJs, 0, typeScript),
	];
}

function flatten(plugins: InputPluginOption): InputPluginOption[] {
	return Array.isArray(plugins) ? plugins.flatMap(flatten) : [plugins];
}
