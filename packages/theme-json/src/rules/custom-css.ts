import { isEmpty, toText, trim } from '../php/scalars.ts';
import type { Value } from '../php/tree.ts';
import type { SelectorSyntax } from '../versions/selectors.ts';
import { withClassSpecificity, type Rule } from './rule.ts';

const PSEUDO_ELEMENT_RE = /(?<![>+~\s])[>+~\s]*::[a-zA-Z-]+/;

/**
 * The `css` of a block or element. WordPress does not parse it: it cuts the text at each `&`. Matches
 * `WP_Theme_JSON::process_blocks_custom_css()`.
 */
export function customCssRules(css: Value | undefined, selector: string, syntax: SelectorSyntax): Rule[] {
	if (isEmpty(css)) return [];
	return toText(css)
		.split('&')
		.filter((piece) => !isEmpty(piece))
		.flatMap((piece): Rule[] => {
			if (!piece.includes('{'))
				return [{ kind: 'text', selector: withClassSpecificity(trim(selector)), body: trim(piece) }];
			const [head = '', body = '', ...further] = piece.replaceAll('}', '').split('{');
			if (further.length > 0) return [];
			// A pseudo-element cannot stand inside `:where()`.
			const pseudoElement = PSEUDO_ELEMENT_RE.exec(head)?.[0] ?? '';
			const nested = head.replaceAll(pseudoElement, '');
			const combined = nested.startsWith(' ') ? syntax.nest(selector, nested) : syntax.append(selector, nested);
			return [{ kind: 'text', selector: withClassSpecificity(combined) + pseudoElement, body: trim(body) }];
		});
}
