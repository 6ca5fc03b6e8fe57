import {
	asProgram,
	type Code,
	editCode,
	inOrder,
	stringValue,
	type TextEdit,
	walkReferences,
} from '@unplugin-wordpress/core';
import type { Identifier, Node } from 'estree';
import type { Parse } from './es-module.ts';

/** Expressions, by the undeclared name that each replaces. A key may also be `name.default`. */
export type Definitions = Readonly<Record<string, string>>;

/** Does what Oxc's `define` does, on the syntax tree of a bundler that has no such option. */
export function defineByTree(code: Code, definitions: Definitions, parse: Parse): Code {
	const { text } = code;
	const program = asProgram(parse(text));
	const laterStatements = new Set<number>();
	const noteStatements = (statements: readonly Node[]): void => {
		for (const statement of statements.slice(1)) laterStatements.add(statement.start);
	};
	noteStatements(program.body);

	const edits: TextEdit[] = [];
	walkReferences(program, text, new Set(Object.keys(definitions).filter((key) => !key.includes('.'))), {
		reference(identifier, parent) {
			const { name, start } = identifier;
			const member = isDefaultOf(parent, identifier) ? definitions[`${name}.default`] : undefined;
			const given = member ?? definitions[name] ?? name;
			// Only a call needs `(0, object.name)`, which keeps `this` undefined.
			let value = isCalled(identifier, parent) ? given : given.replace(/^\(0,(.*)\)$/, '$1');
			if (parent.type === 'Property' && parent.shorthand) value = `${name}:${value}`;
			// In code without semicolons, a leading parenthesis would continue the line before.
			if (value.startsWith('(') && laterStatements.has(start) && text[start - 1] !== ';') value = `;${value}`;
			edits.push({ start, end: member ? parent.end : identifier.end, text: value });
		},
		node(node) {
			if (node.type === 'BlockStatement' || node.type === 'StaticBlock') noteStatements(node.body);
			else if (node.type === 'SwitchCase') noteStatements(node.consequent);
		},
	});
	return editCode(code, inOrder(edits));
}

function isDefaultOf(node: Node, object: Identifier): boolean {
	if (node.type !== 'MemberExpression' || node.object !== object || node.start !== object.start) return false;
	const { property, computed } = node;
	return (property.type === 'Identifier' && !computed ? property.name : stringValue(property)) === 'default';
}

function isCalled(identifier: Identifier, parent: Node): boolean {
	if (parent.type === 'TaggedTemplateExpression') return parent.tag === identifier;
	return parent.type === 'CallExpression' && parent.callee === identifier;
}
