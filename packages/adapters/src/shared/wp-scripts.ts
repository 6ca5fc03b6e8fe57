import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { type Compat, hashContents } from '@unplugin-wordpress/core';
import type { OutputOptions } from 'rolldown';

/** Lets the config's own `assetFileNames` name the files that scripts import, as it names those of stylesheets. */
export function withOwnNames(compat: Compat, option: OutputOptions['assetFileNames']): Compat {
	if (option === undefined) return compat;
	return {
		...compat,
		fileName(file, source) {
			const { name, base, ext } = path.parse(file);
			const asset = { type: 'asset' as const, name: base, names: [base], originalFileNames: [file], source };
			const values: Record<string, string> = { name, extname: ext, ext: ext.slice(1), hash: hashContents([source], 8) };
			const template = typeof option === 'function' ? option(asset) : option;
			return template.replace(/\[(\w+)(?::\d+)?\]/g, (placeholder, key) => values[key] ?? placeholder);
		},
	};
}

/** A module that exports the URL of a file in the output folder. `folder` is code that gives that folder's URL. */
export function fileModule({ urlModule }: Compat, folder: string, file: string): string {
	const url = `/* @__PURE__ */ fileUrl(${folder}, ${JSON.stringify(file)})`;
	return `import fileUrl from ${JSON.stringify(urlModule)};\nexport default ${url};`;
}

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
