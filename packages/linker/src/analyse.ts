import {
	declaredNames,
	nameOf,
	PUBLIC_PATH,
	stringValue,
	type TextEdit,
	topLevelNames,
	walkReferences,
} from '@unplugin-wordpress/core';
import type { Identifier, Node, Program } from 'estree';
import { findInitialisers, findLeadingCalls } from './initialisers.ts';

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

export interface Reference extends Span, Binding {
	/** A call must not gain a `this`, and a shorthand property must keep its key. */
	role: 'value' | 'callee' | 'shorthand';
	/** In code without semicolons, a leading parenthesis would continue the line before. */
	followsOpenStatement: boolean;
}

/** All that ties an ES module to others, with its place in the code. */
export interface ModuleSyntax {
	imports: StaticImport[];
	dynamicImports: DynamicImport[];
	references: Reference[];
	/** By exported name: a local name, or a binding that is passed on. */
	exports: Map<string, string | Binding>;
	starExports: string[];
	/** These turn the `export` statements that name no other module into plain code. */
	exportEdits: TextEdit[];
	importMetas: Span[];
	/** The uses of `__webpack_public_path__`, where it is not declared. */
	publicPaths: (Span & Pick<Reference, 'role'>)[];
	hasTopLevelAwait: boolean;
	/** It only declares functions and constants, so it makes no difference when it runs. */
	isInert: boolean;
	/** The local names of the functions that run a wrapped module. */
	initialisers: Set<string>;
	/** The imports that it calls before it does anything else. */
	leadingCalls: Binding[];
}

/** `defaultName` is an unused name, for the value of `export default`. */
export function analyseModule(program: Program, text: string, defaultName: string): ModuleSyntax {
	const syntax: ModuleSyntax = {
		imports: [],
		dynamicImports: [],
		references: [],
		exports: new Map(),
		starExports: [],
		exportEdits: [],
		importMetas: [],
		publicPaths: [],
		hasTopLevelAwait: false,
		isInert: program.body.every(isInert),
		initialisers: findInitialisers(program),
		leadingCalls: [],
	};
	const bindings = readImports(program, syntax);
	readExports(program, bindings, defaultName, syntax);
	const usesPublicPath = text.includes(PUBLIC_PATH) && !topLevelNames(program).includes(PUBLIC_PATH);
	readBody(program, text, bindings, usesPublicPath ? [PUBLIC_PATH] : [], syntax);
	syntax.leadingCalls = findLeadingCalls(program).flatMap((name) => bindings.get(name) ?? []);
	return syntax;
}

function isInert(node: Node | null | undefined): boolean {
	if (!node) return true;
	if (node.type === 'ExportNamedDeclaration') return isInert(node.declaration);
	if (node.type === 'VariableDeclaration')
		return node.declarations.every(({ id, init }) => id.type === 'Identifier' && isInert(init));
	return /^(?:ImportDeclaration|ExportAllDeclaration|Literal)$|Function/.test(node.type);
}

function readImports(program: Program, syntax: ModuleSyntax): Map<string, Binding> {
	const bindings = new Map<string, Binding>();
	for (const node of program.body) {
		if (!('source' in node) || !node.source) continue;
		const source = nameOf(node.source);
		const taken: Binding[] = [];
		syntax.imports.push({ source, start: node.start, end: node.end, specifier: node.source, bindings: taken });
		if (node.type === 'ExportAllDeclaration') taken.push({ source, name: '*' });
		if (node.type === 'ExportNamedDeclaration')
			taken.push(...node.specifiers.map(({ local }) => ({ source, name: nameOf(local) })));
		if (node.type !== 'ImportDeclaration') continue;
		for (const specifier of node.specifiers) {
			const whole = specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*';
			const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole;
			const binding = { source, name, local: specifier.local.name };
			bindings.set(binding.local, binding);
			taken.push(binding);
		}
	}
	return bindings;
}

function readExports(
	program: Program,
	bindings: Map<string, Binding>,
	defaultName: string,
	syntax: ModuleSyntax,
): void {
	for (const node of program.body) {
		if (node.type === 'ExportAllDeclaration') {
			const source = nameOf(node.source);
			if (node.exported) syntax.exports.set(nameOf(node.exported), { source, name: '*' });
			else syntax.starExports.push(source);
		} else if (node.type === 'ExportNamedDeclaration') {
			for (const name of declaredNames(node.declaration)) syntax.exports.set(name, name);
			for (const specifier of node.specifiers) {
				const name = nameOf(specifier.local);
				const binding = node.source ? { source: nameOf(node.source), name } : bindings.get(name);
				syntax.exports.set(nameOf(specifier.exported), binding ?? name);
			}
			if (!node.source)
				syntax.exportEdits.push({ start: node.start, end: node.declaration?.start ?? node.end, text: '' });
		} else if (node.type === 'ExportDefaultDeclaration') {
			const { declaration, start } = node;
			const isDeclaration = declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration';
			const name = isDeclaration ? declaration.id?.name : undefined;
			syntax.exports.set('default', name ?? defaultName);
			syntax.exportEdits.push({ start, end: start + 'export default'.length, text: name ? '' : `var ${defaultName}=` });
			if (isDeclaration && !name) syntax.exportEdits.push({ start: node.end, end: node.end, text: ';' });
		}
	}
}

function readBody(
	program: Program,
	text: string,
	bindings: Map<string, Binding>,
	globals: string[],
	syntax: ModuleSyntax,
): void {
	const laterStatements = new Set<number>();
	const noteStatements = (statements: readonly Node[]): void => {
		for (const statement of statements.slice(1)) laterStatements.add(statement.start);
	};
	noteStatements(program.body);

	walkReferences(program, text, new Set([...bindings.keys(), ...globals]), {
		keywords: ['import', 'await'],
		reference(identifier, parent) {
			const binding = bindings.get(identifier.name);
			const { start, end } = identifier;
			if (!binding) return void syntax.publicPaths.push({ start, end, role: roleOf(identifier, parent) });
			const reference = { ...binding, start, end, followsOpenStatement: laterStatements.has(start) };
			// `namespace.default` of a global is its default import, which may be the global itself.
			const isDefaultMember = binding.name === '*' && memberName(parent, identifier) === 'default';
			if (isDefaultMember) syntax.references.push({ ...reference, name: 'default', end: parent.end, role: 'value' });
			else syntax.references.push({ ...reference, role: roleOf(identifier, parent) });
		},
		node(node, inFunction) {
			if (node.type === 'BlockStatement' || node.type === 'StaticBlock') noteStatements(node.body);
			else if (node.type === 'SwitchCase') noteStatements(node.consequent);
			else if (node.type === 'MetaProperty' && node.meta.name === 'import') syntax.importMetas.push(node);
			else if (node.type === 'ImportExpression') {
				const source = stringValue(node.source);
				if (source !== undefined) syntax.dynamicImports.push({ source, start: node.start, end: node.end });
			} else if (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)) {
				syntax.hasTopLevelAwait ||= !inFunction;
			}
		},
	});
}

function memberName(node: Node, object: Identifier): string | undefined {
	if (node.type !== 'MemberExpression' || node.object !== object || node.start !== object.start) return undefined;
	return !node.computed && node.property.type === 'Identifier' ? node.property.name : stringValue(node.property);
}

function roleOf(identifier: Identifier, parent: Node): Reference['role'] {
	if (parent.type === 'CallExpression' && parent.callee === identifier) return 'callee';
	if (parent.type === 'TaggedTemplateExpression' && parent.tag === identifier) return 'callee';
	return parent.type === 'Property' && parent.shorthand ? 'shorthand' : 'value';
}
