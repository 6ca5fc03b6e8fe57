import type { Container, Document, Root } from 'postcss';
import type { Rule } from './rules/rule.ts';
import { splitSelectorList } from './versions/selectors.ts';

/** Moves CSS under a selector. */
export interface Scoper {
	rules(rules: readonly Rule[]): readonly Rule[];
	css(css: string): string;
}

export const UNSCOPED: Scoper = { rules: (rules) => rules, css: (css) => css };

const PAGE = String.raw`(?::root|html|body)(?![\w-])`;
const PAGE_RE = new RegExp(String.raw`^${PAGE}(?:\s*>?\s*${PAGE})*`);

export async function createScoper(scope: string): Promise<Scoper> {
	const { parse } = await import('postcss');
	const [first = '', ...others] = splitSelectorList(scope);
	const container = others.length > 0 ? `:is(${scope.trim()})` : first;
	const scopeList = (list: string): string =>
		splitSelectorList(list)
			.map((selector) => scopeSelector(selector, container))
			.join(', ');

	const rules = (unscoped: readonly Rule[]): Rule[] =>
		unscoped.flatMap((rule): Rule[] => {
			if ('query' in rule) return [{ ...rule, rules: rules(rule.rules) }];
			// The rule for `html` stretches the page behind its background, which makes no sense for an element inside a page.
			return rule.selector === 'html' ? [] : [{ ...rule, selector: scopeList(rule.selector) }];
		});

	const css = (text: string): string => {
		let root: Root;
		try {
			root = parse(text, { map: false });
		} catch {
			// The checks report the syntax error. Nesting keeps the rest inside the scope.
			return `${container}{${text}}`;
		}
		root.walkRules((rule) => {
			if (isTopLevel(rule.parent)) rule.selector = scopeList(rule.selector);
		});
		return root.toResult({ map: false }).css;
	};
	return { rules, css };
}

/** The scope replaces the page's selectors, and elsewhere adds no specificity, so that the cascade stays as it was. */
function scopeSelector(selector: string, container: string): string {
	if (selector === ':where(body)') return `:where(${container})`;
	return PAGE_RE.test(selector) ? selector.replace(PAGE_RE, () => container) : `:where(${container}) ${selector}`;
}

/** False for nested rules, and for the steps of `@keyframes`. */
function isTopLevel(parent: Container | Document | undefined): boolean {
	if (!parent) return true;
	const isKeyframes = 'name' in parent && String(parent.name).toLowerCase().endsWith('keyframes');
	return parent.type !== 'rule' && !isKeyframes && isTopLevel(parent.parent);
}
