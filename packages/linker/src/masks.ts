import { hashContents, type TextEdit } from '@unplugin-wordpress/core';

// The second pass of a classic script imports each outside value under a mask: a name that occurs nowhere else. The
// bundler renames every use to it, so a search finds them all, and the result need not be parsed again.

const MASK_RE = /__wordpress_[\da-f]{8}_([\da-f]*)__/g;
const USE_RE = new RegExp(String.raw`(${MASK_RE.source})(\??\.default(?![\p{ID_Continue}$])|\["default"\])?`, 'gu');

export function mask(source: string, name: string): string {
	return `__wordpress_${hashContents([source], 8)}_${Buffer.from(name).toString('hex')}__`;
}

/** The name behind a mask. Any other name is returned as it is. */
export function unmask(name: string): string {
	return name.replace(MASK_RE, (_, hex: string) => Buffer.from(hex, 'hex').toString());
}

/** Does what Oxc's `define` does, if all the names are masks. The code has to end its statements with semicolons. */
export function defineMasks(text: string, definitions: Readonly<Record<string, string>>): TextEdit[] | undefined {
	if (Object.keys(definitions).some((key) => !/^(?:\.default)?$/.test(key.replace(MASK_RE, '')))) return undefined;
	return Array.from(text.matchAll(USE_RE), ({ 0: whole, 1: name = '', 3: member, index: start }) => {
		const ofDefault = member && definitions[`${name}.default`];
		return { start, end: start + (ofDefault ? whole : name).length, text: ofDefault || (definitions[name] ?? name) };
	});
}
