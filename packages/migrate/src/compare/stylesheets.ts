import path from 'node:path';
import { loadPackage, memoised } from '@unplugin-wordpress/core';
import type * as Lightning from 'lightningcss';
import postcss, { type AcceptedPlugin, AtRule, type Node, Rule } from 'postcss';
import { type Advice, listSome } from '../advice.ts';
import { checkPostcssFunction } from '../plan/unsupported.ts';
import { type Builds, copiedFiles, textOf } from './builds.ts';

/** The declarations of each selector, in order, by the at-rules around the selector and the selector itself. */
type Rules = Map<string, string[]>;

/** Which prefixes a stylesheet has depends on the browsers, and each prefixed form has a standard one beside it. */
const PREFIXED_RE = /(?:^|[\s:(@,])-(?:webkit|moz|ms|o)-/;
/** A prefixed alternative in the condition of `@supports`, with the `or` after it. */
const PREFIXED_FEATURE_RE =
	/(?=\(\s*(?:[\w-]+\s*:\s*)?-(?:webkit|moz|ms|o)-)\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)\s*or\s*/g;

/**
 * Compares the rules of stylesheets, whichever minifier printed them. The function that it returns tells whether one
 * of Vite's stylesheets has a selector that none of wp-scripts' has.
 */
export async function compareStylesheets(builds: Builds, advice: Advice): Promise<(file: string) => boolean> {
	const { root, before, after, configs, toolFolders } = builds;
	const minifiers = new Minifiers(toolFolders);
	const copied = copiedFiles(builds);
	const isBuilt = (file: string): boolean => /(?<!-rtl)\.css$/.test(file) && !copied.has(file);
	const readOld = memoised((file: string) => minifiers.rulesOf(textOf(before, file)));
	const readNew = memoised((file: string) => minifiers.rulesOf(textOf(after, file)));
	const [oldFiles, newFiles] = [[...before.keys()].filter(isBuilt), [...after.keys()].filter(isBuilt)];
	const lazyFiles = new Set(configs.flatMap((config) => config.lazyFiles));
	const wasWritten = (selector: string): boolean => oldFiles.some((file) => readOld(file).has(selector));

	const differences: string[] = [];
	const compared = oldFiles.filter((file) => after.has(file) || lazyFiles.has(file));
	for (const file of compared) {
		const old = readOld(file);
		const changes: string[] = [];
		// Lazy chunks have other names now, so their rules are looked for everywhere.
		const places = (lazyFiles.has(file) ? newFiles : [file]).map(readNew);
		for (const [selector, declarations] of old) {
			const found = places.filter((rules) => rules.has(selector)).map((rules) => rules.get(selector));
			const results = await Promise.all(
				(found[0] ? found : [[]]).map((now) => minifiers.difference(selector, declarations, now)),
			);
			if (results.every(Boolean)) changes.push(found[0] ? `${selector}: ${results[0]}` : `${selector} is gone`);
		}
		for (const [selector, declarations] of lazyFiles.has(file) ? [] : readNew(file)) {
			if (old.has(selector) || !(await minifiers.difference(selector, [], declarations))) continue;
			// wp-scripts gives a style.scss that two entries import to the first alone.
			if (path.basename(file).startsWith('style-') && wasWritten(selector))
				advice.note(`${file} gains rules that it imports, and that wp-scripts gave to another entry alone.`);
			else changes.push(`${selector} is new`);
		}
		const shown = changes.map((text) => text.slice(0, 200));
		if (shown.length > 0) differences.push(`\n  ${file}, ${shown.length} of ${old.size} rules: ${listSome(shown, 2)}`);
	}

	advice.count('Stylesheets', compared.length, differences.length, 'have the same rules');
	if (differences.length > 0) {
		const rest = differences.length > 5 ? `\n  and ${differences.length - 5} more files` : '';
		advice.problem(
			`Stylesheets differ:${differences.slice(0, 5).join('')}${rest}`,
			'Move PostCSS plugins from the webpack config to postcss.config.js, and options of css-loader and sass-loader to "css" in the Vite config.',
		);
		checkPostcssFunction(root, advice);
	}
	return (file) => ![...readNew(file).keys()].every(wasWritten);
}

/** Vite's Lightning CSS and wp-scripts' cssnano, which give both builds' selectors and values one spelling. */
class Minifiers {
	readonly #lightning: typeof Lightning | undefined;
	readonly #cssnano: ((options: object) => AcceptedPlugin) | undefined;

	constructor(folders: readonly string[]) {
		// cssnano asks Browserslist, whose reminder to update would only confuse.
		process.env['BROWSERSLIST_IGNORE_OLD_DATA'] = '1';
		this.#lightning = loadPackage('lightningcss', folders);
		this.#cssnano = loadPackage('cssnano', folders);
	}

	readonly #minify: (css: string) => string = memoised((css) => {
		try {
			const options = { filename: '', code: Buffer.from(css), minify: true };
			return String(this.#lightning?.transform({ ...options, include: this.#lightning.Features.Nesting }).code ?? css);
		} catch {
			// Browsers drop what they cannot parse, and it is compared as it is written.
			return css;
		}
	});

	rulesOf(css: string): Rules {
		const rules: Rules = new Map();
		const add = (key: string, text: string): unknown => rules.get(key)?.push(text) ?? rules.set(key, [text]);
		try {
			postcss.parse(css).walk((node) => {
				if (node.type === 'atrule' && node.name === 'import') add(plain(this.#minify(`${node};`)), '--imported:1');
				if (node.type !== 'decl') return;
				const text = `${node.prop}:${withoutHashes(node.value)}${node.important ? '!important' : ''}`;
				for (const heads of headsOf(node.parent)) {
					// Lightning CSS resolves the nesting of a rule that has only this selector.
					const rule = `${heads.join('{')}{top:0${'}'.repeat(heads.length)}`;
					const key = plain(this.#minify(rule) || rule)
						.replace(/\{top:0\}+$/, '')
						.replaceAll('{', ' ');
					if (!PREFIXED_RE.test(key)) add(key, text);
				}
			});
		} catch {
			add('a file that is not valid CSS', `--text:${css.length}`);
		}
		return rules;
	}

	/** Says how two lists of declarations differ in effect, if they do. */
	async difference(selector: string, old: readonly string[], now: readonly string[] = []): Promise<string | undefined> {
		const toRule = (declarations: readonly string[]): string =>
			`${selector.includes('@font-face') ? '@font-face' : 'a'}{${declarations.filter((text) => !PREFIXED_RE.test(text)).join(';')}}`;
		const [a, b] = [toRule(old), toRule(now)];
		if (a === b) return undefined;
		// Each minifier has spellings that the other leaves alone, so a value counts as changed only if it differs
		// whichever minifier runs first.
		const [was, is] = [await this.#values(this.#minify(a)), await this.#values(this.#minify(b))];
		const [wasToo, isToo] = [await this.#values(a), await this.#values(b)];
		const name = [...was.keys(), ...is.keys()].find(
			(key) => was.get(key) !== is.get(key) && wasToo.get(key) !== isToo.get(key),
		);
		return name && `${name} was ${was.get(name) ?? 'not set'} and is ${is.get(name) ?? 'not set'}`;
	}

	async #values(rule: string): Promise<Map<string, string>> {
		const processor = postcss(this.#cssnano ? [this.#cssnano({ preset: 'default' })] : []);
		const css = await processor.process(rule, { from: undefined }).then(String, () => rule);
		// Minifiers leave the colours in a variable's value or fallback as they are spelt.
		const color = (word: string): string => this.#minify(`a{color:${word}}`).slice('a{color:'.length, -1);
		const values = new Map<string, string>();
		postcss.parse(this.#minify(css)).walkDecls(({ prop, value, important }) => {
			// A project's cssnano shortens `transparent` to this, unless Sass has compressed it first.
			const spelt = prop === 'background-color' && value === 'initial' ? 'transparent' : value;
			if (!PREFIXED_RE.test(`${prop}:${value}`))
				values.set(prop + (important ? ' !important' : ''), plain(spelt.replace(/[a-z]{3,}(?![\w(-])/g, color)));
		});
		return values;
	}
}

/** The at-rules and selectors that lead to a node, once for each selector of a list. */
function headsOf(node: Node | undefined): string[][] {
	const own = node instanceof Rule ? node.selectors : node instanceof AtRule ? [atRuleHead(node)] : undefined;
	return own ? headsOf(node?.parent).flatMap((outer) => own.map((head) => [...outer, head])) : [[]];
}

/** A font is known by its last file, and a condition loses the prefixed alternatives beside a standard one. */
function atRuleHead(rule: AtRule): string {
	if (rule.name === 'font-face') return `@font-face ${/.*url\(([^)]*)/s.exec(withoutHashes(String(rule)))?.[1] ?? ''}`;
	const queries = postcss.list.comma(rule.params).filter((query) => !PREFIXED_RE.test(query));
	return `@${rule.name} ${queries.length > 0 ? queries.join() : rule.params.replace(PREFIXED_FEATURE_RE, '')}`;
}

function plain(text: string): string {
	return text
		.replace(/["']/g, '')
		.replace(/\s*([,/*()])\s*/g, '$1')
		.replace(/\s+/g, ' ')
		.trim();
}

/** The builds name and inline files in their own ways, which the comparison of files covers. */
function withoutHashes(value: string): string {
	return value.replace(
		/url\(\s*(?:"((?:\\.|[^"\\])*)"|'((?:\\.|[^'\\])*)'|((?:\\.|[^)\\])*))\s*\)/g,
		(_, double, single, bare) => {
			const url: string = double ?? single ?? bare;
			if (/^data:image\/svg|^(?!https?:|\/).*\.svg(?:[?#]|$)/.test(url)) return 'url(svg)';
			if (url.startsWith('data:')) return 'url(data)';
			const name = /^(?:https?:|\/|#)/.test(url)
				? url
				: path.posix.basename(url.replace(/[?#].*/, '')).replace(/\.[\w-]{8}(?=\.\w+$)/, '');
			return `url(${name.replace(/%[\dA-F]{2}|\\?[^\w./:#-]/gi, '_')})`;
		},
	);
}
