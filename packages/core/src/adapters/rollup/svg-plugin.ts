import { readFileSync } from 'node:fs';
import { SVG_RE, withoutQuery } from '../file-kinds.ts';
import { SVG_COMPONENT_QUERY, svgComponentModule } from '../svg.ts';
import type { HostPlugin } from './host.ts';

/** The ending keeps asset plugins from taking the component for the file. */
const COMPONENT_SUFFIX = `${SVG_COMPONENT_QUERY}.js`;
const COMPONENT_RE = /\.svg\?react-component\.js$/i;

/** Adds `ReactComponent` to the module that exports an SVG file's URL. */
export function svgPlugin(): HostPlugin {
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
				if (!code.startsWith('export default') || code.includes('ReactComponent')) return null;
				return { code: `${code}\nexport { ReactComponent } from ${JSON.stringify(id + COMPONENT_SUFFIX)};`, map: null };
			},
		},
	};
}
