import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import {
	blankCssComments,
	contentText,
	decodeLeniently,
	diagnoseBuild,
	type Diagnostic,
	type FileContent,
	isComment,
	isDependency,
	isFile,
	locateOffset,
	SCRIPT_RE,
	STYLESHEET_RE,
	tokeniseSource,
} from '@unplugin-wordpress/core';

const REPLACEMENT = '\uFFFD';
const IN_OUTPUT_RE = /\uFFFD|\\u?(?:fffd|FFFD)/;

/**
 * Bundlers read all code as UTF-8, and some put U+FFFD in place of other bytes without a word. The project's sources are
 * read again only if that character is in the output.
 */
export function checkSourceEncodings(
	files: Iterable<readonly [string, FileContent]>,
	inputs: () => Iterable<string>,
): Diagnostic[] {
	const isDamaged = ([file, content]: readonly [string, FileContent]): boolean =>
		/\.(?:[cm]?js|css)$/.test(file) && IN_OUTPUT_RE.test(contentText(content));
	if (![...files].some(isDamaged)) return [];
	return [...new Set(inputs())]
		.filter((file) => (SCRIPT_RE.test(file) || STYLESHEET_RE.test(file)) && !isDependency(file) && isFile(file))
		.flatMap((file) => {
			const bytes = readFileSync(file);
			if (isUtf8(bytes)) return [];
			const { text, encoding } = decodeLeniently(bytes);
			const offset = encoding.startsWith('utf-16') ? 0 : firstLostCharacter(text, file);
			if (offset < 0) return [];
			const message = 'The file is not UTF-8, so the built file has U+FFFD in place of this character.';
			return [diagnoseBuild('file/not-plain-utf8', locateOffset(file, text, offset), message, 'Save it as UTF-8.')];
		});
}

/** One in a comment, such as the © of an old library, does no harm. */
function firstLostCharacter(text: string, file: string): number {
	if (!SCRIPT_RE.test(file)) return blankCssComments(text, !file.endsWith('.css')).indexOf(REPLACEMENT);
	const token = [...tokeniseSource(text, file)].find((one) => !isComment(one) && one.value.includes(REPLACEMENT));
	return token ? text.indexOf(REPLACEMENT, token.start) : -1;
}
