import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { diagnoseBuild } from '../diagnostics/codes.ts';
import type { Diagnostic } from '../diagnostics/diagnostic.ts';
import { locateOffset, wholeFile } from '../diagnostics/location.ts';

export type Encoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be';

export interface TextFile {
	file: string;
	/** The decoded text, without a byte-order mark. */
	text: string;
	encoding: Encoding;
}

const MAX_BYTES = 10 * 1024 * 1024;
const SAVE_AS_UTF8 = 'Save the file as UTF-8.';

/** Reads a file as editors save it. What cannot be decoded for certain is reported, never guessed. */
export function readText(file: string, diagnostics: Diagnostic[]): TextFile | undefined {
	const result = readBytes(file);
	const decoded = Buffer.isBuffer(result) ? decode(file, result) : result;
	if ('text' in decoded) return decoded;
	diagnostics.push(decoded);
	return undefined;
}

/** The text of a script, a stylesheet or PHP, for searching. Whatever needs the file reports that it cannot be read. */
export function readSource(file: string): string {
	try {
		const text = readFileSync(file, 'utf8');
		return text.slice(0, 4).includes('\0') ? decodeLeniently(readFileSync(file)).text : text.replace(/^\uFEFF/, '');
	} catch {
		return '';
	}
}

/** Decodes bytes that may be cut short or be in a legacy code page. Only their ASCII is certain to be right. */
export function decodeLeniently(bytes: Buffer): { text: string; encoding: Encoding } {
	const detected = detectEncoding(bytes);
	const encoding = detected === 'utf-32' ? 'utf-8' : detected;
	return { text: new TextDecoder(encoding === 'utf-8-bom' ? 'utf-8' : encoding).decode(bytes), encoding };
}

/** PHP for the output. PHP prints a byte-order mark, and prints UTF-16 in place of running it, so both become plain UTF-8. */
export function readPhpForOutput(file: string): Buffer {
	const bytes = readFileSync(file);
	const { text, encoding } = decodeLeniently(bytes);
	if (encoding === 'utf-8') return bytes;
	return encoding === 'utf-8-bom' ? bytes.subarray(3) : Buffer.from(text);
}

/** Reports a file that WordPress reads where it lies, unless it is plain UTF-8. `utf16Effect` says what UTF-16 leads to. */
export function checkEncoding({ file, encoding }: Omit<TextFile, 'text'>, utf16Effect: string): Diagnostic[] {
	if (encoding === 'utf-8') return [];
	const message =
		encoding === 'utf-8-bom'
			? 'The file starts with a byte-order mark (BOM), which WordPress prints as a stray character.'
			: `The file is UTF-16, so ${utf16Effect}.`;
	return [diagnoseBuild('file/not-plain-utf8', wholeFile(file), message, 'Save it as UTF-8 without a BOM.')];
}

function readBytes(file: string): Buffer | Diagnostic {
	try {
		const { size } = statSync(file);
		if (size <= MAX_BYTES) return readFileSync(file);
		const message = `The file is ${(size / 1024 / 1024).toFixed(1)} MB, above the limit of 10 MB.`;
		return diagnoseBuild('file/too-large', wholeFile(file), message, 'Move embedded data to files of its own.');
	} catch (error) {
		const message = `The file cannot be read (${error instanceof Error && 'code' in error ? error.code : error}).`;
		return diagnoseBuild('file/unreadable', wholeFile(file), message, 'Check its path and its permissions.');
	}
}

function decode(file: string, bytes: Buffer): TextFile | Diagnostic {
	const encoding = detectEncoding(bytes);
	if (encoding === 'utf-32')
		return diagnoseBuild('file/encoding', wholeFile(file), 'The file is UTF-32.', SAVE_AS_UTF8);
	if (encoding === 'utf-16le' || encoding === 'utf-16be') {
		try {
			return { file, encoding, text: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
		} catch {
			return diagnoseBuild('file/encoding', wholeFile(file), 'The file is damaged UTF-16.', SAVE_AS_UTF8);
		}
	}
	const body = bytes.subarray(encoding === 'utf-8-bom' ? 3 : 0);
	const text = body.toString();
	if (isUtf8(bytes)) return { file, encoding, text };
	const { line, column } = locateOffset(file, text, firstUndecoded(text, body));
	const message = 'The file is not UTF-8. It seems to be in a legacy code page, such as Windows-1252.';
	return diagnoseBuild('file/encoding', { file, line, column }, message, SAVE_AS_UTF8);
}

/** Where decoding first lost a byte. The file may also hold replacement characters of its own. */
function firstUndecoded(text: string, bytes: Buffer): number {
	const encoded = Buffer.from(text);
	const difference = encoded.findIndex((byte, index) => byte !== bytes[index]);
	return encoded.toString('utf8', 0, difference + 1).length - 1;
}

function detectEncoding([a, b, c, d]: Buffer): Encoding | 'utf-32' {
	if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8-bom';
	if ((a === 0 && b === 0) || (c === 0 && d === 0)) return 'utf-32';
	// Without a byte-order mark, UTF-16 is recognised by the zero byte of its first ASCII character.
	if ((a === 0xff && b === 0xfe) || b === 0) return 'utf-16le';
	if ((a === 0xfe && b === 0xff) || a === 0) return 'utf-16be';
	return 'utf-8';
}
