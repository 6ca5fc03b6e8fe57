import { editCode, inOrder, joinCode, memoised, type TextEdit } from '@unplugin-wordpress/core';
import { defaultOf, exportedName } from './bindings.ts';
import type { Chunk } from './chunk.ts';
import type { LinkContext, LinkedFile } from './context.ts';
import { urlsExpression } from './function.ts';
import { executionOrder } from './order.ts';
import { keepEffects, Segment } from './segments.ts';
import { chunksLeft, Shaker } from './shake.ts';
import { classicUrlEdits } from './url-edits.ts';
import { URLS } from './urls.ts';

// Most scripts need no runtime, and the bundler can make them whole. That spares parsing what each holds of shared code.

const quote = JSON.stringify;
/** These start the ids of the modules whose default export is a global, and the default import of one. */
const [WHOLE, DEFAULT] = ['whole:', 'default:'];

export function canBeIife(entry: Chunk, context: LinkContext): boolean {
	if (!context.shakesToIife || context.globalName(entry) !== undefined) return false;
	return [...entry.withStaticImports()].every((chunk) => {
		const { hasTopLevelAwait, dynamicImports, imports } = chunk.syntax;
		const passesOnExternal = imports.some(
			({ source, bindings }) => !chunk.chunkAt(source) && bindings.some(({ local }) => local === undefined),
		);
		return !hasTopLevelAwait && dynamicImports.length === 0 && !passesOnExternal;
	});
}

export function iifeLinker(context: LinkContext): (entry: Chunk) => Promise<LinkedFile> {
	const expressionOf = (specifier: string): string => {
		const external = context.external(specifier, 'classic');
		return external?.kind === 'global' ? external.expression : 'undefined';
	};
	const wholeImportsOf = memoised(wholeImports);
	const shaker = new Shaker(context, {
		edits: (chunk) => [...classicUrlEdits(chunk.syntax, chunk.file), ...wholeImportsOf(chunk).edits],
	});

	return async (entry) => {
		const segment = new Segment(executionOrder(entry, context));
		keepEffects(entry, () => segment);
		const request = shaker.request(segment);
		const modules = new Map(request.modules);
		for (const source of segment.chunks.flatMap((chunk) => wholeImportsOf(chunk).sources)) {
			const add = (id: string, text: string): unknown => modules.set(id, { code: { text }, hasSideEffects: false });
			add(WHOLE + source, `export default(${expressionOf(source)});`);
			add(DEFAULT + source, `import global from${quote(WHOLE + source)};export default ${defaultOf('global')};`);
		}
		const variables = new Map<string, string>();
		const globals = (id: string): string => {
			if (!variables.has(id)) variables.set(id, `__wordpress_global_${variables.size}__`);
			return variables.get(id) ?? id;
		};
		const result = await context.shake({ ...request, modules, globals });

		// The variables are the arguments of the call that ends the script.
		const edits = [...variables].flatMap(([id, variable]) => {
			const start = result.code.text.lastIndexOf(variable);
			return start < 0 ? [] : { start, end: start + variable.length, text: expressionOf(id) };
		});
		let code = editCode(result.code, inOrder(edits));
		if (code.text.includes(URLS))
			code = joinCode([`(${URLS}=>{`, code, `\n})(${urlsExpression(entry.file, context)});`]);
		return {
			file: entry.file,
			code: await context.finalise(code, entry.file, 'classic'),
			chunks: chunksLeft(segment, result),
			externals: result.imports,
			dynamicExternals: [],
			lazyImports: [],
			imports: [],
			dynamicImports: [],
		};
	};
}

/** The bundler would copy a global for a default or namespace import, so those are taken from modules of our own. */
function wholeImports(chunk: Chunk): { edits: TextEdit[]; sources: string[] } {
	const { imports, references } = chunk.syntax;
	const isWhole = ({ name }: { name: string }): boolean => name === '*' || name === 'default';
	const found = imports.filter(({ source, bindings }) => !chunk.chunkAt(source) && bindings.some(isWhole));
	const edits = found.flatMap(({ source, bindings, start, end }, index) => {
		const fallback = `${chunk.prefix}d${index}`;
		const statements = bindings.map(({ name, local }) => {
			if (!isWhole({ name })) return `import{${exportedName(name)} as ${local}}from${quote(source)};`;
			return `import ${local} from${quote((name === '*' ? WHOLE : DEFAULT) + source)};`;
		});
		const text = `import${quote(source)};import ${fallback} from${quote(DEFAULT + source)};${statements.join('')}`;
		const namespaces = bindings.flatMap(({ name, local }) => (name === '*' ? [local] : []));
		const members = references.filter(({ name, local }) => name === 'default' && namespaces.includes(local));
		return [
			{ start, end, text },
			...members.map((member) => ({ start: member.start, end: member.end, text: fallback })),
		];
	});
	return { edits, sources: found.map(({ source }) => source) };
}
