import { type Code, type FileContent, type TextEdit, toSourceMap, withoutQuery } from '@unplugin-wordpress/core';
import type { AssetInfo, Chunk, Compilation, Compiler, Module, sources } from 'webpack';

export const SCRIPT_ASSET_RE: RegExp = /(?<!\.hot-update)\.[cm]?js(?:\?|$)/;
export const STYLE_ASSET_RE: RegExp = /\.css(?:\?|$)/;

export function usesEval({ options }: Compiler): boolean {
	return JSON.stringify(options.devtool ?? '').includes('eval');
}

export function assetNames(compilation: Compilation, kind: RegExp): string[] {
	return Object.keys(compilation.assets).filter((name) => kind.test(name));
}

export function filesOf(chunks: Iterable<Chunk>, kind: RegExp): string[] {
	return [...chunks].flatMap(({ files }) => [...files]).filter((name) => kind.test(name));
}

export function insertAt(offset: number, text: string): TextEdit {
	return { start: offset, end: offset, text };
}

export function textOf(compilation: Compilation, name: string): string {
	return compilation.assets[name]?.source().toString() ?? '';
}

/** Edits an asset, and keeps its source map true. */
export function editAsset(
	compilation: Compilation,
	name: string,
	editsOf: (text: string) => readonly TextEdit[],
): void {
	const source = compilation.assets[name];
	const edits = source ? editsOf(source.source().toString()) : [];
	if (!source || edits.length === 0) return;
	const edited = new compilation.compiler.webpack.sources.ReplaceSource(source);
	for (const { start, end, text } of edits) {
		if (start === end) edited.insert(start, text);
		else edited.replace(start, end - 1, text);
	}
	compilation.updateAsset(name, edited);
}

export function readCode(compilation: Compilation, name: string): Code {
	const source = compilation.getAsset(name)?.source;
	const text = source?.source().toString() ?? '';
	const map = compilation.options.devtool ? source?.map() : undefined;
	return map ? { text, map: toSourceMap(map) } : { text };
}

/** Adds an asset, or replaces the content of one. */
export function writeAsset(
	compilation: Compilation,
	name: string,
	content: Code | FileContent,
	info?: AssetInfo,
): void {
	putAsset(compilation, name, toSource(compilation, name, content), info);
}

export function putAsset(compilation: Compilation, name: string, source: sources.Source, info?: AssetInfo): void {
	if (name in compilation.assets) compilation.updateAsset(name, source, info && ((old) => ({ ...old, ...info })));
	else compilation.emitAsset(name, source, info);
}

export function toSource(compilation: Compilation, name: string, content: Code | FileContent): sources.Source {
	const { RawSource, SourceMapSource } = compilation.compiler.webpack.sources;
	if (typeof content === 'string') return new RawSource(content);
	if (content instanceof Uint8Array) return new RawSource(Buffer.from(content));
	return content.map
		? new SourceMapSource(content.text, name, { ...content.map, file: name })
		: new RawSource(content.text);
}

export function runtimesOf({ runtime }: Chunk): string[] {
	return typeof runtime === 'string' ? [runtime] : [...(runtime ?? [])].sort();
}

export function modulesOf(compilation: Compilation, chunk: Chunk): Module[] {
	return [...compilation.chunkGraph.getChunkModulesIterable(chunk)];
}

/** Each import asks for its module's file, and on Rspack each question crosses into native code. */
const files = new WeakMap<Module, string | undefined>();

export function fileOf(module: Module): string | undefined {
	if (!files.has(module)) {
		const name = module.nameForCondition();
		// The bundlers escape each `#` of a path. See `escapePath()`.
		files.set(module, name ? withoutQuery(name.replaceAll('\0#', '#').replaceAll('\u200b#', '#')) : undefined);
	}
	return files.get(module);
}
