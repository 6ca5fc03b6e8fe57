import { type PhpToken, tokenisePhp } from '@unplugin-wordpress/core';

/** Stands for each character of PHP. It is a private-use code point, so no template holds it. */
export const PHP_MARK = '\uE000';

export interface MaskedText {
	/** The text with its PHP masked. Offsets are unchanged. */
	text: string;
	/** The PHP may repeat, skip or print blocks, so the nesting that shows is not certain. */
	isDynamic: boolean;
}

/** The test that keeps a file from being requested directly. */
const GUARD_RE = /if\(!defined\(''\)\)\{?(?:exit|die)[()']*;\}?|defined\(''\)(?:\|\||or)(?:exit|die)[()']*;/g;
const PRINTS_TEXT_RE = /^(?:echo)?(?:esc_\w+|_[_exn]x?|wp_kses\w*|s?printf|get_\w+_uri|(?:gm|wp_)?date)\(/;

/** Hides the PHP of a pattern, which is never run. */
export function maskPhp(source: string): MaskedText {
	const tokens = tokenisePhp(source);
	let text = '';
	for (const { type, value, start } of tokens) if (type === 'html') text = text.padEnd(start, PHP_MARK) + value;
	const code = tokens.filter(({ type }) => type !== 'html');
	const printsBlocks = code.some(({ type, value }) => type === 'string' && value.includes('wp:'));
	return { text: text.padEnd(source.length, PHP_MARK), isDynamic: printsBlocks || !onlyPrintsText(code) };
}

function onlyPrintsText(tokens: readonly PhpToken[]): boolean {
	const code = tokens.map(({ type, value }) => (type === 'string' ? "''" : value)).join('');
	const statements = code.replaceAll(GUARD_RE, '').split(';');
	return statements.every((statement) => statement === '' || PRINTS_TEXT_RE.test(statement));
}
