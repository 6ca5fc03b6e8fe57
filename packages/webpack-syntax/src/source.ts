import {
	type CoreCode,
	forEachChild,
	inOrder,
	isDependency,
	type TextEdit,
	topLevelNames,
	walkReferences,
} from '@unplugin-wordpress/core';
import type { CallExpression, Identifier, MemberExpression, Node, Program } from 'estree';

/** Something in a source that would fail in the browser. */
export interface Problem {
	code: CoreCode;
	offset: number;
	message: string;
	hint: string;
	/** What the bundled module still holds, unless the code was unused or another plugin has dealt with it. */
	remains?: RegExp;
}

type NodeOf<Type extends Node['type']> = Extract<Node, { type: Type }>;

/** Nodes that change nothing about the value within them. */
const WRAPPER_RE = /^(?:(?:Chain|Parenthesized|TSAs|TSNonNull|TSSatisfies)Expression|TSTypeAssertion)$/;
const MODULE_SYNTAX_RE = /^(?:Import|Export\w+)Declaration$/;
const FUNCTION_RE = /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression)$/;

/** One parsed script, and the edits and problems that have been found for it so far. */
export class Source {
	readonly file: string;
	readonly code: string;
	readonly program: Program;
	readonly isDependency: boolean;
	/** As for webpack, a file without `import` and `export` is CommonJS. */
	readonly isModule: boolean;
	readonly hasJsx: boolean;
	readonly problems: Problem[] = [];
	readonly #edits: TextEdit[] = [];
	readonly #appended: string[] = [];
	readonly #parents = new Map<Node, Node>();
	readonly #byType = new Map<string, Node[]>();
	readonly #globals = new Map<string, Identifier[]>();

	constructor(file: string, code: string, program: Program) {
		this.file = file;
		this.code = code;
		// TypeScript's `declare` describes a global, and hides none.
		this.program = { ...program, body: program.body.filter((node) => !('declare' in node && node.declare)) };
		this.isDependency = isDependency(file);
		this.isModule = program.body.some(({ type }) => MODULE_SYNTAX_RE.test(type));

		const index = (parent: Node): void =>
			forEachChild(parent, (node) => {
				this.#parents.set(node, parent);
				addTo(this.#byType, node.type, node);
				index(node);
			});
		index(this.program);
		this.hasJsx = this.#byType.has('JSXElement') || this.#byType.has('JSXFragment');
	}

	all<Type extends Node['type']>(type: Type): NodeOf<Type>[] {
		return (this.#byType.get(type) ?? []).filter((node): node is NodeOf<Type> => node.type === type);
	}

	/** Finds the uses of some names where nothing in the file declares them. */
	findGlobals(names: Iterable<string>): void {
		const free = new Set(names);
		const defaults = this.all('ExportDefaultDeclaration').flatMap(({ declaration }) =>
			'id' in declaration && declaration.id ? [declaration.id.name] : [],
		);
		for (const name of [...topLevelNames(this.program), ...defaults]) free.delete(name);
		walkReferences(this.program, this.code, free, {
			reference: (node, { type }) => {
				if (!type.startsWith('TS') || WRAPPER_RE.test(type)) addTo(this.#globals, node.name, node);
			},
		});
	}

	/** The uses of a global that `findGlobals()` has found. */
	uses(name: string): readonly Identifier[] {
		return this.#globals.get(name) ?? [];
	}

	/** The node with any casts around it. */
	outer(node: Node): Node {
		const parent = this.#parents.get(node);
		return parent && WRAPPER_RE.test(parent.type) ? this.outer(parent) : node;
	}

	parent(node: Node): Node | undefined {
		return this.#parents.get(this.outer(node));
	}

	/** From the node's parent up to the program. */
	ancestors(node: Node): Node[] {
		const all: Node[] = [];
		for (let parent = this.#parents.get(node); parent; parent = this.#parents.get(parent)) all.push(parent);
		return all;
	}

	/** The call of which the node is the callee. */
	callOf(node: Node): CallExpression | undefined {
		const parent = this.parent(node);
		return parent?.type === 'CallExpression' && parent.callee === this.outer(node) ? parent : undefined;
	}

	/** The expression that reads a property of the node, with the property's name. */
	memberOf(node: Node): { node: MemberExpression; name: string } | undefined {
		const parent = this.parent(node);
		if (parent?.type !== 'MemberExpression' || parent.object !== this.outer(node)) return undefined;
		const { property, computed } = parent;
		if (property.type === 'Literal') return { node: parent, name: String(property.value) };
		return property.type === 'Identifier' && !computed ? { node: parent, name: property.name } : undefined;
	}

	/** The `typeof` expression of which the node is the operand. */
	typeofOf(node: Node): Node | undefined {
		const parent = this.parent(node);
		return parent?.type === 'UnaryExpression' && parent.operator === 'typeof' ? parent : undefined;
	}

	isAssigned(node: Node): boolean {
		const parent = this.parent(node);
		return parent?.type === 'AssignmentExpression' && parent.left === this.outer(node);
	}

	/** Whether the author has allowed for the code not working everywhere, with `try` or a test of the environment. */
	isGuarded(node: Node): boolean {
		if (this.typeofOf(node)) return true;
		const ancestors = this.ancestors(node);
		if (ancestors.some((item) => item.type === 'TryStatement' && item.handler && contains(item.block, node)))
			return true;
		const tests = ancestors.flatMap((item) => testOf(item, node) ?? []);
		const checks = this.all('UnaryExpression').filter(({ operator }) => operator === 'typeof');
		const isOfEnvironment = ({ argument }: (typeof checks)[number]): boolean =>
			ENVIRONMENT_RE.test(this.code.slice(argument.start, argument.end));
		if (checks.some((check) => tests.some((test) => contains(test, check)) && isOfEnvironment(check))) return true;
		// The result of a test is often kept in a variable, or makes a function return early.
		const isTested = node.type === 'Identifier' && this.uses(node.name).some((use) => this.typeofOf(use));
		return isTested && !this.runsOnLoad(node);
	}

	/** Whether the node is sure to run when the file does. */
	runsOnLoad(node: Node): boolean {
		return this.ancestors(node).every((item) =>
			isFunction(item) ? this.isCalledAtOnce(item) : !testOf(item, node) && item.type !== 'ClassBody',
		);
	}

	isCalledAtOnce(node: Node): boolean {
		const member = this.memberOf(node);
		return this.callOf(member && /^(?:call|apply)$/.test(member.name) ? member.node : node) !== undefined;
	}

	replace({ start, end }: Pick<Node, 'start' | 'end'>, text: string): void {
		this.#edits.push({ start, end, text });
	}

	insert(offset: number, text: string): void {
		this.#edits.push({ start: offset, end: offset, text });
	}

	/** Adds a statement at the end, where it moves no line. Only imports and functions are ready before the rest runs. */
	append(statement: string): void {
		this.#appended.push(statement);
	}

	/** Appends a statement that declares a new name, and gives the name. */
	declare(label: string, statement: (name: string) => string): string {
		const name = `__${label}${this.#appended.length}`;
		this.append(statement(name));
		return name;
	}

	report(node: Node, problem: Omit<Problem, 'offset'>): void {
		this.problems.push({ ...problem, offset: node.start });
	}

	edits(): TextEdit[] {
		const end = this.code.length;
		const last = this.#appended.length > 0 ? [{ start: end, end, text: `\n;${this.#appended.join('\n')}\n` }] : [];
		return inOrder([...this.#edits, ...last]);
	}
}

/** The globals by which code tells a browser from Node, a worker or a module loader. */
const ENVIRONMENT_RE =
	/^(?:window|document|self|navigator|global|globalThis|process|Buffer|require|module|exports|define|__\w+)\b/;

export function isFunction({ type }: Node): boolean {
	return FUNCTION_RE.test(type);
}

export function contains(outer: Node, inner: Node): boolean {
	return outer.start <= inner.start && inner.end <= outer.end;
}

/** The expression of `ancestor` that decides whether `node` runs. */
function testOf(ancestor: Node, node: Node): Node | undefined {
	let test: Node | undefined;
	if (ancestor.type === 'IfStatement' || ancestor.type === 'ConditionalExpression') test = ancestor.test;
	else if (ancestor.type === 'LogicalExpression') test = ancestor.left;
	else if (ancestor.type === 'SwitchStatement') test = ancestor.discriminant;
	else if (ancestor.type === 'TryStatement') test = ancestor.block;
	return test && !contains(test, node) ? test : undefined;
}

function addTo<Item>(lists: Map<string, Item[]>, key: string, item: Item): void {
	const list = lists.get(key);
	if (list) list.push(item);
	else lists.set(key, [item]);
}
