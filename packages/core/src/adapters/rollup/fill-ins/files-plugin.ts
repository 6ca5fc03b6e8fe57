import { readFileSync } from 'node:fs';
import { isFile } from '../../../files/paths.ts';
import { MEDIA_RE, SVG_RE } from '../../file-kinds.ts';
import { svgDataUrl } from '../../svg.ts';
import type { HostPlugin } from '../host.ts';
import { emitAsset } from './asset-urls.ts';

/** Imports an image or a font as its URL, where no other plugin does. */
export function filesPlugin(): HostPlugin {
	return {
		name: 'unplugin-wordpress:files',
		load: {
			order: 'post',
			filter: { id: [MEDIA_RE, SVG_RE] },
			handler(id) {
				if (!isFile(id)) return null;
				this.addWatchFile(id);
				const url = SVG_RE.test(id)
					? JSON.stringify(svgDataUrl(readFileSync(id, 'utf8')))
					: `import.meta.ROLLUP_FILE_URL_${emitAsset(this, id)}`;
				return { code: `export default ${url};`, moduleType: 'js', moduleSideEffects: false };
			},
		},
	};
}

/** Imports JSON on Rollup, where no other plugin does. */
export function jsonModulesPlugin(): HostPlugin {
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
