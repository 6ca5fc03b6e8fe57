import { didYouMean, nearest } from '@unplugin-wordpress/core';
import { IMAGE_PATH } from '../layers/merge.ts';
import { expandShorthand } from '../layers/schema.ts';
import { at, isEmpty, isList, isTree, type Path, toText, type Tree, treeAt, type Value } from '../php-values.ts';
import { resolveRef } from '../rules/declarations.ts';
import { hasBlockGaps, isSafeLength } from '../rules/layout.ts';
import { FILE_PREFIX } from '../theme-files.ts';
import type { BlockType } from '../versions/release.ts';
import { splitSelectorList } from '../versions/selectors.ts';
import { checkFileUrl } from './presets.ts';
import { isComment, type Subject } from './subject.ts';

/** A style object, and what it applies to. */
interface StyleNode {
	style: Tree;
	path: Path;
	owner: 'page' | 'block' | 'element';
	/** Missing for another plugin's block. */
	block?: BlockType | undefined;
	/** Set inside a key such as `:hover` or `@mobile`. */
	state?: string | undefined;
	inBlockStyle: boolean;
}

const STATE_RE = /^[:@-]/;

export function checkStyles(subject: Subject): void {
	const inBlockStyle = subject.role === 'block-style';
	const style = treeAt(subject.tree, 'styles');
	visit({ style, path: ['styles'], owner: inBlockStyle ? 'block' : 'page', inBlockStyle }, subject);
}

function visit(node: StyleNode, subject: Subject): void {
	const { style, path, owner } = node;
	if (owner === 'element' && node.state?.startsWith('@') && subject.sheet.release.has('viewports')) {
		const hint = `Inside a block, write "${node.state}": { "elements": … }. Elsewhere use a media query in styles.css.`;
		const message = 'WordPress prints no viewport styles from inside an element.';
		return subject.report('theme/unprinted-style', path, message, hint, 'key');
	}
	for (const check of [checkStyleValues, checkGap, checkRootPadding, checkDuotone, checkCss, checkImage])
		check(node, subject);

	const enter = (keys: Path, changes: Partial<StyleNode>): void =>
		visit({ ...node, state: undefined, style: treeAt(style, ...keys), path: [...path, ...keys], ...changes }, subject);
	for (const state of style.keys()) if (STATE_RE.test(state) && owner !== 'page') enter([state], { state });
	for (const name of treeAt(style, 'elements').keys())
		enter(['elements', name], { owner: 'element', block: undefined });
	for (const name of treeAt(style, 'blocks').keys())
		enter(['blocks', name], { owner: 'block', block: subject.sheet.blocks.get(name) });
	for (const slug of treeAt(style, 'variations').keys())
		enter(['variations', slug], { owner: 'block', inBlockStyle: true });
}

function checkGap(
	{ style, path: own, owner, block, inBlockStyle }: StyleNode,
	{ sheet, isComplete, report }: Subject,
): void {
	const path = [...own, 'spacing', 'blockGap'];
	const gap = treeAt(style, 'spacing').get('blockGap');
	const unprinted = (cause: string, hint: string): void =>
		report('theme/unprinted-style', path, `${cause}, so WordPress prints no gap.`, hint, 'key');
	// WordPress reads the gap of a block style while it renders the block.
	if (gap === undefined || inBlockStyle) return;
	if (owner === 'page' && hasBlockGaps(sheet.tree) && (isTree(gap) || toText(gap) === '')) {
		const message = `WordPress prints ${isTree(gap) ? 'the word "Array"' : 'an empty value'} as the gap of the page.`;
		report('theme/invalid-value', path, message, 'Write one length, such as "1.5rem" or "0".');
	} else if (gap === null || gap === '') return;
	else if (owner === 'element' || block?.hasLayout === false) {
		unprinted(`${block ? `"${block.name}"` : 'An element'} has no layout`, 'Remove it, or set "gap" in "css".');
	} else if (!hasBlockGaps(sheet.tree)) {
		if (isComplete)
			unprinted('Block gaps are switched off', 'Set settings.spacing.blockGap or settings.appearanceTools to true.');
	} else if (isTree(gap)) {
		const isWhole = ['top', 'left'].every(
			(axis) => at(gap, axis) !== undefined || at(sheet.tree, ...path, axis) !== undefined,
		);
		if (!isWhole) unprinted('An object needs both "top" and "left" here', 'Give both, or one length.');
	} else if (!isSafeLength(expandShorthand(toText(gap)), sheet.release.has)) {
		unprinted("WordPress's CSS filter refuses this value", 'Put it in settings.custom, and use that variable here.');
	}
}

function checkRootPadding({ style, path, owner }: StyleNode, { sheet, report }: Subject): void {
	const padding = at(style, 'spacing', 'padding');
	if (owner !== 'page' || typeof padding !== 'string' || /^0*(?:px)?$/.test(padding)) return;
	if (at(sheet.tree, 'settings', 'useRootPaddingAwareAlignments') !== true) return;
	const message =
		'"useRootPaddingAwareAlignments" cannot split a shorthand, so full-width blocks stay inside this padding.';
	report('theme/invalid-value', [...path, 'spacing', 'padding'], message, 'Give "top", "right", "bottom" and "left".');
}

function checkDuotone({ style, path, owner, block }: StyleNode, { report }: Subject): void {
	const duotone = at(style, 'filter', 'duotone');
	if (isEmpty(duotone) || duotone === 'unset' || (owner === 'block' && (!block || block.duotoneSelector))) return;
	const message = 'WordPress prints a duotone filter only for a block that has a selector for it.';
	const hint = 'Set it on a block such as "core/image", or add selectors.filter.duotone to block.json.';
	report('theme/unprinted-style', [...path, 'filter', 'duotone'], message, hint, 'key');
}

function checkCss({ style, path: own, owner, state }: StyleNode, { report }: Subject): void {
	const path = [...own, 'css'];
	const css = at(style, 'css');
	if (css === undefined || css === '') return;
	if (typeof css !== 'string')
		report('theme/invalid-value', path, '"css" must be a string.', 'Write the CSS as one string.');
	else if (owner === 'element' && state !== undefined) {
		const hint = `Write "&${state} { … }" in the element's own "css".`;
		report('theme/unprinted-style', path, 'WordPress prints no "css" for the pseudo-class of an element.', hint, 'key');
	} else {
		const fault = owner === 'page' ? findUnbalancedBraces(css) : findMangling(css);
		if (fault) report('theme/mangled-css', path, ...fault);
	}
}

function checkImage({ style, path: own, owner, state, inBlockStyle }: StyleNode, subject: Subject): void {
	const path = [...own, ...IMAGE_PATH];
	const image = at(style, ...IMAGE_PATH);
	const url = at(image, 'url');
	const unresolved = (where: Path, place: string, hint: string): void => {
		const message = `WordPress does not resolve "file:" ${place}, and prints it as it stands.`;
		subject.report('theme/unresolved-file', where, message, hint);
	};
	if (typeof image === 'string' && image.includes(FILE_PREFIX))
		unresolved(path, 'in a string', `Write { "url": "${FILE_PREFIX}…" }.`);
	if (typeof url !== 'string' || !url.startsWith('file:')) return;
	if (owner !== 'element' && state === undefined && !inBlockStyle) checkFileUrl(url, [...path, 'url'], subject);
	else {
		const hint = 'Use a full URL, or set it in a stylesheet.';
		unresolved([...path, 'url'], 'in an element, a state or a block style', hint);
	}
}

/** WordPress keeps whatever stands at a property, and then prints only text and numbers. */
function checkStyleValues(node: StyleNode, subject: Subject): void {
	const properties = subject.sheet.release.properties.filter(({ path }) => node.style.has(path[0]));
	const visit = (value: Value | undefined, keys: Path): void => {
		if (value === undefined || value === null || value === '' || value === false) return;
		const path = [...node.path, ...keys];
		const below = properties
			.map((property) => property.path)
			.filter((own) => keys.every((key, index) => own[index] === key));
		const parts = [...new Set(below.flatMap((own) => own[keys.length] ?? []))];
		const isProperty = below.some((own) => own.length === keys.length);
		const invalid = (wanted: string): void => {
			const message = `WordPress prints nothing useful for this "${keys.at(-1)}".`;
			subject.report('theme/invalid-value', path, message, `Write ${wanted}.`);
		};
		const wanted = [isProperty && 'a string', parts.length > 0 && `an object with ${parts.join(', ')}`]
			.filter(Boolean)
			.join(', or ');

		if (!isTree(value)) {
			if (!isProperty || value === true) invalid(wanted);
		} else if (value.has('ref') && (isProperty || node.inBlockStyle)) checkRef(value, path, node, subject);
		else if (keys.at(-1) === 'backgroundImage') {
			if (value.size > 0 && !value.has('url')) invalid('an object with "url", or a string');
		} else if (value.size > 0 && (parts.length === 0 || isList(value))) invalid(wanted);
		else {
			for (const [key, item] of value) {
				if (parts.includes(key)) visit(item, [...keys, key]);
				else if (!isComment(key)) {
					const hint = didYouMean(key, parts, `The keys here are ${parts.join(', ')}.`);
					const message = `WordPress ignores "${key}" in ${path.join('.')}.`;
					subject.report('theme/unknown-key', [...path, key], message, hint, 'key');
				}
			}
		}
	};
	const starts = new Map(properties.map(({ path }) => [path.slice(0, 2).join(), path.slice(0, 2)]));
	for (const keys of starts.values()) visit(at(node.style, ...keys), keys);
}

function checkRef(value: Value, own: Path, { inBlockStyle }: StyleNode, { sheet, isComplete, report }: Subject): void {
	const ref = toText(at(value, 'ref'));
	const steps = ref.split('.');
	const target = at(sheet.tree, ...steps);
	const dead = (cause: string, hint: string): void =>
		report('theme/dead-ref', [...own, 'ref'], `"${ref}" ${cause}, so WordPress prints nothing here.`, hint);

	if (target === undefined) {
		const broken = steps.findIndex((_, index) => at(sheet.tree, ...steps.slice(0, index + 1)) === undefined);
		const meant = nearest(steps[broken] ?? '', treeAt(sheet.tree, ...steps.slice(0, broken)).keys());
		const hint = meant
			? `Did you mean "${steps.with(broken, meant).join('.')}"?`
			: 'Set that value, or write one here.';
		if (isComplete) dead('is not set', hint);
	} else if (inBlockStyle) return;
	else if (at(target, 'ref') !== undefined) dead('is a ref itself', `Point at "${toText(at(target, 'ref'))}".`);
	else if (resolveRef(value, sheet) === value) {
		dead(
			`is ${isTree(target) ? 'an object' : JSON.stringify(target)}`,
			'Point at one string other than "" and "0", or write the value here.',
		);
	}
}

/** What WordPress makes of some CSS, and what to do about it. */
type Mangling = readonly [message: string, hint: string];

/** Comments, strings, URLs and escapes, or one character that gives CSS its structure. */
const TOKEN_RE = /\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'|url\([^()'"]*\)|\\[^]|[&{};]/gi;
const COMMENT_RE = /\/\*[^]*?(?:\*\/|$)/g;
const USE_ROOT = 'Move the rule to the top-level styles.css, which is printed as it stands.';
const LATE_DECLARATIONS: Mangling = [
	'WordPress moves declarations that follow a nested rule into that rule.',
	'Put them before the first nested rule.',
];

function findUnbalancedBraces(css: string): Mangling | undefined {
	let depth = 0;
	for (const [token] of css.matchAll(TOKEN_RE)) {
		depth += Number(token === '{') - Number(token === '}');
		if (depth < 0) break;
	}
	const fault = depth < 0 ? 'a "}" too many' : 'a "{" that is never closed';
	return depth === 0 ? undefined : [`The CSS has ${fault}, which breaks the rules after it.`, 'Balance the braces.'];
}

/** WordPress cuts the `css` of a block or element at each `&`, and expects at most one flat rule in each piece. */
function findMangling(css: string): Mangling | undefined {
	let [isInRule, hasRules, ampersands, start] = [false, false, 0, 0];
	const pending = (end: number): string => css.slice(start, end).replace(COMMENT_RE, '');

	for (const { 0: token, index } of css.matchAll(TOKEN_RE)) {
		if (token.length > 1) {
			if (!/[&{}]/.test(token)) continue;
			return [
				'WordPress takes "&", "{" and "}" for structure even in a string, URL or comment.',
				String.raw`Escape it, as in \26 or %26.`,
			];
		}
		if (isInRule && (token === '&' || token === '{')) {
			return [
				'WordPress understands one level of nesting, and drops or misplaces deeper rules.',
				'Flatten it, as in "& > p::after { … }".',
			];
		}
		if (token === '&') ampersands++;
		else {
			const before = pending(index);
			const fault = token === '{' ? selectorFault(before, ampersands, start === 0) : undefined;
			if (fault) return fault;
			if (token === ';' && !isInRule && hasRules && before.trim() !== '' && ampersands === 0) return LATE_DECLARATIONS;
			if (token !== ';') [isInRule, hasRules] = [token === '{', true];
			[ampersands, start] = [0, index + 1];
		}
	}
	const rest = pending(css.length).trim();
	return (
		findUnbalancedBraces(css) ?? (hasRules && rest !== '' && !rest.startsWith('&') ? LATE_DECLARATIONS : undefined)
	);
}

function selectorFault(selector: string, ampersands: number, isFirst: boolean): Mangling | undefined {
	if (selector.trim().startsWith('@')) return ['WordPress drops or garbles at-rules in this CSS.', USE_ROOT];
	if (ampersands > 1) {
		return [
			'WordPress cuts a selector at each "&", so only its last piece gets the rule.',
			'Write one rule for each "&".',
		];
	}
	if (ampersands > 0 && !selector.trim().startsWith('&')) {
		return ['WordPress drops all that comes before the "&" of a selector.', USE_ROOT];
	}
	// At the very start, WordPress supplies the "&" itself. That goes wrong only before the name of an element.
	if (ampersands > 0 || (isFirst && !/^[\w*]/.test(selector))) {
		const isDescendant = (ampersands > 0 ? selector.trim().slice(1) : selector).startsWith(' ');
		const escapes = splitSelectorList(selector)
			.slice(1)
			.some((other) => !other.includes('.wp-block-'));
		if (isDescendant || !escapes) return undefined;
		return ['WordPress applies the selectors after the comma to the whole page.', 'Write one rule for each selector.'];
	}
	return ['WordPress garbles a nested rule whose selector does not start with "&".', 'Start it with "& ".'];
}
