import { readFileSync } from 'node:fs';
import { isFile, MEDIA_RE, SVG_RE, withoutQuery } from '@unplugin-wordpress/core';
import { svgDataUrl } from '../../shared/svg.ts';
import type { FamilyPlugin } from '../plugin-api.ts';
import { emitAsset } from './postcss.ts';

const SVG_URL_RE = /\.svg\?url$/i;

/** Imports an image or a font as its URL, where no other plugin does. */
export function filesPlugin(): FamilyPlugin {
	return {
		name: 'unplugin-wordpress:files',
		resolveId: { order: 'post', filter: { id: SVG_URL_RE }, handler: (id) => (isFile(withoutQuery(id)) ? id : null) },
		load: {
			order: 'post',
			filter: { id: [MEDIA_RE, SVG_RE, SVG_URL_RE] },
			handler(id) {
				const file = withoutQuery(id);
				if (!isFile(file)) return null;
				this.addWatchFile(file);
				const url = SVG_RE.test(file)
					? JSON.stringify(svgDataUrl(readFileSync(file, 'utf8')))
					: `import.meta.ROLLUP_FILE_URL_${emitAsset(this, file)}`;
				return { code: `export default ${url};`, moduleType: 'js', moduleSideEffects: false };
			},
		},
	};
}

/** Imports JSON on Rollup, where no other plugin does. */
export function jsonModulesPlugin(): FamilyPlugin {
	return {
		name: 'unplugin-wordpress:json-modules',
		transform: {
			order: 'post',
			filter: { id: /\.json$/, code: /^\s*[[{]/ },
			handler(json) {
				const value: unknown = JSON.parse(json.trim());
				const keys = Array.isArray(value) ? [] : Object.keys(value ?? {}).filter((key) => key !== 'default');
				const named = keys.map((key, index) => {
					const name = JSON.stringify(key);
					return `const key${index} = /* @__PURE__ */ read(${name}); export { key${index} as ${name} };`;
				});
				const code = [
					`const json = /* @__PURE__ */ JSON.parse(${JSON.stringify(JSON.stringify(value))});`,
					'const read = (key) => json[key];',
					'export default json;',
					...named,
				].join('\n');
				return { code, map: { mappings: '' } };
			},
		},
	};
}
