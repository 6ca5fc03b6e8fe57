import { isComment, type TextEdit, tokenise } from '@unplugin-wordpress/core';
import { type ExportSpecifier, type ImportSpecifier, initSync, parse } from 'es-module-lexer';
import { unmask } from './masks.ts';

// A chunk may hold megabytes, and its syntax tree would cost more than the bundler's whole work. The linker changes
// only the statements that tie modules together, and es-module-lexer finds those without building a tree.

export interface Span {
	start: number;
	end: number;
}

/** A name from another module. `*` means the module's namespace object. */
export interface Binding {
	source: string;
	name: string;
	/** Its name in this module. `export … from` gives it none. */
	local?: string;
}

/** An `import … from` or `export … from`. */
export interface StaticImport extends Span {
	source: string;
	specifier: Span;
	/** The names that it takes from the other module. */
	bindings: Binding[];
}

export interface DynamicImport extends Span {
	source: string;
}

/** All that ties an ES module to others, with its place in the code. */
export interface ModuleSyntax {
	imports: StaticImport[];
	dynamicImports: DynamicImport[];
	/** By exported name: a local name, or a binding that is passed on. */
	exports: Map<string, string | Binding>;
	starExports: string[];
	/** These turn the `export` statements that name no other module into plain code. */
	exportEdits: TextEdit[];
	importMetas: Span[];
}

/** The values of the lexer's `d` that are no offset of a dynamic import's parenthesis. */
const [STATIC_IMPORT, IMPORT_META] = [-1, -2];
/** An export list as a whole, or the keywords before an exported declaration. */
const EXPORT_RE = /export\s*(?:\{(?:"(?:[^"\\]|\\.)*"|[^}"])*\};?|(default\b))?/y;

/** `defaultName` is an unused name, for the value of `export default`. */
export function analyseModule(text: string, defaultName: string): ModuleSyntax {
	initSync();
	const [imports, exports] = parse(text);
	const syntax: ModuleSyntax = {
		imports: [],
		dynamicImports: [],
		exports: new Map(),
		starExports: [],
		exportEdits: [],
		importMetas: [],
	};
	for (const found of imports) {
		const { n: source, ss: start, se: end, d: kind } = found;
		if (kind === IMPORT_META) syntax.importMetas.push({ start, end });
		else if (source === undefined) continue;
		else if (kind === STATIC_IMPORT) readImport(text, found, source, syntax);
		else syntax.dynamicImports.push({ source, start, end });
	}
	readExports(text, exports, defaultName, syntax);
	return syntax;
}

function readImport(
	text: string,
	{ s, e, ss: start, se }: ImportSpecifier,
	source: string,
	syntax: ModuleSyntax,
): void {
	const specifier = { start: s - 1, end: e + 1 };
	const isExport = text.startsWith('export', start);
	const bindings = readClause(text.slice(start, specifier.start)).map(([written, alias]): Binding => {
		const name = unmask(written);
		if (!isExport) return { source, name, local: alias };
		if (alias === '*') syntax.starExports.push(source);
		else syntax.exports.set(alias, { source, name });
		return { source, name };
	});
	syntax.imports.push({ source, start, end: text[se] === ';' ? se + 1 : se, specifier, bindings });
}

/** Each name in `import a, { b as c } from`, with its alias: `default` and `a`, then `b` and `c`. */
function readClause(clause: string): [name: string, alias: string][] {
	const tokens = [...tokenise(clause)].filter((token) => !isComment(token)).slice(1, -1);
	const pairs: [string, string][] = [];
	let words: string[] = [];
	let isInBraces = false;
	for (const { type, value } of [...tokens, { type: 'Punctuator', value: ',' }]) {
		if (type !== 'Punctuator' || value === '*') {
			words.push(type === 'StringLiteral' ? value.slice(1, -1) : value);
			continue;
		}
		const [name, , alias] = words;
		if (name !== undefined) pairs.push([isInBraces || name === '*' ? name : 'default', alias ?? name]);
		isInBraces ||= value === '{';
		words = [];
	}
	return pairs;
}

function readExports(
	text: string,
	exports: readonly ExportSpecifier[],
	defaultName: string,
	syntax: ModuleSyntax,
): void {
	const imported = new Map(syntax.imports.flatMap(({ bindings }) => bindings.map((one) => [one.local, one])));
	const edited = new Set(syntax.imports.map(({ start }) => start));
	for (const { n: name, ln: local, ss: start } of exports) {
		if (!syntax.exports.has(name)) syntax.exports.set(name, local ? (imported.get(local) ?? local) : defaultName);
		if (edited.has(start)) continue;
		edited.add(start);
		EXPORT_RE.lastIndex = start;
		const [words = '', isDefault] = EXPORT_RE.exec(text) ?? [];
		syntax.exportEdits.push({
			start,
			end: start + words.length,
			text: isDefault && !local ? `var ${defaultName}=` : '',
		});
	}
	// The lexer does not report the empty list with which a bundler may mark a chunk as a module.
	const [empty] = /\bexport\s*\{\s*\};?\s*$/.exec(text.slice(-20)) ?? [];
	if (empty) syntax.exportEdits.push({ start: text.length - empty.length, end: text.length, text: '' });
}
