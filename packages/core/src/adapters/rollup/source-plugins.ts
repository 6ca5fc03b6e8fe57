import type { ScriptEditor, TextEdit } from '../../build/part.ts';
import { applyTextEdits, editWithMap } from '../../code/code.ts';
import { escapeRegExp } from '../../diagnostics/locate-import.ts';
import { SCRIPT_RE } from '../file-kinds.ts';
import type { Driver } from './driver.ts';
import type { HostPlugin, TransformResult } from './host.ts';
import { asProgram } from './link/syntax.ts';
import { topLevelNames, walkReferences } from './link/walk.ts';

function transformed(code: string, edits: readonly TextEdit[], id: string, withMap: boolean): TransformResult | null {
	if (edits.length === 0) return null;
	if (!withMap) return { code: applyTextEdits(code, edits), map: null };
	const { text, map } = editWithMap(code, edits, id);
	return { code: text, map: JSON.stringify(map) };
}

/** Lets a part edit each source before any compiler does. */
export function editorPlugin(driver: Driver, editor: ScriptEditor): HostPlugin {
	return {
		name: 'unplugin-wordpress:edit',
		transform: {
			order: 'pre',
			filter: { id: SCRIPT_RE, code: editor.filter },
			handler: (code, id) => transformed(code, editor.editSource(code, id), id, driver.flavour.sourceMaps),
		},
	};
}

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
				return transformed(code, edits, id, true);
			},
		},
	};
}
