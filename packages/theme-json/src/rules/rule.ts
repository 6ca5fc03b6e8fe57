import type { Has } from '@unplugin-wordpress/core';
import { toText } from '../php/scalars.ts';
import type { Tree, Value } from '../php/tree.ts';
import type { Site } from '../versions/release.ts';

export interface Declaration {
	name: string;
	/** Missing where WordPress leaves the declaration out, although its rule stays. */
	value: string | undefined;
}

export type Rule =
	| { kind: 'declarations'; selector: string; declarations: readonly Declaration[] }
	/** `body` is CSS that WordPress passes on unread. `spaced` rules have blanks around their braces. */
	| { kind: 'text'; selector: string; body: string; spaced?: boolean }
	| { kind: 'media'; query: string; rules: readonly Rule[] };

/** What the rules of one stylesheet are made from. */
export interface Sheet extends Site {
	/** The merged theme.json. A `ref` points into it. */
	tree: Tree;
	/** The settings by which font sizes are made fluid. A block style's sheet keeps those of the site here. */
	fluidSettings: Tree;
	mediaQueries: ReadonlyMap<string, string>;
	/** Set while a block style is compiled, as a small theme of its own. */
	blockStyle?: { block: string; slug: string };
}

export function declaration(name: string, value: Value | undefined, has: Has): Declaration {
	const isScalar = typeof value === 'string' || typeof value === 'number';
	return { name, value: isScalar || !has('scalarValuesOnly') ? toText(value) : undefined };
}

/** One rule, or none if there is nothing to declare. */
export function ruleFor(selector: string, declarations: readonly Declaration[]): Rule[] {
	return declarations.length > 0 ? [{ kind: 'declarations', selector, declarations }] : [];
}

/** `:where()` adds no specificity, so the result always has that of `:root`, which equals one class. */
export function withClassSpecificity(selector: string): string {
	return `:root :where(${selector})`;
}

export function inMedia(query: string | undefined, rules: Rule[]): Rule[] {
	return query === undefined || rules.length === 0 ? rules : [{ kind: 'media', query, rules }];
}
