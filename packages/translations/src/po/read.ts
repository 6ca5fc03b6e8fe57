import { isUtf8 } from 'node:buffer';
import {
	decodeLeniently,
	type Diagnostic,
	locateOffset,
	memoisedByText,
	readIfThere,
	wholeFile,
} from '@unplugin-wordpress/core';
import { type GetTextTranslation, po } from 'gettext-parser';
import { diagnose } from '../codes.ts';

export interface Catalog {
	/** The `Plural-Forms` header, in the one spelling that WordPress reads in PHP and in scripts. */
	pluralForms: string;
	/** The entries that have a translation, by `messageKey()`. As for WP-CLI, a fuzzy one counts. */
	entries: ReadonlyMap<string, GetTextTranslation>;
	diagnostics: readonly Diagnostic[];
}

const ENGLISH_PLURALS = 'nplurals=2; plural=(n != 1);';
const PLURAL_FORMS_RE = /^nplurals\s*=\s*(\d+)\s*;\s*plural\s*=\s*([n\d\s()<>=!&|?:%]+?)[\s;]*$/;
/** Splits before the empty line that precedes an entry. */
const ENTRY_START_RE = /(?=\n\s*\n(?:#|msgctxt\s|msgid\s))/;
const COMMENT_RE = /(?<=^|\n)\s*#[^\n]*/g;
const GOOD_LINE_RE = /^\s*(?:msg(?:ctxt|id|id_plural|str(?:\[\d+\])?)\s*(?="))?(?:"(?:[^"\\]|\\.)*"\s*)*(?:#.*)?$/s;
/** Valid entries, with one quote in place of each string, and without comments or white space. */
const OUTLINE_RE = /^(?:(?:msgctxt"+)?msgid"+(?:msgid_plural"+)?(?:msgstr"+|(?:msgstr\[\d+\]"+)+))*$/;

/** Matches a run of bytes in octal or hex, which may go on in the next string, or any other escape. */
const ESCAPE_RE = /((?:\\(?:[0-7]{1,3}|x[\da-fA-F]+)(?:"\s*"(?=\\))?)+)|\\([^"\\nrt])|\\./g;
const CONTROLS: Readonly<Record<string, string>> = { a: '\x07', b: '\b', f: '\f', v: '\v' };

/** The key by which WordPress looks a text up. */
export function messageKey(text: string, context: string | undefined): string {
	return context ? `${context}\u0004${text}` : text;
}

/** Reads a .po file in any charset. A broken entry is reported and left out, and the others are kept. */
export function readCatalog(file: string): Catalog {
	const text = decode(file);
	return typeof text === 'string'
		? parse(file, text.replace(/\r\n?/g, '\n'))
		: { pluralForms: ENGLISH_PLURALS, entries: new Map(), diagnostics: [text] };
}

function decode(file: string): string | Diagnostic {
	const bytes = readIfThere(file);
	if (!bytes)
		return diagnose('translations/broken-po', wholeFile(file), 'The file cannot be read.', 'Check its permissions.');
	const { text, encoding } = decodeLeniently(bytes);
	const decoded = encoding.startsWith('utf-16') ? text : decodeBytes(bytes, charsetOf(text));
	if (decoded !== undefined) return decoded;
	const message = `The text is not in the charset of the file's header, ${charsetOf(text)}, so the file is left out.`;
	const location = locateOffset(file, text, text.indexOf('\uFFFD'));
	return diagnose('translations/broken-po', location, message, 'Save the file as UTF-8.');
}

function charsetOf(text: string): string {
	return /charset=([\w-]+)/i.exec(text)?.[1] ?? 'UTF-8';
}

function decodeBytes(bytes: Buffer, charset: string): string | undefined {
	try {
		// Editors often convert a file to UTF-8 and leave its header as it was.
		const decoder = new TextDecoder(isUtf8(bytes) ? 'UTF-8' : charset, { fatal: true });
		// Without `stream`, some versions of Node decode Windows-1252 as ISO-8859-1, and lose "€" and curly quotes.
		return decoder.decode(bytes, { stream: true }) + decoder.decode();
	} catch {
		return undefined;
	}
}

/**
 * Decodes the escapes that gettext-parser does not know, as `msgfmt` does. One that `msgfmt` would refuse keeps its
 * backslash, as with WP-CLI.
 */
function decodeEscapes(code: string, charset: string): string {
	return code.replace(ESCAPE_RE, (escape, run?: string, letter?: string) => {
		if (run === undefined) return letter === undefined ? escape : (CONTROLS[letter] ?? `\\${escape}`);
		const numbers = Array.from(run.matchAll(/\\(x?)(\w+)/g), ([, x, digits = '']) => parseInt(digits, x ? 16 : 8));
		const text = decodeBytes(Buffer.from(numbers), charset) ?? run.replace(/["\s]/g, '');
		return text.replace(/["\\\n\r]/g, (character) => JSON.stringify(character).slice(1, -1));
	});
}

// gettext-parser gives no reliable line for an error, and stops at the first. So it gets one entry at a time.
const parse = memoisedByText((file, text): Catalog => {
	const entries = new Map<string, GetTextTranslation>();
	const diagnostics: Diagnostic[] = [];
	const charset = charsetOf(text);
	let [pluralForms, end] = [ENGLISH_PLURALS, 0];
	for (const source of text.split(ENTRY_START_RE)) {
		const start = end;
		end += source.length;
		const parsed = parseEntries(source, charset);
		if ('problem' in parsed) {
			const location = locateOffset(file, text, start + parsed.offset);
			const message = `${parsed.problem}, so its entry stays untranslated.`;
			const hint = String.raw`Write msgid "Text" and msgstr "Translation", each on a line, with \" for a quote inside.`;
			diagnostics.push(diagnose('translations/broken-po', location, message, hint));
			continue;
		}
		const header = parsed.headers?.['Plural-Forms'];
		const [, count, formula] = PLURAL_FORMS_RE.exec(header ?? '') ?? [];
		if (formula && isFormula(formula.replace(/\d+/g, 'n').replace(/\s/g, ''))) {
			pluralForms = `nplurals=${count}; plural=${formula};`;
		} else if (header && /^msgstr\[\d+\]\s*"[^"]/m.test(text)) {
			const location = locateOffset(file, text, text.search(/plural-forms/i));
			const message = 'WordPress cannot read the "Plural-Forms" header, so plurals are chosen as in English.';
			diagnostics.push(diagnose('translations/broken-po', location, message, `Write it like "${ENGLISH_PLURALS}".`));
		}
		for (const entry of parsed.entries) {
			const key = messageKey(entry.msgid, entry.msgctxt);
			if (entry.msgid !== '' && entry.msgstr.some(Boolean) && !entries.has(key)) entries.set(key, entry);
		}
	}
	return { pluralForms, entries, diagnostics };
});

/** `Plural_Forms::get()` throws on the site for an incomplete formula. Here `n` stands for each number too. */
function isFormula(outline: string): boolean {
	const reduced = outline.replace(/\(n\)|n(?:[=!<>]=|[<>%]|&&|\|\||\?n:)n/g, 'n');
	return reduced === outline ? outline === 'n' : isFormula(reduced);
}

function parseEntries(
	source: string,
	charset: string,
):
	| { entries: GetTextTranslation[]; headers: Record<string, string> | undefined }
	| { problem: string; offset: number } {
	const badLine = [...source.matchAll(/[^\n]+/g)].find(([line]) => !GOOD_LINE_RE.test(line));
	if (badLine) return { problem: 'This line is not valid in a .po file', offset: badLine.index };
	// Comments are most of a file, and the slowest part to parse. Obsolete entries are comments too.
	const code = source.replace(COMMENT_RE, '');
	if (!OUTLINE_RE.test(code.replace(/"(?:[^"\\]|\\.)*(")|#.*|\s/g, '$1')))
		return { problem: 'A msgid and its msgstr do not pair up here', offset: source.search(/^[ \t]*["m]/m) };
	const { headers, translations: byContext } = po.parse(decodeEscapes(code, charset));
	return { headers, entries: Object.values(byContext).flatMap((byText) => Object.values(byText)) };
}
