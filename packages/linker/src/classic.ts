import { type Code, editCode, hashContents, inOrder, joinCode, memoised } from '@unplugin-wordpress/core';
import { Bindings, importGlobal } from './bindings.ts';
import {
	type Chunk,
	chunkFile,
	type LinkContext,
	type Linker,
	outDirUrl,
	relativeUrl,
	stylesheetUrls,
	VERSION_LENGTH,
	versionedUrl,
} from './chunk.ts';
import { addLazyLoading, addUrls, createLink } from './runtime.ts';

const quote = JSON.stringify;

/**
 * Makes self-contained classic scripts of ES chunks, since the bundlers cannot build several IIFEs in one
 * pass. Each chunk becomes a function, once; an entry is the functions that it needs, and a small runtime.
 */
export function classicLinker(context: LinkContext): Linker {
	const factory = memoised((chunk: Chunk) => toFunction(chunk, context, true));

	const lazyFile = memoised((chunk: Chunk) => {
		const file = chunkFile(chunk, '.js');
		const code = joinCode([`document.currentScript.defineChunk(${quote(chunk.file)},`, factory(chunk), ');']);
		context.write(file, code);
		return { file, version: hashContents([code.text], VERSION_LENGTH) };
	});

	/** What has to be fetched before each lazy chunk can run. */
	function lazyTable(entry: Chunk, inlined: ReadonlySet<Chunk>, targets: ReadonlySet<Chunk>): string {
		const rows = Array.from(targets, (target) => {
			const scripts = [...target.withStaticImports()].filter((chunk) => !inlined.has(chunk)).map(lazyFile);
			const urls = scripts.map(({ file, version }) => versionedUrl(entry.file, file, version));
			const stylesheet = context.lazyStylesheet(target);
			return [target.file, stylesheet ? [...urls, stylesheetUrls(entry.file, stylesheet)] : urls];
		});
		return quote(Object.fromEntries(rows));
	}

	return {
		link(entry) {
			const inlined = entry.withStaticImports();
			const all = [...entry.withAllImports()];
			const targets = new Set(all.flatMap((chunk) => chunk.lazyImports));
			const needsUrls = targets.size > 0 || all.some((chunk) => chunk.syntax.importMetas.length > 0);

			const global = context.globalName(entry);

			if (all.length === 1 && !needsUrls && global === undefined) {
				context.write(entry.file, joinCode(['(', toFunction(entry, context, false), ')();']));
				return new Map();
			}
			// The functions are arguments, so that the runtime's names cannot shadow a global that they use.
			const code = joinCode([
				`(chunks=>{const link=(${createLink})(chunks);`,
				needsUrls ? `(${addUrls})(link,${quote(outDirUrl(entry.file))});` : '',
				targets.size > 0 ? `(${addLazyLoading})(link,${lazyTable(entry, inlined, targets)});` : '',
				global === undefined ? '' : `window[${quote(global)}]=`,
				`link(${quote(entry.file)})})({`,
				...[...inlined].flatMap((chunk) => [`\n${quote(chunk.file)}:`, factory(chunk), ',']),
				'});',
			]);
			context.write(entry.file, code);
			return new Map(all.filter((chunk) => !inlined.has(chunk)).map((chunk) => [chunk, lazyFile(chunk).file]));
		},
	};
}

function isAsync(chunk: Chunk): boolean {
	return [...chunk.withStaticImports()].some(({ syntax }) => syntax.hasTopLevelAwait);
}

/** The chunk as an arrow function. One that stands alone needs no runtime, and has nobody to export to. */
function toFunction(chunk: Chunk, context: LinkContext, isLinked: boolean): Code {
	const { syntax, prefix } = chunk;
	const [link, define] = [`${prefix}l`, `${prefix}e`];
	const bindings = new Bindings(chunk);

	for (const source of context.orderedImports(chunk)) {
		const other = chunk.chunkAt(source);
		const external = other ? undefined : context.external(source, 'classic');
		if (other) bindings.bind(source, `${isAsync(other) ? `await ${link}.wait` : link}(${quote(other.file)})`, false);
		// A classic script cannot import a module. The build fails over that, so the value never matters.
		else bindings.bind(source, external?.kind === 'global' ? external.expression : 'undefined', true);
	}

	const importLazily = (source: string): string => {
		const other = chunk.chunkAt(source);
		if (other) return `${link}.import(${quote(other.file)})`;
		const external = context.external(source, 'classic');
		return external?.kind === 'global' ? importGlobal(external.expression) : `import(${quote(external?.id ?? source)})`;
	};
	const importMeta = `Object({url:${link}.url(${link}.root+${quote(relativeUrl('.', chunk.file))})})`;
	const edits = inOrder([
		...bindings.edits(),
		...syntax.exportEdits,
		...syntax.dynamicImports.map(({ source, start, end }) => ({ start, end, text: importLazily(source) })),
		...syntax.importMetas.map(({ start, end }) => ({ start, end, text: importMeta })),
	]);

	const [getters, stars] = isLinked ? exportsOf(chunk, bindings, define) : ['', ''];
	const signature = `${isAsync(chunk) ? 'async' : ''}(${isLinked ? `${link},${define}` : ''})`;
	const head = `${signature}=>{"use strict";${getters}${bindings.declarations()}${stars}`;
	return context.finalise(joinCode([head, editCode(chunk.code, edits), '\n}']));
}

/** The code that offers a chunk's exports: before its imports run and, for `export *`, after. */
function exportsOf(chunk: Chunk, bindings: Bindings, define: string): [before: string, after: string] {
	const getters = Array.from(chunk.syntax.exports, ([name, value]) => {
		return `get ${quote(name)}(){return ${typeof value === 'string' ? value : bindings.read(value)}}`;
	});
	const stars = chunk.syntax.starExports.map((source) => {
		const all = bindings.read({ source, name: '*' });
		const passOn = `Object.defineProperty(${define},k,{enumerable:true,get:()=>${all}[k]})`;
		return `for(const k in ${all})k==="default"||k in ${define}||${passOn};`;
	});
	return [`${define}=${define}({${getters.join(',')}});`, stars.join('')];
}
