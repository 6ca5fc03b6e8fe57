const BREAKS = String.raw`\0-\x2f\x3a-\x40\x5b-\x60\x7b-\xbf\u1680\u180e\u2000-\u206f\u3000\ufeff`;
const LOWERS = String.raw`a-z\xdf-\xf6\xf8-\xff`;
const UPPERS = String.raw`A-Z\xc0-\xd6\xd8-\xde`;
/** Letters beyond Latin-1 count as either case. */
const NOT_UPPER = String.raw`[^${BREAKS}\p{Nd}${UPPERS}]`;
const NOT_LOWER = String.raw`[^${BREAKS}\p{Nd}${LOWERS}]`;
const WORD_END = String.raw`(?![\p{L}\p{N}])`;

const WORD_RE = new RegExp(
	[
		`[${UPPERS}]?[${LOWERS}]+(?=[${BREAKS}${UPPERS}]|$)`,
		`${NOT_LOWER}+(?=[${BREAKS}]|[${UPPERS}]${NOT_UPPER}|$)`,
		`[${UPPERS}]?${NOT_UPPER}+`,
		`[${UPPERS}]+`,
		String.raw`\d*(?:1ST|2ND|3RD|[04-9]TH)(?:${WORD_END}|(?=[a-z]))`,
		String.raw`\d*(?:1st|2nd|3rd|[04-9]th)(?:${WORD_END}|(?=[A-Z]))`,
		String.raw`\p{Nd}+`,
	].join('|'),
	'gu',
);
const SETTLED_RE = /^(?:[a-z]+|\d+)(?:-(?:[a-z]+|\d+)){0,20}$/;

/** The name that WordPress makes of a slug or key: `2xl` gives `2-xl`, and `cardShadow` gives `card-shadow`. */
export function kebabCase(text: string): string {
	if (SETTLED_RE.test(text)) return text;
	const words = text.replaceAll("'", '').match(WORD_RE) ?? [];
	return words.join('-').replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}
