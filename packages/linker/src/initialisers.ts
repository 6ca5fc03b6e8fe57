import type { Node, Program } from 'estree';

// Rolldown wraps a CommonJS module, and an ES module that is given to `require()`, in a function. The importer calls
// that function at the top of its own code, which in another chunk is after all of its other imports have run.

const WRAPPER_RE = /^__(?:commonJS|esm)/;
const NAMESPACE_RE = /^__exportAll/;
const INTEROP_RE = /^__toESM/;

/** The names in `var require_x = __commonJS(…)`. */
export function findInitialisers(program: Program): Set<string> {
	const declarators = program.body.flatMap((node) => (node.type === 'VariableDeclaration' ? node.declarations : []));
	return new Set(
		declarators.flatMap(({ id, init }) => (id.type === 'Identifier' && WRAPPER_RE.test(calleeOf(init)) ? id.name : [])),
	);
}

/** The names in the statements `require_x();` and `var import_x = __toESM(require_x());` that open a module. */
export function findLeadingCalls(program: Program): string[] {
	const names: string[] = [];
	for (const node of program.body) {
		if (node.type === 'ImportDeclaration') continue;
		const [declarator] = node.type === 'VariableDeclaration' ? node.declarations : [];
		// The module's own namespace object comes first.
		if (NAMESPACE_RE.test(calleeOf(declarator?.init))) continue;
		const isImport = declarator?.id.type === 'Identifier' && declarator.id.name.startsWith('import_');
		const value = node.type === 'ExpressionStatement' ? node.expression : isImport ? declarator.init : undefined;
		const call = value?.type === 'CallExpression' && INTEROP_RE.test(calleeOf(value)) ? value.arguments[0] : value;
		if (call?.type !== 'CallExpression' || call.arguments.length > 0 || !/^(?:require|init)_/.test(calleeOf(call)))
			break;
		names.push(calleeOf(call));
	}
	return names;
}

function calleeOf(node: Node | null | undefined): string {
	return node?.type === 'CallExpression' && node.callee.type === 'Identifier' ? node.callee.name : '';
}
