/** A stylesheet with spaces in place of its comments, so that offsets stay. Only Sass and Less have `//` comments. */
export function blankCssComments(text: string, hasLineComments: boolean): string {
	const token = /url\([^"')]*\)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\/\*[^]*?(?:\*\/|$)|\/\//g;
	let [result, position] = ['', 0];
	for (let match = token.exec(text); match; match = token.exec(text)) {
		if (match[0] === '//' && hasLineComments) token.lastIndex = text.indexOf('\n', match.index) + 1 || text.length;
		else if (!match[0].startsWith('/*')) continue;
		result += text.slice(position, match.index) + ' '.repeat(token.lastIndex - match.index);
		position = token.lastIndex;
	}
	return result + text.slice(position);
}

/** A preset's variable that some CSS reads without a fallback. */
export interface PresetUse {
	kind: string;
	slug: string;
	offset: number;
}

/** Finds each `var(--wp--preset--KIND--SLUG)` in CSS without comments. One in a string is only text. */
export function findPresetUses(css: string): PresetUse[] {
	if (!css.includes('--wp--preset--')) return [];
	const token = /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\bvar\(\s*--wp--preset--([a-z]+(?:-[a-z]+)*)--([\w-]+)\s*\)/gi;
	return [...css.matchAll(token)].flatMap(({ 1: kind, 2: slug, index }) =>
		kind && slug ? [{ kind, slug, offset: index }] : [],
	);
}
