import { createRequire } from 'node:module';
import type * as BabelParser from '@babel/parser';
import type { Identifier, Node, Pattern, Program } from 'estree';
import { lazy } from '../cache.ts';

declare module 'estree' {
	interface BaseNodeWithoutComments {
		start: number;
		end: number;
	}
}

/** Most builds need no parser beside the bundler's, and should not wait for one to load. */
export const babelParser: () => typeof BabelParser = lazy(() => createRequire(import.meta.url)('#babel-parser'));

/** Vite, Rollup and Rolldown each parse to ESTree with offsets, under a type of its own. */
export function asProgram(tree: unknown): Program {
	if (isNode(tree) && tree.type === 'Program') return tree;
	throw new TypeError('The bundler did not parse the code to an ESTree program.');
}

export function forEachChild(node: Node, visit: (child: Node) => void): void {
	for (const value of Object.values(node)) {
		if (typeof value !== 'object') continue;
		if (Array.isArray(value)) {
			for (const item of value) if (isNode(item)) visit(item);
		} else if (isNode(value)) visit(value);
	}
}

function isNode(value: unknown): value is Node {
	return typeof value === 'object' && value !== null && 'type' in value;
}

/** The names that a pattern declares. */
function boundNames(pattern: Pattern | null | undefined): string[] {
	switch (pattern?.type) {
		case 'Identifier':
			return [pattern.name];
		case 'ObjectPattern':
			return pattern.properties.flatMap((item) => boundNames(item.type === 'Property' ? item.value : item));
		case 'ArrayPattern':
			return pattern.elements.flatMap(boundNames);
		case 'AssignmentPattern':
			return boundNames(pattern.left);
		case 'RestElement':
			return boundNames(pattern.argument);
		default:
			return [];
	}
}

/** The names that a statement declares, if it is a declaration. */
function declaredNames(node: Node | null | undefined): string[] {
	if (node?.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => boundNames(id));
	return node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration' ? boundNames(node.id) : [];
}

/** The value of a string, whether the minifier left it in quotes or in backticks. */
export function stringValue(node: Node): string | undefined {
	if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
	const isPlainTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0;
	return isPlainTemplate ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

export interface Visitor {
	/** A use of one of the given names that no inner declaration shadows. */
	reference?(identifier: Identifier, parent: Node): void;
	/** The words that `node()` looks out for. */
	keywords?: readonly string[];
	/** Every other node that holds a name or a keyword. `inFunction` is false at the top level. */
	node?(node: Node, inFunction: boolean): void;
}

/** Walks a module, following scopes: minified code gives the same short name to many things. */
export function walkReferences(program: Program, text: string, names: ReadonlySet<string>, visitor: Visitor): void {
	const mayHoldWord = wordFinder(text, new Set([...names, ...(visitor.keywords ?? [])]));
	function visit(node: Node, parent: Node, outer: ReadonlySet<string>, inFunction: boolean): void {
		if (!mayHoldWord(node)) return;
		if (node.type === 'Identifier') {
			if (outer.has(node.name) && isReference(node, parent)) visitor.reference?.(node, parent);
			return;
		}
		if (node.type === 'ImportDeclaration' || node.type === 'ExportAllDeclaration') return;
		if (node.type === 'ExportNamedDeclaration' && !node.declaration) return;
		visitor.node?.(node, inFunction);

		const visible = outer.size > 0 ? without(outer, scopeNames(node, parent)) : outer;
		const isInside = inFunction || isFunction(node);
		const outside = node.type === 'SwitchStatement' ? node.discriminant : undefined;
		forEachChild(node, (child) => visit(child, node, child === outside ? outer : visible, isInside));
	}
	for (const statement of program.body) visit(statement, program, names, false);
}

/** Most of a package's code has none of the words, and searching its text is far quicker than walking its tree. */
function wordFinder(text: string, words: ReadonlySet<string>): (node: Node) => boolean {
	if ([...words].some((word) => /[^\w$]/.test(word))) return () => true;
	const offsets: number[] = [];
	// An escape may spell any name.
	for (const { 0: word, index } of text.matchAll(/[\w$]+|\\u/g))
		if (words.has(word) || word === '\\u') offsets.push(index);
	return ({ start, end }) => {
		let [low, high] = [0, offsets.length];
		while (low < high) {
			const middle = (low + high) >> 1;
			if ((offsets[middle] ?? 0) < start) low = middle + 1;
			else high = middle;
		}
		return (offsets[low] ?? end) < end;
	};
}

/** The names that a module declares at its top level, imports included. */
export function topLevelNames(program: Program): string[] {
	return program.body.flatMap((statement) => {
		if (statement.type === 'ImportDeclaration') return statement.specifiers.map(({ local }) => local.name);
		const declaration = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
		return [...declaredNames(declaration), ...hoistedNames(statement)];
	});
}

function without(names: ReadonlySet<string>, declared: readonly string[]): ReadonlySet<string> {
	if (!declared.some((name) => names.has(name))) return names;
	const rest = new Set(names);
	for (const name of declared) rest.delete(name);
	return rest;
}

function isFunction(node: Node): boolean {
	return (
		node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression' || node.type === 'ArrowFunctionExpression'
	);
}

/** The names that a node declares for its children. */
function scopeNames(node: Node, parent: Node): string[] {
	switch (node.type) {
		case 'FunctionExpression':
			return [node.id, ...node.params].flatMap(boundNames);
		case 'FunctionDeclaration':
		case 'ArrowFunctionExpression':
			return node.params.flatMap(boundNames);
		case 'ClassExpression':
			return boundNames(node.id);
		case 'CatchClause':
			return boundNames(node.param);
		case 'BlockStatement':
		case 'StaticBlock': {
			const holdsVars = node.type === 'StaticBlock' || isFunction(parent);
			return [...node.body.flatMap(declaredNames), ...(holdsVars ? hoistedNames(node) : [])];
		}
		case 'SwitchStatement':
			return node.cases.flatMap(({ consequent }) => consequent.flatMap(declaredNames));
		case 'ForStatement':
			return declaredNames(node.init);
		case 'ForInStatement':
		case 'ForOfStatement':
			return declaredNames(node.left);
		default:
			return [];
	}
}

/** The `var`s in a statement and in the statements within it. */
function hoistedNames(node: Node, names: string[] = []): string[] {
	if (node.type === 'VariableDeclaration' && node.kind === 'var') names.push(...declaredNames(node));
	if (!/(?:Statement|Case|Clause|Block)$/.test(node.type)) return names;
	forEachChild(node, (child) => void hoistedNames(child, names));
	return names;
}

function isReference(node: Identifier, parent: Node): boolean {
	switch (parent.type) {
		case 'MemberExpression':
			return parent.computed || parent.object === node;
		case 'Property':
		case 'PropertyDefinition':
			return parent.computed || parent.value === node;
		case 'MethodDefinition':
			return parent.computed;
		case 'LabeledStatement':
		case 'BreakStatement':
		case 'ContinueStatement':
		case 'MetaProperty':
			return false;
		default:
			return true;
	}
}
