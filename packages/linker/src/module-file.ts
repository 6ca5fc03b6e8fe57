import { type Code, globalIn, joinCode, type TextEdit } from '@unplugin-wordpress/core';
import { Bindings, exportedName } from './bindings.ts';
import type { Chunk } from './chunk.ts';
import { type Contents, joinContents, type LinkContext } from './context.ts';
import type { EsModule } from './es-module.ts';
import { declarePublicPath, importExternal } from './function.ts';
import { loadStylesheet } from './runtime.ts';
import type { Segment } from './segments.ts';
import { chunkFile, relativeUrl } from './urls.ts';

const quote = JSON.stringify;

/** A file of a script module. Its code depends on the versions of the files that it imports. */
export interface ModuleFile {
	file: string;
	contents: Contents;
	/** The files that it imports statically, in their order. */
	imports(): readonly ModuleFile[];
	/** The files that it gives to `import()`. */
	lazy(): readonly ModuleFile[];
	/** `urlOf` gives a string literal. */
	render(urlOf: (other: ModuleFile) => string): Code;
}

export const NO_CONTENTS: Contents = joinContents([]);

export function moduleFile({ last }: Segment): string {
	return chunkFile(last, '.module.js');
}

interface NativeModule extends Omit<ModuleFile, 'render'> {
	module: EsModule;
	fileAt(specifier: string): { file: ModuleFile; chunk: Chunk } | undefined;
}

/** Keeps an ES module as one, with cache-busting URLs, lazy stylesheets, and globals where a package is one. */
export function nativeModule(options: NativeModule, context: LinkContext): ModuleFile {
	const { module, file, fileAt } = options;
	const { syntax, code } = module;
	const render: ModuleFile['render'] = (urlOf) => {
		const bindings = new Bindings(module, context);
		const edits: TextEdit[] = [];
		// The imports of other files go to the end, in the order in which those have to run.
		const statements = new Map(options.imports().map((other): [ModuleFile, string[]] => [other, []]));
		for (const { source, specifier, start, end } of syntax.imports) {
			const other = fileAt(source)?.file;
			const external = other ? undefined : context.external(source, 'module');
			if (other) {
				statements.get(other)?.push(`${code.text.slice(start, specifier.start)}${urlOf(other)};`);
				edits.push({ start, end, text: '' });
			} else if (external?.kind === 'global') bindings.bindGlobal(source, globalIn('module', external.expression));
			else edits.push({ start: specifier.start, end: specifier.end, text: quote(external?.id ?? source) });
		}
		for (const { source, start, end } of syntax.dynamicImports) {
			const target = fileAt(source);
			const text = target
				? importChunk(urlOf(target.file), target.chunk, file, context)
				: importExternal(source, 'module', context);
			edits.push({ start, end, text });
		}

		const passedOn = exportGlobals(module, bindings);
		const body = bindings.rewrite([...edits, ...passedOn.edits], declarePublicPath(bindings, file, context));
		const imports = Array.from(statements, ([other, own]) => own.join('') || `import${urlOf(other)};`);
		const head = bindings.declarationsFor(passedOn.code, body.text);
		return joinCode([head, body, passedOn.code, imports.length > 0 ? `\n;${imports.join('')}` : '']);
	};
	return { ...options, render };
}

/**
 * An `import()` of a lazy chunk, which also waits for its stylesheet. `url` is a string literal. The Interactivity
 * router would resolve a relative one against the page. With `import.meta`, it leaves the module to a full page load.
 */
export function importChunk(url: string, target: Chunk, file: string, context: LinkContext): string {
	const expression = `import(new URL(${url},import.meta.url))`;
	const stylesheet = context.lazyStylesheet(target);
	if (!stylesheet) return expression;
	const urls = [stylesheet.file, stylesheet.rtlFile].map((to) => `${relativeUrl(file, to)}?ver=${stylesheet.version}`);
	return `Promise.all([${expression},(${loadStylesheet})(${quote(urls)},import.meta.url)]).then(all=>all[0])`;
}

/** A member of a global cannot be exported as it is, so a module that passes one on gets its exports written anew. */
function exportGlobals({ syntax, prefix }: EsModule, bindings: Bindings): { edits: TextEdit[]; code: string } {
	const exports = [...syntax.exports];
	if (exports.every(([, value]) => typeof value === 'string' || !bindings.has(value.source))) {
		return { edits: [], code: '' };
	}
	const statements = exports.map(([name, value], index) => {
		if (typeof value === 'string') return `export{${value} as ${exportedName(name)}};`;
		if (bindings.has(value.source)) {
			const local = `${prefix}x${index}`;
			return `var ${local}=${bindings.read(value)};export{${local} as ${exportedName(name)}};`;
		}
		return value.local === undefined ? '' : `export{${value.local} as ${exportedName(name)}};`;
	});
	return { edits: syntax.exportEdits, code: `\n;${statements.join('')}` };
}
