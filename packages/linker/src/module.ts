import {
	type Code,
	editCode,
	hashContents,
	inOrder,
	joinCode,
	memoised,
	type TextEdit,
} from '@unplugin-wordpress/core';
import { Bindings, importGlobal } from './bindings.ts';
import {
	type Chunk,
	chunkFile,
	type LinkContext,
	type Linker,
	stylesheetUrls,
	VERSION_LENGTH,
	versionedUrl,
} from './chunk.ts';
import { loadStylesheet } from './runtime.ts';

const quote = JSON.stringify;

const moduleFile = (chunk: Chunk): string => chunkFile(chunk, '.module.js');

/** Keeps ES chunks as modules, with cache-busting URLs, lazy stylesheets, and globals where a package is one. */
export function moduleLinker(context: LinkContext, entries: readonly Chunk[]): Linker {
	const imported = new Set(
		entries
			.flatMap((entry) => [...entry.withAllImports()])
			.flatMap((chunk) => [...chunk.staticImports, ...chunk.lazyImports]),
	);
	// Chunks may import each other in a cycle, so a version covers all that a chunk reaches, without their versions.
	const draft = memoised((chunk: Chunk) => render(chunk, context, () => '').text);
	const version = memoised((chunk: Chunk) => hashContents(Array.from(chunk.withAllImports(), draft), VERSION_LENGTH));
	const writeChunk = memoised((chunk: Chunk) => context.write(moduleFile(chunk), render(chunk, context, version)));

	return {
		link(entry) {
			const chunks = [...entry.withAllImports()].filter((chunk) => imported.has(chunk));
			chunks.forEach(writeChunk);
			if (imported.has(entry)) {
				// The page adds a query to the entry's URL, so a chunk that imported it would get a second instance.
				const url = quote(versionedUrl(entry.file, moduleFile(entry), version(entry)));
				const defaultExport = entry.syntax.exports.has('default') ? `export{default}from${url};` : '';
				context.write(entry.file, { text: `export*from${url};${defaultExport}` });
			} else {
				context.write(entry.file, render(entry, context, version));
			}
			return new Map(chunks.map((chunk) => [chunk, moduleFile(chunk)]));
		},
	};
}

function render(chunk: Chunk, context: LinkContext, version: (chunk: Chunk) => string): Code {
	const { syntax, prefix } = chunk;
	const urlOf = (other: Chunk): string => quote(versionedUrl(chunk.file, moduleFile(other), version(other)));
	const bindings = new Bindings(chunk);
	const edits: TextEdit[] = [];

	for (const { source, specifier } of syntax.imports) {
		const other = chunk.chunkAt(source);
		const external = other ? undefined : context.external(source, 'module');
		const { start, end } = specifier;
		if (external?.kind === 'global') bindings.bind(source, external.expression, true);
		else edits.push({ start, end, text: other ? urlOf(other) : quote(external?.id ?? source) });
	}

	let loader = '';
	for (const { source, start, end } of syntax.dynamicImports) {
		const other = chunk.chunkAt(source);
		const external = other ? undefined : context.external(source, 'module');
		const stylesheet = other && context.lazyStylesheet(other);
		let text = `import(${other ? urlOf(other) : quote(external?.kind === 'module' ? external.id : source)})`;
		if (external?.kind === 'global') text = importGlobal(external.expression);
		if (stylesheet) {
			loader = `function ${prefix}css(file){return(${loadStylesheet})(file,import.meta.url)}`;
			text = `Promise.all([${text},${prefix}css(${quote(stylesheetUrls(chunk.file, stylesheet))})]).then(all=>all[0])`;
		}
		edits.push({ start, end, text });
	}

	const passedOn = exportGlobals(chunk, bindings);
	const body = editCode(chunk.code, inOrder([...edits, ...bindings.edits(), ...passedOn.edits]));
	return context.finalise(joinCode([bindings.declarations() + loader, body, passedOn.code]));
}

/** A member of a global cannot be exported as it is, so a chunk that passes one on gets its exports written anew. */
function exportGlobals(chunk: Chunk, bindings: Bindings): { edits: TextEdit[]; code: string } {
	const exports = [...chunk.syntax.exports];
	if (exports.every(([, value]) => typeof value === 'string' || !bindings.has(value.source))) {
		return { edits: [], code: '' };
	}
	const statements = exports.map(([name, value], index) => {
		if (typeof value === 'string') return `export{${value} as ${quote(name)}};`;
		if (bindings.has(value.source)) {
			const local = `${chunk.prefix}x${index}`;
			return `var ${local}=${bindings.read(value)};export{${local} as ${quote(name)}};`;
		}
		return value.local === undefined ? '' : `export{${value.local} as ${quote(name)}};`;
	});
	return { edits: chunk.syntax.exportEdits, code: `\n${statements.join('')}` };
}
