import { readFileSync } from 'node:fs';
import { type Compat, type FileContent, withoutQuery } from '@unplugin-wordpress/core';
import { svgDataUrl } from '../shared/svg.ts';
import { fileModule, runSvgr } from '../shared/wp-scripts.ts';
import type { FamilyPlugin } from './plugin-api.ts';

/** Bundlers give the URL of a file and of no folder. So this one is emitted for its folder's URL, and then dropped. */
const FOLDER_FILE = '_';

/** Imports images and fonts by the names that `compat` gives. The bundler would rename some, and merge equal ones. */
export function compatFilesPlugin(compat: Compat): FamilyPlugin {
	const files = new Map<string, FileContent>();
	let folderReference: string | undefined;
	return {
		name: 'unplugin-wordpress:compat-files',
		buildStart: {
			async handler() {
				files.clear();
				folderReference = undefined;
			},
		},
		load: {
			order: 'pre',
			filter: { id: compat.filePattern },
			handler(id) {
				if (id.includes('?') || id.startsWith('\0')) return null;
				this.addWatchFile(id);
				const content = readFileSync(id);
				const file = compat.fileName(id, content);
				files.set(file, content);
				folderReference ??= this.emitFile({ type: 'asset', fileName: FOLDER_FILE, source: '' });
				const folder = `/* @__PURE__ */ import.meta.ROLLUP_FILE_URL_${folderReference}.slice(0, -${FOLDER_FILE.length})`;
				return { code: fileModule(compat, folder, file), moduleType: 'js', moduleSideEffects: false };
			},
		},
		generateBundle: {
			order: 'pre',
			async handler(_, bundle) {
				delete bundle[FOLDER_FILE];
				// A stylesheet may refer to the same file.
				for (const [fileName, source] of files)
					if (!bundle[fileName]) this.emitFile({ type: 'asset', fileName, source });
			},
		},
	};
}

const SVG_URL_RE = /\.svg\?url$/i;
const SVG_COMPONENT_RE = /\.svg\?react-component\.js$/i;

/** Loads the two modules that `svgPlugin` makes of an SVG file, so it has to come before that one. */
export function compatSvgPlugin(compat: Compat): FamilyPlugin {
	return {
		name: 'unplugin-wordpress:compat-svg',
		load: {
			order: 'pre',
			filter: { id: [SVG_URL_RE, SVG_COMPONENT_RE] },
			async handler(id) {
				const file = withoutQuery(id);
				this.addWatchFile(file);
				const code = SVG_URL_RE.test(id)
					? `export default ${JSON.stringify(svgDataUrl(readFileSync(file)))};`
					: await runSvgr(compat.svgrLoader(), file);
				return code === undefined ? null : { code, moduleType: 'js', moduleSideEffects: false };
			},
		},
	};
}
