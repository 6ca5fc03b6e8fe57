import {
	asProgram,
	escapeRegExp,
	hasComment,
	SCRIPT_RE,
	type TextEdit,
	topLevelNames,
	walkReferences,
} from '@unplugin-wordpress/core';
import { edited } from '../shared/source-hooks.ts';
import type { FamilyPlugin } from './plugin-api.ts';

/** Records the modules that hold the marker. A compiler may drop it or add it, so this runs before and after. */
export function markerPlugin(marker: string, order: 'pre' | 'post'): FamilyPlugin {
	return {
		name: `unplugin-wordpress:marker-${order}`,
		transform: {
			order,
			filter: { id: SCRIPT_RE, code: marker },
			handler: (code, id) => (hasComment(code, id, marker) ? { meta: { hasMarker: true } } : null),
		},
	};
}

/** Stands in for `define`, which Rollup lacks. */
export function constantsPlugin(constants: Readonly<Record<string, string>>): FamilyPlugin {
	const names = Object.keys(constants).sort((a, b) => b.length - a.length);
	// Not where it is only the start of a longer name, or is assigned to.
	const useRe = new RegExp(String.raw`(?:${names.map(escapeRegExp).join('|')})(?![\w$]|\s*=[^=])`, 'y');
	return {
		name: 'unplugin-wordpress:constants',
		transform: {
			order: 'post',
			// A name that another word follows is in a comment.
			filter: { id: SCRIPT_RE, code: new RegExp(String.raw`\b${useRe.source}(?! [a-zA-Z]{3}(?<!ins)|-)`) },
			handler(code, id) {
				const program = asProgram(this.parse(code, { jsx: true }));
				const free = new Set(names.map((name) => name.replace(/\..*/, '')));
				for (const name of topLevelNames(program)) free.delete(name);

				const edits: TextEdit[] = [];
				walkReferences(program, code, free, {
					reference({ start }, parent) {
						useRe.lastIndex = start;
						const [name] = useRe.exec(code) ?? [];
						if (name === undefined) return;
						const key = parent.type === 'Property' && parent.shorthand ? `${name}: ` : '';
						// At the start of a statement, a brace would open a block.
						const value = constants[name]?.replace(/^\{[^]*/, 'Object($&)');
						edits.push({ start, end: start + name.length, text: key + value });
					},
				});
				return edited(code, edits, id, true);
			},
		},
	};
}

/** Drops the bundler's warnings about behaviour that is intended. */
export function logFilterPlugin(): FamilyPlugin {
	return {
		name: 'unplugin-wordpress:log-filter',
		onLog(_, { code, message }) {
			// React's directives for server components mean nothing in WordPress, and one package may have hundreds.
			if (code === 'MODULE_LEVEL_DIRECTIVE') return !/\buse (?:client|server|(?:no )?memo)\b/.test(message);
			return code !== 'CONFIGURATION_FIELD_CONFLICT' || !message.includes('`compilerOptions.jsx`');
		},
	};
}
