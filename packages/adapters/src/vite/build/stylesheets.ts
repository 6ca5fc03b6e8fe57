import path from 'node:path';
import {
	type Code,
	type LooseSourceMap,
	SASS_RE,
	STYLESHEET_RE,
	toSourceMap,
	withoutQuery,
} from '@unplugin-wordpress/core';
import { explainMissingPackage, readSassSources } from '@unplugin-wordpress/stylesheets';
import type { Plugin } from 'vite';
import type { Driver } from '../../rollup-family/driver.ts';
import { sourceFile } from '../../rollup-family/module-graph.ts';
import type { StylesheetInputs } from '../../rollup-family/watching/rebuilds.ts';
import type { StylesheetUrls } from '../patches/stylesheet-urls.ts';
import type { ViteStylesheets } from '../stylesheets/index.ts';
import type { CompiledSassModules } from './compiled-sass.ts';

/** Imports of a stylesheet's text or URL, which are not styles of the page. */
export const AS_VALUE_RE: RegExp = /[?&](?:inline|raw|url|transform-only|html-proxy)\b/;
const filter = { id: { include: STYLESHEET_RE, exclude: AS_VALUE_RE } };

/** Takes each stylesheet from Vite once it is compiled, before Vite would join them by chunk. */
export function capturePlugins(urls: StylesheetUrls, sourceMaps: boolean): Plugin[] {
	return [
		{
			name: 'unplugin-wordpress:capture-stylesheets',
			transform: {
				filter,
				handler(text, id) {
					const stylesheet = compiledCode(text, id, sourceMaps ? this.getCombinedSourcemap() : undefined);
					urls.add(stylesheet.text);
					const meta = { compiledStylesheet: stylesheet };
					return { code: '', map: { mappings: '' }, meta, moduleType: 'js', moduleSideEffects: false };
				},
			},
		},
		{
			name: 'unplugin-wordpress:release-stylesheets',
			// Vite marks the module as one to keep, which would make an empty chunk of it.
			transform: { order: 'post', filter, handler: () => ({ moduleSideEffects: false }) },
		},
		...urls.plugins(),
	];
}

/** A stylesheet as Vite has compiled it, with absolute paths in its map. */
export function compiledCode(text: string, id: string, map: LooseSourceMap | undefined): Code {
	const absolute = (source: string): string => sourceFile(path.resolve(path.dirname(withoutQuery(id)), source));
	return { text: text.replace(/^\uFEFF/, ''), ...(map && { map: toSourceMap(map, absolute) }) };
}

/** Tells the build what its stylesheets were compiled from, and what was found in them. */
export function stylesheetInputsPlugin(
	driver: Driver,
	stylesheets: ViteStylesheets,
	sass: CompiledSassModules,
): Plugin {
	return {
		name: 'unplugin-wordpress:stylesheet-inputs',
		buildStart: () => stylesheets.diagnostics.clear(),
		buildEnd(error) {
			const { inputs, diagnostics, project } = driver.build;
			const missing = error && explainMissingPackage(String(error), project.root);
			diagnostics.push(...(missing ? [missing] : []), ...[...stylesheets.diagnostics.values()].flat());
			for (const id of this.getModuleIds()) {
				// Vite tells no plugin which partials it has loaded.
				const partials = SASS_RE.test(id)
					? readSassSources(sourceFile(id), project.root).texts.keys()
					: sass.partialsOf(id);
				for (const file of partials ?? []) inputs.add(file);
			}
			for (const file of [...stylesheets.dependencies.values()].flat()) inputs.add(file);
			for (const folder of stylesheets.scannedFolders) driver.watcher.addFolder(folder);
		},
	};
}

/** All inputs are known for plain CSS and for the Sass that we compile, unless either imports what Vite preprocesses. */
export function stylesheetInputs({ dependencies }: ViteStylesheets, sass: CompiledSassModules): StylesheetInputs {
	const isPlain = (id: string): boolean => /(?<!\.module)\.css$/.test(id);
	return (id) => {
		const partials = isPlain(id) ? [] : sass.partialsOf(id);
		const imported = partials && (dependencies.get(path.normalize(sourceFile(id))) ?? []);
		return imported?.every(isPlain) ? [...(partials ?? []), ...imported] : undefined;
	};
}
