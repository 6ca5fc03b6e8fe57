import type { Identifier, Literal, Node, Pattern, Program } from 'estree';

declare module 'estree' {
	interface BaseNodeWithoutComments {
		start: number;
		end: number;
	}
}

/** Every bundler of the family parses to ESTree with offsets, under a type of its own. */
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
export function boundNames(pattern: Pattern | null | undefined): string[] {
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
export function declaredNames(node: Node | null | undefined): string[] {
	if (node?.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => boundNames(id));
	return node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration' ? boundNames(node.id) : [];
}

/** An imported or exported name, which may be written as a string. */
export function nameOf(node: Identifier | Literal): string {
	return node.type === 'Identifier' ? node.name : String(node.value);
}

/** The value of a string, whether the minifier left it in quotes or in backticks. */
export function stringValue(node: Node): string | undefined {
	if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
	const isPlainTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0;
	return isPlainTemplate ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}
