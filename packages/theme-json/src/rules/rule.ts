import type { Has } from '@unplugin-wordpress/core';
import { toText, type Value } from '../php-values.ts';

export interface Declaration {
	name: string;
	/** Missing where WordPress leaves the declaration out, although its rule stays. */
	value: string | undefined;
}

/** A rule has its body as WordPress spells it. A `spaced` rule has blanks around its braces. */
export type Rule = { selector: string; body: string; spaced?: boolean } | { query: string; rules: readonly Rule[] };

export type BySelector = Map<string, Declaration[]>;

export function addDeclarations(target: BySelector, selector: string, declarations: readonly Declaration[]): void {
	target.set(selector, [...(target.get(selector) ?? []), ...declarations]);
}

export function declaration(name: string, value: Value | undefined, has: Has): Declaration {
	const isScalar = typeof value === 'string' || typeof value === 'number';
	return { name, value: isScalar || !has('scalarValuesOnly') ? toText(value) : undefined };
}

/** One rule, or none if there is nothing to declare. */
export function ruleFor(selector: string, declarations: readonly Declaration[]): Rule[] {
	return declarations.length > 0 ? [{ selector, body: printDeclarations(declarations) }] : [];
}

/** `:where()` adds no specificity, so the result always has that of `:root`, which equals one class. */
export function withClassSpecificity(selector: string): string {
	return `:root :where(${selector})`;
}

export function classRule(selector: string, declarations: readonly Declaration[]): Rule[] {
	return ruleFor(withClassSpecificity(selector), declarations);
}

export function inMedia(query: string | undefined, rules: Rule[]): Rule[] {
	return query === undefined || rules.length === 0 ? rules : [{ query, rules }];
}

/** Matches `WP_Theme_JSON::to_ruleset()`. */
export function printRules(rules: readonly Rule[]): string {
	let css = '';
	for (const rule of rules) {
		if ('query' in rule) css += `@media ${rule.query}{${printRules(rule.rules)}}`;
		else css += rule.spaced ? `${rule.selector} { ${rule.body} }` : `${rule.selector}{${rule.body}}`;
	}
	return css;
}

export function printDeclarations(declarations: readonly Declaration[]): string {
	let css = '';
	for (const { name, value } of declarations) if (value !== undefined) css += `${name}: ${value};`;
	return css;
}
