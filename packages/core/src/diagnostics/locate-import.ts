import { readSource } from '../files/read-text.ts';
import type { SourceLocation } from './diagnostic.ts';
import { locateOffset, wholeFile } from './location.ts';

/** Where a source file imports a request. Bundlers only know places in compiled code, so the file is searched. */
export function locateImport(importer: string, request: string): SourceLocation {
	const text = readSource(importer);
	const quoted = `["'\`]${escapeRegExp(request)}["'\`]`;
	const match = new RegExp(String.raw`(?<=(?:\bfrom|\bimport|\()\s*)${quoted}`).exec(text) ?? text.match(quoted);
	return match?.index === undefined ? wholeFile(importer) : locateOffset(importer, text, match.index);
}

export function escapeRegExp(text: string): string {
	return text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
}
