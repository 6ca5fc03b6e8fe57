import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

interface Svgr {
	transform(svg: string, config: object, state: object): Promise<string>;
}

interface Babel {
	transformAsync(code: string, options: object): Promise<{ code?: string | null } | null>;
}

/**
 * A module that exports an SVG file as `ReactComponent`, with the markup that wp-scripts gives. `loaderFile` is that of
 * `@svgr/webpack`, if it is installed. SVGR's Node API and its plugins are among that package's dependencies.
 */
export async function runSvgr(loaderFile: string | undefined, filePath: string): Promise<string | undefined> {
	if (loaderFile === undefined) return undefined;
	const require = createRequire(loaderFile);
	const svgr: Svgr = require('@svgr/core');
	const babel: Babel = require('@babel/core');
	const defaultPlugins = [require('@svgr/plugin-svgo'), require('@svgr/plugin-jsx')];
	// Where the default export is taken, SVGR exports the component by name.
	const caller = { name: 'unplugin-wordpress', previousExport: 'export default null', defaultPlugins };
	const jsx = await svgr.transform(readFileSync(filePath, 'utf8'), {}, { filePath, caller });
	const presets = [require.resolve('@babel/preset-react')];
	return (await babel.transformAsync(jsx, { babelrc: false, configFile: false, presets }))?.code ?? undefined;
}
