/** Stands for each character of PHP. It is a private-use code point, so no template holds it. */
export const PHP_MARK = '\uE000';

export interface MaskedText {
	/** The text with its PHP masked. Offsets are unchanged. */
	text: string;
	/** The PHP may repeat, skip or print blocks, so the nesting that shows is not certain. */
	isDynamic: boolean;
}

/** The tokens inside which `?>` does not end the code, line comments, inside which it does, and `?>` itself. */
const TOKEN_RE = /['"]|\/\*|(?:\/\/|#(?!\[)).*?(?=\?>|$)|<<<[ \t]*["']?(\w+)["']?|\?>/gm;
const GUARD_RE =
	/if\s*\(\s*!\s*defined\s*\(''\)\s*\)\s*\{?\s*(?:exit|die)[\s()']*;\s*\}?|defined\s*\(''\)\s*(?:\|\||or)\s*(?:exit|die)[\s()']*;/g;
const PRINTS_TEXT_RE = /^(?:echo\b\s*)?(?:esc_\w+|_[_exn]x?|wp_kses\w*|s?printf|get_\w+_uri|(?:gm|wp_)?date)\s*\(/;

/** Hides the PHP of a pattern, which is never run. */
export function maskPhp(source: string): MaskedText {
	const opener = /<\?(?:php\b|=)/gi;
	let text = '';
	let isDynamic = false;
	for (let tag = opener.exec(source); tag; tag = opener.exec(source)) {
		const { end, code, printsBlocks } = readCode(source, opener.lastIndex);
		isDynamic ||= printsBlocks || !onlyPrintsText(code);
		text += source.slice(text.length, tag.index) + PHP_MARK.repeat(end - tag.index);
		opener.lastIndex = end;
	}
	return { text: text + source.slice(text.length), isDynamic };
}

/** Reads to the end of one stretch of PHP. Its code comes back without comments, and with empty strings. */
function readCode(source: string, start: number): { end: number; code: string; printsBlocks: boolean } {
	let code = '';
	let printsBlocks = false;
	let offset = start;
	for (;;) {
		TOKEN_RE.lastIndex = offset;
		const match = TOKEN_RE.exec(source);
		code += source.slice(offset, match?.index).replaceAll(/\s+/g, ' ');
		if (!match || match[0] === '?>') return { end: match ? match.index + 2 : source.length, code, printsBlocks };
		offset = endOfToken(source, match);
		if (/^[/#]/.test(match[0])) continue;
		code = `${code}''`;
		printsBlocks ||= source.slice(match.index, offset).includes('wp:');
	}
}

function endOfToken(source: string, { 0: token, 1: label, index }: RegExpExecArray): number {
	const after = index + token.length;
	const isQuote = token === '"' || token === "'";
	if (!isQuote && !label && token !== '/*') return after;
	const closer = new RegExp(
		isQuote ? String.raw`\\[^]|${token}` : label ? `^[ \\t]*${label}\\b` : String.raw`\*/`,
		'gm',
	);
	closer.lastIndex = after;
	for (let match = closer.exec(source); match; match = closer.exec(source)) {
		if (!match[0].startsWith('\\')) return closer.lastIndex;
	}
	return source.length;
}

function onlyPrintsText(code: string): boolean {
	const statements = code.replaceAll(" '' ", "''").replaceAll(GUARD_RE, '').split(';');
	return statements.every((statement) => statement.trim() === '' || PRINTS_TEXT_RE.test(statement.trim()));
}
