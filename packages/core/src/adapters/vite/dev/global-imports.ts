import type { ExportAllDeclaration, ExportNamedDeclaration, ImportDeclaration, Node, Program } from 'estree';
import type { TextEdit } from '../../../build/part.ts';
import { importGlobal, inOrder } from '../../rollup/link/bindings.ts';
import { forEachChild, nameOf, stringValue } from '../../rollup/link/syntax.ts';

type Statement = ImportDeclaration | ExportNamedDeclaration | ExportAllDeclaration;

const STAR_EXPORT =
	'The dev server cannot "export *" from a package that the page provides, since only the page knows its exports. Name them: export { a, b } from …';

/**
 * A module can export only names that are known beforehand, and those of a global are not. So its module has the
 * global as the default export, and these edits make importers read their names from that.
 */
export function readGlobals(
	program: Program,
	isGlobal: (specifier: string) => boolean,
	fail: (message: string, offset: number) => never,
): TextEdit[] {
	const edits: TextEdit[] = [];
	const declarations: string[] = [];

	function rewrite(node: Statement, source: string): void {
		const whole = `__global${edits.length}`;
		const exported: string[] = [];
		for (const [index, { name, local, exportedAs }] of bindingsOf(node, fail).entries()) {
			const variable = local ?? `${whole}_${index}`;
			declarations.push(`const ${variable} = ${read(whole, name)};`);
			if (exportedAs !== undefined) exported.push(`${variable} as ${JSON.stringify(exportedAs)}`);
		}
		const exports = exported.length > 0 ? ` export { ${exported.join(', ')} };` : '';
		edits.push({ start: node.start, end: node.end, text: `import ${whole} from ${JSON.stringify(source)};${exports}` });
	}

	function visit(node: Node): void {
		const source = 'source' in node && node.source ? stringValue(node.source) : undefined;
		if (!('source' in node) || source === undefined || !isGlobal(source)) return forEachChild(node, visit);
		if (node.type !== 'ImportExpression') return rewrite(node, source);
		edits.push({ start: node.end, end: node.end, text: `.then(({ default: whole }) => ${importGlobal('whole')})` });
	}

	visit(program);
	// Imports hold from the first line on, wherever they stand.
	return declarations.length > 0 ? inOrder([{ start: 0, end: 0, text: declarations.join(' ') }, ...edits]) : edits;
}

interface Binding {
	/** Nothing stands for the whole namespace. */
	name: string | undefined;
	local?: string;
	exportedAs?: string;
}

function bindingsOf(node: Statement, fail: (message: string, offset: number) => never): Binding[] {
	if (node.type === 'ExportAllDeclaration') {
		return node.exported ? [{ name: undefined, exportedAs: nameOf(node.exported) }] : fail(STAR_EXPORT, node.start);
	}
	return node.specifiers.map((specifier): Binding => {
		if (specifier.type === 'ExportSpecifier')
			return { name: nameOf(specifier.local), exportedAs: nameOf(specifier.exported) };
		const local = specifier.local.name;
		if (specifier.type === 'ImportSpecifier') return { name: nameOf(specifier.imported), local };
		return { name: specifier.type === 'ImportDefaultSpecifier' ? 'default' : undefined, local };
	});
}

/** As in a build: a global is its own default, unless it was made from a module that has one. */
function read(whole: string, name: string | undefined): string {
	if (name === undefined) return whole;
	if (name !== 'default') return `${whole}?.[${JSON.stringify(name)}]`;
	return `${whole}?.__esModule && "default" in ${whole} ? ${whole}.default : ${whole}`;
}
