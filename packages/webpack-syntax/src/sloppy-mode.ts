import type { Identifier, Node } from 'estree';
import { isFunction, type Source } from './source.ts';

// webpack leaves a file without `import`, `export` or "use strict" in sloppy mode. In an ES bundle all code is strict.

const RESERVED = new Set([
	'implements',
	'interface',
	'let',
	'package',
	'private',
	'protected',
	'public',
	'static',
	'yield',
]);
/** Assigning to these makes no global. */
const NOT_IMPLICIT_RE = /^(?:arguments|exports|module|require|define|global|undefined|__webpack_\w+)$/;
/** Methods of arrays and promises that give their callback no `this`. */
const CALLS_BACK_RE = /\.(?:forEach|map|filter|some|every|find|sort|replace|then|catch)$/;
const REWRITE = 'Bundles run in strict mode. Change the code, or enqueue the file as a script of its own.';

/** The names of which `rewriteSloppyMode()` has to know whether they are globals. */
export function sloppyNames(source: Source): string[] {
	return [...assignedNames(source), ...functionsInBlocks(source)].map(({ name }) => name);
}

/** Keeps what sloppy-mode code relies on where that is possible, and reports the rest. */
export function rewriteSloppyMode(source: Source): void {
	const inBlocks = new Set(functionsInBlocks(source).map(({ name }) => name));
	for (const name of inBlocks) {
		const use = source.uses(name).find((node) => isSloppy(source, node));
		if (!use || source.isGuarded(use)) continue;
		const message = `The function ${name}() is declared inside a block, and in strict mode it does not exist outside it.`;
		source.report(use, { code: 'build/sloppy-mode', message, hint: REWRITE });
	}
	createImplicitGlobals(source, inBlocks);
	bindThis(source);
	for (const node of source.all('Literal')) {
		// Strict mode forbids octal numbers and escapes, such as 0755 and '\033'.
		if (/^0\d|^['"][^]*\\\d/.test(node.raw ?? '') && source.parent(node)?.type.startsWith('JSX') === false)
			source.replace(node, JSON.stringify(node.value));
	}

	for (const node of source.all('Identifier')) {
		const member = node.name === 'arguments' ? source.memberOf(node) : undefined;
		if (member?.name === 'callee' && isSloppy(source, node) && !source.isGuarded(node)) {
			const hint = `Give the function a name, and use that. ${REWRITE}`;
			source.report(node, {
				code: 'build/sloppy-mode',
				message: 'arguments.callee throws in strict mode.',
				hint,
				remains: /callee/,
			});
		}
	}
	for (const [node, subject] of forbiddenSyntax(source)) {
		source.report(node, {
			code: 'build/sloppy-syntax',
			message: `${subject} is a syntax error in strict mode.`,
			hint: REWRITE,
		});
	}
}

/** The uses of `this` outside any function. */
export function topLevelThis(source: Source): Node[] {
	return source.all('ThisExpression').filter((node) => !ownerOfThis(source, node));
}

function ownerOfThis(source: Source, node: Node): Node | undefined {
	return source.ancestors(node).find(({ type }) => /^(?:Function(?:Declaration|Expression)|ClassBody)$/.test(type));
}

function isSloppy(source: Source, node: Node): boolean {
	const isStrict = (scope: Node): boolean =>
		scope.type === 'ClassBody' ||
		((scope.type === 'Program' || scope.type === 'BlockStatement') &&
			scope.body.some((statement) => 'directive' in statement && statement.directive === 'use strict'));
	return !source.ancestors(node).some(isStrict);
}

/** The variables that are assigned without being read first. */
function assignedNames(source: Source): Identifier[] {
	const targetsOf = (node: Node | null): Identifier[] => {
		if (node?.type === 'Identifier') return [node];
		if (node?.type === 'ArrayPattern') return node.elements.flatMap(targetsOf);
		if (node?.type === 'ObjectPattern') return node.properties.flatMap(targetsOf);
		if (node?.type === 'Property') return targetsOf(node.value);
		if (node?.type === 'AssignmentPattern') return targetsOf(node.left);
		return node?.type === 'RestElement' ? targetsOf(node.argument) : [];
	};
	const assignments = source.all('AssignmentExpression').filter(({ operator }) => operator === '=');
	return [...assignments, ...source.all('ForInStatement'), ...source.all('ForOfStatement')]
		.flatMap(({ left }) => targetsOf(left))
		.filter(({ name }) => !NOT_IMPLICIT_RE.test(name));
}

function functionsInBlocks(source: Source): Identifier[] {
	return source.all('FunctionDeclaration').flatMap((node) => {
		const [parent, grandparent] = source.ancestors(node);
		const isInBlock = parent?.type !== 'Program' && !(grandparent && isFunction(grandparent));
		return isInBlock && node.id ? [node.id] : [];
	});
}

/** Creates the global just before it is assigned. A `let` of another script still takes the value, as it did. */
function createImplicitGlobals(source: Source, excluded: ReadonlySet<string>): void {
	for (const node of assignedNames(source)) {
		const { name } = node;
		if (excluded.has(name) || !source.uses(name).includes(node) || !isSloppy(source, node)) continue;
		const ancestors = source.ancestors(node);
		const list = ancestors.findIndex(({ type }) => /^(?:Program|BlockStatement|SwitchCase)$/.test(type));
		const statement = ancestors[list - 1];
		if (statement) source.insert(statement.start, `typeof ${name} === "undefined" && (globalThis.${name} = void 0); `);
	}
}

/** In a function that is called by itself, `this` is the window in sloppy mode, and undefined in strict mode. */
function bindThis(source: Source): void {
	const called = new Set(source.all('CallExpression').map(({ callee }) => callee.type === 'Identifier' && callee.name));
	const textOf = ({ start, end }: Node): string => source.code.slice(start, end);
	const isCalledByItself = (owner: Node): boolean => {
		if (owner.type === 'FunctionDeclaration') return called.has(owner.id?.name ?? '');
		const parent = source.parent(owner);
		if (parent?.type === 'VariableDeclarator') return parent.id.type === 'Identifier' && called.has(parent.id.name);
		if (parent?.type === 'AssignmentExpression') return textOf(parent.left) === 'module.exports';
		if (
			parent?.type === 'CallExpression' &&
			parent.arguments.at(-1) === owner &&
			CALLS_BACK_RE.test(textOf(parent.callee))
		)
			return true;
		// The factory of a UMD file is an argument of a function that is called at once.
		return source.isCalledAtOnce(owner) || (parent?.type === 'CallExpression' && isFunction(parent.callee));
	};
	for (const node of source.all('ThisExpression')) {
		const owner = ownerOfThis(source, node);
		if (!owner || !isCalledByItself(owner) || !isSloppy(source, node)) continue;
		// A statement that starts with a parenthesis would continue a line that has no semicolon.
		const isFirst = source
			.ancestors(node)
			.some(({ type, start }) => type === 'ExpressionStatement' && start === node.start);
		source.replace(node, `${isFirst ? '0, ' : ''}(this ?? globalThis)`);
	}
}

function forbiddenSyntax(source: Source): [Node, string][] {
	const functions = [...source.all('FunctionDeclaration'), ...source.all('FunctionExpression')];
	const names = (nodes: readonly (Node | null | undefined)[]): Identifier[] =>
		nodes.flatMap((node) => (node?.type === 'Identifier' ? [node] : []));
	const repeated = functions.flatMap(({ params }) =>
		names(params).filter(({ name }, index, all) => all.findIndex((other) => other.name === name) < index),
	);
	const declared = names([
		...source.all('VariableDeclarator').map(({ id }) => id),
		...functions.flatMap(({ id, params }) => [id, ...params]),
	]).filter(({ name }) => RESERVED.has(name) || name === 'eval' || name === 'arguments');
	const deleted = source
		.all('UnaryExpression')
		.filter(({ operator, argument }) => operator === 'delete' && argument.type === 'Identifier');
	return [
		...source.all('WithStatement').map((node): [Node, string] => [node, 'A `with` statement']),
		...deleted.map((node): [Node, string] => [node, '`delete` of a variable']),
		...repeated.map((node): [Node, string] => [node, `A second parameter named ${node.name}`]),
		...declared.map((node): [Node, string] => [node, `A variable named ${node.name}`]),
	];
}
