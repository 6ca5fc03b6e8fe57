import { escapeRegExp, type TextEdit } from '@unplugin-wordpress/core';
import { asProgram, topLevelNames, walkReferences } from '@unplugin-wordpress/linker';
import { SCRIPT_RE } from '../files.ts';
import { edited } from '../source-hooks.ts';
import type { HostPlugin } from './host.ts';

/** Notes the modules that hold the marker. A compiler may drop it or add it, so this runs before and after. */
export function markerPlugin(marker: string, order: 'pre' | 'post'): HostPlugin {
	return {
		name: `unplugin-wordpress:marker-${order}`,
		transform: { order, filter: { id: SCRIPT_RE, code: marker }, handler: () => ({ meta: { hasMarker: true } }) },
	};
}

/** Stands in for `define`, which Rollup lacks. */
export function constantsPlugin(constants: Readonly<Record<string, string>>): HostPlugin {
	const names = Object.keys(constants);
	// Not where it is only the start of a longer name, or is assigned to.
	const useRe = new RegExp(String.raw`(?:${names.map(escapeRegExp).join('|')})(?![\w$]|\s*=[^=])`, 'y');
	return {
		name: 'unplugin-wordpress:constants',
		transform: {
			order: 'post',
			filter: { id: SCRIPT_RE, code: new RegExp(useRe.source) },
			handler(code, id) {
				const program = asProgram(this.parse(code));
				const free = new Set(names.map((name) => name.replace(/\..*/, '')));
				for (const name of topLevelNames(program)) free.delete(name);

				const edits: TextEdit[] = [];
				walkReferences(program, free, {
					reference({ start }, parent) {
						useRe.lastIndex = start;
						const [name] = useRe.exec(code) ?? [];
						if (name === undefined) return;
						const key = parent.type === 'Property' && parent.shorthand ? `${name}: ` : '';
						edits.push({ start, end: start + name.length, text: key + constants[name] });
					},
				});
				return edited(code, edits, id, true);
			},
		},
	};
}
