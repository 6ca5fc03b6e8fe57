import { isFile, readText } from '@unplugin-wordpress/core';

/** WordPress looks for headers this far into a file. */
const HEADER_LENGTH = 8192;

/** The value of a header such as `Slug: acme/hero`, unless it is missing or empty. */
export function headerIn(text: string, name: string): string | undefined {
	const line = new RegExp(String.raw`^(?:[ \t]*<\?(?:php)?)?[ \t/*#@]*${name}:(.*)$`, 'im');
	const value = line.exec(text.slice(0, HEADER_LENGTH))?.[1];
	return value?.replace(/(?:\*\/|\?>).*/, '').trim() || undefined;
}

/** A file that is read only for clues. Its faults are for whatever builds or checks it to report. */
export function readQuietly(file: string): string {
	return (isFile(file) ? readText(file, [])?.text : undefined) ?? '';
}
