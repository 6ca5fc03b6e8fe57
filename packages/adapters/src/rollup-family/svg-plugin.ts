import { readFileSync } from 'node:fs';
import { SVG_RE, withoutQuery } from '@unplugin-wordpress/core';
import { SVG_COMPONENT_QUERY, svgComponentModule } from '../shared/svg.ts';
import type { FamilyPlugin } from './plugin-api.ts';

/** The suffix stops asset plugins from treating the component as the SVG file. */
const COMPONENT_SUFFIX = `${SVG_COMPONENT_QUERY}.js`;
const COMPONENT_RE = /\.svg\?react-component\.js$/i;
const URL_MODULE_RE = /^export default (?:["'`]|import\.meta|new URL)/;

/** Adds `ReactComponent` to the module that exports an SVG file's URL. */
export function svgPlugin(): FamilyPlugin {
	return {
		name: 'unplugin-wordpress:svg',
		resolveId: { order: 'pre', filter: { id: COMPONENT_RE }, handler: (id) => ({ id, moduleSideEffects: false }) },
		load: {
			order: 'pre',
			filter: { id: COMPONENT_RE },
			handler(id) {
				this.addWatchFile(withoutQuery(id));
				const code = svgComponentModule(readFileSync(withoutQuery(id), 'utf8'));
				return { code, moduleType: 'js', moduleSideEffects: false };
			},
		},
		transform: {
			order: 'post',
			filter: { id: SVG_RE },
			handler(code, id) {
				if (!URL_MODULE_RE.test(code)) return null;
				// The module holds only re-exports, so that a script which takes only the URL does not bundle the component.
				const barrel = [
					`export { default } from ${JSON.stringify(`${id}?url`)};`,
					`export { ReactComponent } from ${JSON.stringify(id + COMPONENT_SUFFIX)};`,
				];
				return { code: barrel.join('\n'), map: { mappings: '' } };
			},
		},
	};
}
