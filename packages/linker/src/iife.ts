import { editCode, inOrder, joinCode, memoised, sorted, type TextEdit } from '@unplugin-wordpress/core';
import { defaultOf, exportedName } from './bindings.ts';
import type { Chunk } from './chunk.ts';
import type { LinkContext, LinkedFile } from './context.ts';
import { urlsExpression } from './function.ts';
import { executionOrder } from './order.ts';
import { keepEffects, Segment } from './segments.ts';
import { chunksLeft, LINKED, Shaker } from './shake.ts';
import { classicUrlEdits } from './url-edits.ts';
import { URLS } from './urls.ts';

// Most scripts need no runtime, and the bundler can make them whole. That spares parsing what each holds of shared code.

const quote = JSON.stringify;
/** These start the ids of the modules whose default export is a global, and the default import of one. */
const [WHOLE, DEFAULT] = ['whole:', 'default:'];

/** The variables that take the exports of an IIFE, inside its function and outside. */
const [EXPORTS, LIBRARY] = ['__wordpress_exports__', '$wlibrary'];

export function canBeIife(entry: Chunk, context: LinkContext): boolean {
	if (!context.shakesToIife || context.globalName(entry) !== undefined) return false;
	return [...entry.withStaticImports()].every((chunk) => {
		const { hasTopLevelAwait, dynamicImports, exports, starExports } = chunk.syntax;
		const sources = [...exports.values()].flatMap((value) => (typeof value === 'string' ? [] : value.source));
		const passesOnExternal = [...sources, ...starExports].some((source) => !chunk.chunkAt(source));
		return !hasTopLevelAwait && dynamicImports.length === 0 && !passesOnExternal;
	});
}

/** Returns the script of each entry. */
export function linkIifes(entries: readonly Chunk[], context: LinkContext): [Chunk, Promise<LinkedFile>][] {
	const expressionOf = (specifier: string): string => {
		if (specifier.startsWith(LINKED)) return LIBRARY;
		const external = context.external(specifier, 'classic');
		return external?.kind === 'global' ? external.expression : 'undefined';
	};
	const wholeImportsOf = memoised(wholeImports);
	const shaker = new Shaker(context, {
		edits: (chunk) => [...classicUrlEdits(chunk.syntax, chunk.file), ...wholeImportsOf(chunk).edits],
	});

	/** A statement that runs a segment, and puts any exports into `LIBRARY`. */
	async function toStatement(segment: Segment, file: string): Promise<Statement> {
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
		// Rolldown gives an IIFE no parameter for an external that only a module of re-exports imports.
		const members = new Set(segment.chunks);
		const outside = segment.chunks.flatMap((chunk) => chunk.importedValues).filter(({ chunk }) => !members.has(chunk));
		const imports = sorted(outside.map(({ chunk }) => `import${quote(LINKED + chunk.file)};`)).join('');
		const entry = { code: { text: `${modules.get(request.entry)?.code.text}${imports}` }, hasSideEffects: true };
		modules.set(request.entry, entry);
		const result = await context.shake({
			...request,
			modules,
			isPureExternal: () => false,
			iife: { name: EXPORTS, globals },
		});

		// The variables are the arguments of the call that ends the code.
		const edits = [...variables].flatMap(([id, variable]) => {
			const start = result.code.text.lastIndexOf(variable);
			return start < 0 ? [] : { start, end: start + variable.length, text: expressionOf(id) };
		});
		const code = editCode(result.code, inOrder(edits));
		const chunks = chunksLeft(segment, result);
		return {
			code: segment.exports.size > 0 ? joinCode([code, `\n${LIBRARY}=${EXPORTS};`]) : code,
			file,
			chunks,
			externals: externalsOf(segment, chunks.keys()),
		};
	}

	/** Strict mode has to end with the script, which an optimiser may join with others. */
	async function finalised(statement: Statement): Promise<Statement> {
		const { code, file } = statement;
		const urls = code.text.includes(URLS) ? `var ${URLS}=${urlsExpression(file, context)};` : '';
		const wrapped = joinCode([`(()=>{"use strict";${urls}`, code, '\n})();']);
		return { ...statement, code: await context.finalise(wrapped, file, 'classic') };
	}

	const plans = entries.map((entry) => planOf(entry, shaker, context));
	const counts = new Map<string | undefined, number>();
	for (const { library } of plans) counts.set(library?.key, (counts.get(library?.key) ?? 0) + 1);
	const libraries = new Map<string, Promise<Statement>>();

	async function link({ entry, whole, library }: Plan): Promise<LinkedFile> {
		const { file } = entry;
		const links = { file, dynamicExternals: [], lazyImports: [], imports: [], dynamicImports: [] };
		if (!library || counts.get(library.key) === 1)
			return { ...(await finalised(await toStatement(whole, file))), ...links };

		const shared = libraries.get(library.key) ?? toStatement(library.segment, file).then(finalised);
		libraries.set(library.key, shared);
		const [first, second] = await Promise.all([shared, toStatement(library.user, file).then(finalised)]);
		return {
			...links,
			code: joinCode([`(${LIBRARY}=>{`, first.code, '\n', second.code, '})();']),
			chunks: new Map([...first.chunks, ...second.chunks]),
			externals: [...first.externals, ...second.externals],
		};
	}
	return plans.map((plan) => [plan.entry, link(plan)]);
}

/** The externals of the chunks that run. An IIFE does not show those that are imported only for their effects. */
function externalsOf({ chunks, kept }: Segment, left: Iterable<Chunk>): string[] {
	const running = new Set([...kept, ...left]);
	for (const chunk of running) {
		for (const other of chunk.staticImports) if (other.hasSideEffects && chunks.includes(other)) running.add(other);
	}
	return [...running].flatMap((chunk) =>
		chunk.syntax.imports.flatMap(({ source }) => (chunk.chunkAt(source) ? [] : source)),
	);
}

type Statement = Pick<LinkedFile, 'code' | 'file' | 'chunks' | 'externals'>;

interface Plan {
	entry: Chunk;
	whole: Segment;
	/** The same as two segments: all that the entry's own chunk imports, and that chunk. */
	library?: { segment: Segment; user: Segment; key: string };
}

/** Many blocks use just the same of the shared code, which then has to be shaken and minified only once. */
function planOf(entry: Chunk, shaker: Shaker, context: LinkContext): Plan {
	const whole = new Segment(executionOrder(entry, context));
	keepEffects(entry, () => whole);
	const usesUrls = whole.chunks.some(({ syntax }) => syntax.importMetas.length + syntax.publicPaths.length > 0);
	if (context.imported.has(entry) || whole.last !== entry || usesUrls) return { entry, whole };

	const [segment, user] = [new Segment(whole.chunks.slice(0, -1)), new Segment([entry])];
	for (const chunk of whole.kept) (chunk === entry ? user : segment).keep(chunk);
	for (const value of entry.importedValues) segment.export(shaker.key(value.chunk, value.name), value);
	const files = (chunks: Iterable<Chunk>): string[] => Array.from(chunks, ({ file }) => file);
	const key = JSON.stringify([files(segment.chunks), sorted(files(segment.kept)), sorted(segment.exports.keys())]);
	return { entry, whole, library: { segment, user, key } };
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
