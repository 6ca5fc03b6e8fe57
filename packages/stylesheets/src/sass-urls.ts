import { SourceMap as Tracer } from 'node:module';
import path from 'node:path';
import {
	type Code,
	type CssUrl,
	diagnoseBuild,
	type Diagnostic,
	findUrls,
	isFile,
	locateOffset,
	readSource,
	relativePath,
	type SourceMap,
	wholeFile,
} from '@unplugin-wordpress/core';
import { encodePath, isRelativeUrl, replaceUrls, splitUrl } from './syntax.ts';

// Sass copies a `url()` as it is. wp-scripts therefore resolves it against the importing stylesheet, and Vite against
// the partial, by editing the partial's source, which breaks Sass expressions. Here both are tried after compiling.

/** Where a URL is looked for first. */
export type UrlBase = 'partial' | 'stylesheet';

export function relativeUrls(css: string): CssUrl[] {
	return findUrls(css).filter(({ text }) => isRelativeUrl(text));
}

/** The file in which each relative URL is written, by the URL's offset. */
export function traceUrls(css: string, map: SourceMap): [number, string][] {
	const tracer = new Tracer({ ...map, file: '', sourceRoot: '' });
	return relativeUrls(css).flatMap(({ start }): [number, string][] => {
		const { line, column } = locateOffset('', css, start);
		const entry = tracer.findEntry(line - 1, column - 1);
		return 'originalSource' in entry ? [[start, entry.originalSource]] : [];
	});
}

/** Makes the URLs that are relative to a partial relative to the stylesheet. */
export function rebaseUrls(
	code: Code,
	sources: { stylesheet: string; partials: readonly string[]; origins: ReadonlyMap<number, string> },
	first: UrlBase,
	diagnostics: Diagnostic[],
): Code {
	const { stylesheet, partials, origins } = sources;
	return replaceUrls(code, ({ text, start }) => {
		const origin = origins.get(start);
		if (origin === undefined) return undefined;
		const { file, suffix } = splitUrl(text);
		const from = (source: string): string => path.resolve(path.dirname(source), file);
		const bases = first === 'partial' ? [origin, stylesheet] : [stylesheet, origin];
		const [chosen, other] = [...new Set(bases.map(from))].filter(isFile);
		if (chosen !== undefined && other !== undefined && first === 'partial')
			diagnostics.push(diagnoseAmbiguous(text, origin, other));
		// The source map leads to the call of a function, and not to the partial that declares it.
		const found = chosen ?? partials.filter((one) => isFile(from(one)) && /url\(/i.test(readSource(one))).map(from)[0];
		if (found === undefined || found === from(stylesheet)) return undefined;
		return encodePath(relativePath(path.dirname(stylesheet), found)) + suffix;
	});
}

function diagnoseAmbiguous(url: string, partial: string, other: string): Diagnostic {
	const fromPartial = relativePath(path.dirname(partial), other);
	const message = `url(${url}) names the file beside this partial. Under wp-scripts it would name ${fromPartial}.`;
	const hint = 'Rename or remove the file that is not meant.';
	return diagnoseBuild('build/stylesheet', locateUrl(url, partial), message, hint);
}

/** The first place at which a source has the URL as it is, or else the source as a whole. */
export function locateUrl(url: string, file: string): ReturnType<typeof wholeFile> {
	const source = readSource(file);
	const offset = source.indexOf(url);
	return offset < 0 ? wholeFile(file) : locateOffset(file, source, offset);
}
