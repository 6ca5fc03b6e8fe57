import type { Has } from '@unplugin-wordpress/core';
import { trim } from '../php-values.ts';

/** How a version combines selector lists. The results differ in their spaces, and where commas are nested. */
export interface SelectorSyntax {
	split(list: string): string[];
	/** `.a, .b` with `:hover` gives `.a:hover, .b:hover`. */
	append(list: string, suffix: string): string;
	/** `.a, .b` and `p` give `.a p, .b p`. */
	nest(outer: string, inner: string): string;
	/** As `nest`, in the spelling that a block's elements get. */
	element(block: string, element: string): string;
	/** `.a img` with `x` gives `.a.is-style-x img`. */
	withStyle(list: string, slug: string): string;
}

const TOKEN_RE = /\\[^]?|"(?:\\[^]|[^"\\])*"?|'(?:\\[^]|[^'\\])*'?|\/\*[^]*?(?:\*\/|$)|[(),]/g;

/** Splits at the commas outside parentheses, strings and comments. Matches `WP_Theme_JSON::split_selector_list()`. */
export function splitSelectorList(list: string): string[] {
	if (!list.includes(',')) return [trim(list, ' \t\n')];
	const parts: string[] = [];
	let [depth, start] = [0, 0];
	for (const { 0: token, index } of list.matchAll(TOKEN_RE)) {
		if (token === '(') depth++;
		else if (token === ')') depth--;
		else if (token === ',' && depth === 0) {
			parts.push(list.slice(start, index));
			start = index + 1;
		}
	}
	if (start < list.length) parts.push(list.slice(start));
	return parts.map((part) => trim(part, ' \t\n'));
}

/** Matches `WP_Theme_JSON::append_to_selector()` and `scope_selector()`. */
export function selectorSyntax(has: Has): SelectorSyntax {
	const isParsed = has('parsedSelectorLists');
	const split = isParsed ? splitSelectorList : (list: string): string[] => list.split(',');
	const map = (list: string, change: (part: string) => string): string =>
		split(list)
			.map(change)
			.join(isParsed ? ', ' : ',');
	const trimmed = (list: string): string[] => (isParsed ? split(list) : split(list).map((part) => trim(part)));

	return {
		split,
		append: (list, suffix) => map(list, (part) => part + suffix),
		nest(outer, inner) {
			if (!outer || !inner) return inner;
			const inners = trimmed(inner);
			return trimmed(outer)
				.flatMap((above) => inners.map((below) => (above && below ? `${above} ${below}` : above || below)))
				.join(', ');
		},
		element(block, element) {
			const parts = block.split(',');
			return parts.includes(element)
				? element
				: parts.map((above) => map(element, (below) => `${above} ${below}`)).join(',');
		},
		withStyle: (list, slug) =>
			list ? map(list, (part) => part.replace(/[^\s:]+/, (first) => `${first}.is-style-${slug}`)) : `.is-style-${slug}`,
	};
}
