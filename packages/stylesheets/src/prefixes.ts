import { CSS_TOKENS } from '@unplugin-wordpress/core';
import type { AtRule, Declaration, Root, Rule } from 'postcss';
import { parseStylesheet } from './process.ts';

const { COMMENT, ESCAPE, STRING, UNQUOTED_URL } = CSS_TOKENS;

const PREFIX_RE = /(?<![\w-])-(?:webkit|moz|ms|o)-/i;

/** The commonest properties, none of which has ever had a prefix on its name or its value. */
const PLAIN_PROPERTY_RE =
	/^(?:(?:background-)?color|(?:margin|padding|border)(?:-(?:top|right|bottom|left))?(?:-(?:color|style|width))?|top|right|bottom|left|font(?:-(?:size|weight|style))?|line-height|z-index|opacity|float|clear)$/;
const PROPERTY_RE = /^[a-z][a-z-]*$/;

const OPAQUE = `${COMMENT}|${STRING}|${UNQUOTED_URL}|${ESCAPE}`;
const PSEUDO_RE = new RegExp(
	String.raw`${OPAQUE}|(::(?:placeholder|selection|backdrop|file-selector-button)|(?<!:):(?:any-link|autofill|fullscreen|placeholder-shown|read-only|read-write))(?![\w-])`,
	'gi',
);
/** A declaration in the condition of `@supports`. */
const FEATURE_RE = new RegExp(
	String.raw`${OPAQUE}|(?<![\w-])\(\s*([a-z][a-z-]*)\s*:\s*((?:[^()"'\\]|\([^()"'\\]*\))+)\)`,
	'gi',
);

interface Prefixed {
	prop: string;
	/** Absent where it is that of the standard declaration. */
	value?: string | undefined;
}

/**
 * Adds the vendor prefixes that a minifier would, and changes nothing else. The minifier is given a probe, a stylesheet
 * with one rule for each declaration and pseudo-class, and only the prefixed forms are taken from what it makes of that.
 */
export class Prefixer {
	/** By `property:value`. */
	readonly #declarations = new Map<string, Prefixed[]>();
	readonly #pseudos = new Map<string, string[]>();

	/** The probe for what these stylesheets have and earlier ones had not. Its result goes to `read`. */
	probe(roots: readonly Root[]): { css: string; read(minified: string): void } | undefined {
		const found = new Set<string>();
		for (const root of roots) {
			root.walk((node) => {
				if (node.type === 'decl' && mayHavePrefix(node)) found.add(`${node.prop}:${node.value}`);
				else if (node.type === 'rule') for (const pseudo of pseudosOf(node)) found.add(pseudo);
				else if (node.type === 'atrule' && node.name === 'supports')
					for (const [, prop, value] of node.params.matchAll(FEATURE_RE)) if (prop) found.add(`${prop}:${value}`);
			});
		}
		const asked = [...found].filter((item) => !this.#declarations.has(item) && !this.#pseudos.has(item));
		if (asked.length === 0) return undefined;
		const rules = asked.map((item, at) =>
			item.startsWith(':') ? `.q${at}${item}{z-index:${at}}` : `.q${at}{${item}}`,
		);
		return { css: rules.join('\n'), read: (minified) => this.#read(asked, minified) };
	}

	#read(asked: readonly string[], minified: string): void {
		const answers = asked.map((): { declarations: Declaration[]; pseudos: string[] } => ({
			declarations: [],
			pseudos: [],
		}));
		for (const rule of parseStylesheet(minified).nodes) {
			if (rule.type !== 'rule') continue;
			// A minifier joins the rules that come out alike.
			for (const [, at, pseudo] of rule.selector.matchAll(/\.q(\d+)(::?-[\w-]+)?/g)) {
				answers[Number(at)]?.declarations.push(...rule.nodes.filter((node) => node.type === 'decl'));
				if (pseudo) answers[Number(at)]?.pseudos.push(pseudo);
			}
		}
		for (const [at, item] of asked.entries()) {
			const { declarations = [], pseudos = [] } = answers[at] ?? {};
			if (item.startsWith(':')) this.#pseudos.set(item, pseudos);
			else this.#declarations.set(item, prefixedForms(item.slice(0, item.indexOf(':')), declarations));
		}
	}

	/** Puts each prefixed form before the standard one, unless the stylesheet has it already. */
	addTo(root: Root): void {
		const selectors: string[] = [];
		root.walkRules(({ selector }) => void (PREFIX_RE.test(selector) && selectors.push(selector)));
		root.walk((node) => {
			if (node.type === 'decl') this.#addToDeclaration(node);
			else if (node.type === 'atrule' && node.name === 'supports') this.#addToCondition(node);
		});
		root.walkRules((rule) => {
			for (const pseudo of pseudosOf(rule)) {
				for (const prefixed of this.#pseudos.get(pseudo) ?? []) {
					const selector = rule.selector.replace(PSEUDO_RE, (token) => (token === pseudo ? prefixed : token));
					if (!selectors.includes(selector)) rule.cloneBefore({ selector });
				}
			}
		});
	}

	#addToDeclaration(node: Declaration): void {
		const forms = this.#declarations.get(`${node.prop}:${node.value}`) ?? [];
		if (forms.length === 0 || !mayHavePrefix(node)) return;
		const written = node.parent?.nodes.filter((other) => other.type === 'decl') ?? [];
		for (const { prop, value = node.value } of forms) {
			const isWritten = written.some(
				(other) => other.prop === prop && (prop !== node.prop || PREFIX_RE.test(other.value)),
			);
			if (!isWritten) node.cloneBefore({ prop, value });
		}
	}

	#addToCondition(node: AtRule): void {
		if (PREFIX_RE.test(node.params)) return;
		node.params = node.params.replace(FEATURE_RE, (feature, prop: string | undefined, value: string | undefined) => {
			const forms = this.#declarations.get(`${prop}:${value}`) ?? [];
			const others = forms.map((form) => `(${form.prop}:${form.value ?? value}) or `);
			return others.length > 0 ? `(${others.join('')}${feature})` : feature;
		});
	}
}

function mayHavePrefix({ prop, parent }: Declaration): boolean {
	// The declarations of a rule such as `@font-face` are descriptors.
	const isDescriptor = parent?.type === 'atrule' && parent.parent?.type === 'root';
	return PROPERTY_RE.test(prop) && !PLAIN_PROPERTY_RE.test(prop) && !isDescriptor;
}

function pseudosOf({ selector }: Rule): Set<string> {
	return new Set(
		selector.includes(':') ? Array.from(selector.matchAll(PSEUDO_RE)).flatMap(([, name]) => name ?? []) : [],
	);
}

function prefixedForms(property: string, declarations: readonly Declaration[]): Prefixed[] {
	const standard = declarations.findLast(({ prop }) => prop === property);
	return declarations
		.filter((node) => standard && node !== standard && PREFIX_RE.test(node.prop === property ? node.value : node.prop))
		.map(({ prop, value }) => ({ prop, value: value === standard?.value ? undefined : value }));
}
