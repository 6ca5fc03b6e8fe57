import path from 'node:path';
import { loadPackage, memoised } from '@unplugin-wordpress/core';
import type * as Lightning from 'lightningcss';
import postcss, { type AcceptedPlugin, type Container } from 'postcss';
import { type Advice, listSome } from '../advice.ts';
import { type Builds, copiedFiles, textOf } from './builds.ts';

/** The declarations of each selector, in order, by the at-rules around it and the selector itself. */
type Rules = Map<string, string[]>;

export interface StylesheetComparison {
	compared: number;
	different: number;
	/** Whether one of Vite's stylesheets has a selector that none of wp-scripts' has. */
	hasNewRules(file: string): boolean;
}

/** Which prefixes a stylesheet has depends on the browsers, and each prefixed form has a standard one beside it. */
const PREFIXED_RE = /(?:^|[\s:(@,])-(?:webkit|moz|ms|o)-/;

/**
 * Compares the rules of stylesheets, whichever minifier printed them. `toolFolders` can see Lightning CSS and cssnano,
 * by which both sides are brought to one form.
 */
export async function compareStylesheets(
	builds: Builds,
	toolFolders: readonly string[],
	advice: Advice,
): Promise<StylesheetComparison> {
	const { before, after, configs } = builds;
	const forms = new Forms(toolFolders);
	const copied = copiedFiles(builds);
	const isBuilt = (file: string): boolean => /(?<!-rtl)\.css$/.test(file) && !copied.has(file);
	const [readOld, readNew] = [
		memoised((file: string) => forms.rulesOf(textOf(before, file))),
		memoised((file: string) => forms.rulesOf(textOf(after, file))),
	];
	const [oldFiles, newFiles] = [[...before.keys()].filter(isBuilt), [...after.keys()].filter(isBuilt)];
	const lazyFiles = new Set(configs.flatMap((config) => config.lazyFiles));

	const wasWritten = (selector: string): boolean => oldFiles.some((file) => readOld(file).has(selector));

	const differences: string[] = [];
	const compared = oldFiles.filter((file) => after.has(file) || lazyFiles.has(file));
	for (const file of compared) {
		const old = readOld(file);
		const changes: string[] = [];
		// Lazy chunks have other names now, so their rules are looked for everywhere.
		const places = lazyFiles.has(file) ? newFiles : [file];
		for (const [selector, declarations] of old) {
			const candidates = places.map((place) => readNew(place).get(selector)).filter((rule) => rule !== undefined);
			const results = await Promise.all(
				(candidates[0] ? candidates : [[]]).map((rule) => forms.difference(selector, declarations, rule)),
			);
			if (results.every(Boolean)) changes.push(candidates[0] ? `${selector}: ${results[0]}` : `${selector} is gone`);
		}
		for (const [selector, declarations] of lazyFiles.has(file) ? [] : readNew(file)) {
			if (old.has(selector) || !(await forms.difference(selector, [], declarations))) continue;
			// wp-scripts gives a style.scss that two entries import to the first alone.
			if (path.basename(file).startsWith('style-') && wasWritten(selector))
				advice.note(`${file} gains rules that it imports, and that wp-scripts gave to another entry alone.`);
			else changes.push(`${selector} is new`);
		}
		if (changes.length > 0)
			differences.push(
				`  ${file}, ${changes.length} of ${old.size} rules: ${listSome(
					changes.map((text) => text.slice(0, 200)),
					2,
				)}`,
			);
	}

	if (differences.length > 0) {
		const shown = [
			...differences.slice(0, 5),
			...(differences.length > 5 ? [`  and ${differences.length - 5} more files`] : []),
		];
		advice.problem(
			`Stylesheets differ:\n${shown.join('\n')}`,
			'Move PostCSS plugins from the webpack config to postcss.config.js, and options of css-loader and sass-loader to "css" in the Vite config.',
		);
	}
	return {
		compared: compared.length,
		different: differences.length,
		hasNewRules: (file) => ![...readNew(file).keys()].every(wasWritten),
	};
}

/** Brings selectors and declarations to one form. */
class Forms {
	readonly #lightning: typeof Lightning | undefined;
	readonly #cssnano: ((options: object) => AcceptedPlugin) | undefined;

	constructor(folders: readonly string[]) {
		// cssnano asks Browserslist, whose reminder to update would only confuse.
		process.env['BROWSERSLIST_IGNORE_OLD_DATA'] = '1';
		this.#lightning = loadPackage('lightningcss', folders);
		this.#cssnano = loadPackage('cssnano', folders);
	}

	#minify: (css: string) => string = memoised((css) => {
		try {
			const include = this.#lightning?.Features.Nesting ?? 0;
			return (
				this.#lightning?.transform({ filename: '', code: Buffer.from(css), minify: true, include }).code.toString() ??
				css
			);
		} catch {
			// Browsers drop what they cannot parse, and it is compared as it is written.
			return css;
		}
	});

	rulesOf(css: string): Rules {
		const rules: Rules = new Map();
		const add = (key: string, declarations: readonly string[]): void => {
			if (!PREFIXED_RE.test(key) && declarations.length > 0)
				rules.set(key, [...(rules.get(key) ?? []), ...declarations]);
		};
		const head = (text: string, body: string): string =>
			plain(this.#minify(`${text}{${body}}`).replace(/\{.*/s, '') || text);

		const visit = (container: Container, context: string, selectors: readonly string[]): void => {
			const own = (container.nodes ?? []).flatMap((node) =>
				node.type === 'decl' ? `${node.prop}:${withoutHashes(node.value)}${node.important ? '!important' : ''}` : [],
			);
			for (const selector of selectors)
				add(
					`${context}${context.includes('@keyframes') ? selector.replace('from', '0%').replace('to', '100%') : selector && head(selector, 'top:0')}`.trim(),
					own,
				);
			for (const node of container.nodes ?? []) {
				if (node.type === 'rule') {
					const nest = (outer: string, inner: string): string =>
						inner.includes('&') ? inner.replaceAll('&', outer) : `${outer} ${inner}`.trim();
					visit(
						node,
						context,
						selectors.flatMap((outer) => node.selectors.map((inner) => nest(outer, inner))),
					);
				} else if (node.type === 'atrule' && node.nodes) {
					const name = /^(?:media|supports|container)$/.test(node.name)
						? head(`@${node.name} ${withoutPrefixed(node.params)}`, 'a{top:0}')
						: plain(`@${node.name} ${node.params}`);
					visit(node, `${context}${node.name === 'font-face' ? this.#fontFace(node) : name} `, selectors);
				} else if (node.type === 'atrule' && node.name === 'import')
					add(`@import ${plain(node.params).replace(/^url\((.*?)\)/, '$1')}`, ['--imported:1']);
			}
		};
		try {
			visit(postcss.parse(css), '', ['']);
		} catch {
			add('a file that is not valid CSS', [`--text:${css.length}`]);
		}
		return rules;
	}

	#fontFace(rule: Container): string {
		const files = withoutHashes(rule.toString()).match(/(?<=url\()[^)]*/g) ?? [];
		return `@font-face ${plain(files.at(-1) ?? '')}`;
	}

	/** Says how two lists of declarations differ in effect, if they do. */
	async difference(selector: string, old: readonly string[], now: readonly string[]): Promise<string | undefined> {
		const [a, b] = [old, now].map((list) => list.filter((text) => !PREFIXED_RE.test(text)));
		if (a?.join(';') === b?.join(';')) return undefined;
		const head = selector.includes('@font-face') ? '@font-face' : 'a';
		// Each minifier has spellings that the other leaves alone, so a value counts as changed only if it differs
		// whichever minifier runs first.
		const changes = await Promise.all(
			[this.#minify, (css: string) => css].map(async (first) => {
				const [before, after] = await Promise.all(
					[a, b].map((list = []) => this.#values(first(`${head}{${list.join(';')}}`))),
				);
				const names = [...(before?.keys() ?? []), ...(after?.keys() ?? [])].filter(
					(name) => before?.get(name) !== after?.get(name),
				);
				return new Map(
					names.map((name) => [
						name,
						`${name} was ${before?.get(name) ?? 'not set'} and is ${after?.get(name) ?? 'not set'}`,
					]),
				);
			}),
		);
		return [...(changes[0] ?? [])].find(([name]) => changes[1]?.has(name))?.[1];
	}

	async #values(rule: string): Promise<Map<string, string>> {
		let css = rule;
		const plugins = this.#cssnano ? [this.#cssnano({ preset: 'default' })] : [];
		css = await postcss(plugins)
			.process(css, { from: undefined })
			.then(
				(result) => result.css,
				() => css,
			);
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

/** A condition without the prefixed alternatives that stand beside a standard one. */
function withoutPrefixed(condition: string): string {
	const queries = postcss.list.comma(condition).filter((query) => !PREFIXED_RE.test(query));
	const feature = String.raw`\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)`;
	const alternative = new RegExp(String.raw`(?=\(\s*(?:[\w-]+\s*:\s*)?-(?:webkit|moz|ms|o)-)${feature}\s*or\s*`, 'g');
	return queries.length > 0 ? queries.join() : condition.replace(alternative, '');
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
