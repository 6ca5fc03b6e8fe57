import { escapeRegExp } from '@unplugin-wordpress/core';
import type { Binding } from './analyse.ts';
import type { EsModule } from './es-module.ts';

// Rolldown wraps a CommonJS module, and an ES module that is given to `require()`, in a function. The importer calls
// that function at the top of its own code, which in another chunk is after all of its other imports have run.

const GAP = String.raw`(?:\s|//.*\n|/\*(?:[^*]|\*(?!/))*\*/)*`;
const CALL = String.raw`((?:require|init)_[^\s()]+)\(\)`;

/** `require_x();`, `var import_x = __toESM(require_x());`, or the module's own namespace object, which comes first. */
const OPENING_RE = new RegExp(
	String.raw`${GAP}(?:var \S+ =${GAP}__exportAll[^;]*|(?:var import_\S+ =${GAP})?(?:__toESM\S*?\(${CALL}[^;()]*\)|${CALL}));`,
	'gy',
);

/** Whether a module has `var require_x = __commonJS(…)` for this name. */
export function isInitialiser({ code }: EsModule, local: string): boolean {
	return new RegExp(`var ${escapeRegExp(local)} =${GAP}__(?:commonJS|esm)`).test(code.text);
}

/** The imports that a module calls before it does anything else. */
export function findLeadingCalls({ code, syntax }: EsModule): Binding[] {
	const last = syntax.imports.findLast(({ start }) => code.text.startsWith('import', start));
	const bindings = syntax.imports.flatMap((statement) => statement.bindings);
	return [...code.text.slice(last?.end).matchAll(OPENING_RE)].flatMap(([, wrapped, bare]) =>
		bindings.filter(({ local }) => local !== undefined && local === (wrapped ?? bare)),
	);
}
