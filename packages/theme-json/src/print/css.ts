import type { FontFace } from '../rules/font-faces.ts';
import type { Declaration, Rule } from '../rules/rule.ts';

const TAG_RE = /<(script|style)[^>]*>[^]*?<\/\1>|<(?!\s)[^>]*>?/gi;

/** Prints rules in WordPress's own spelling. Matches `WP_Theme_JSON::to_ruleset()`. */
export function printRules(rules: readonly Rule[]): string {
	let css = '';
	for (const rule of rules) {
		if (rule.kind === 'media') css += `@media ${rule.query}{${printRules(rule.rules)}}`;
		else if (rule.kind === 'text')
			css += rule.spaced ? `${rule.selector} { ${rule.body} }` : `${rule.selector}{${rule.body}}`;
		else css += `${rule.selector}{${printDeclarations(rule.declarations)}}`;
	}
	return css;
}

export function printDeclarations(declarations: readonly Declaration[]): string {
	let css = '';
	for (const { name, value } of declarations) if (value !== undefined) css += `${name}: ${value};`;
	return css;
}

/**
 * WordPress strips HTML tags from font faces, and from no other global styles. Matches
 * `WP_Font_Face::generate_and_print()`.
 */
export function printFontFaces(faces: readonly FontFace[]): string {
	const rules = faces.map((face) => `@font-face{${Array.from(face, ([name, value]) => `${name}:${value};`).join('')}}`);
	return rules.join('\n').replace(TAG_RE, '').trim();
}
