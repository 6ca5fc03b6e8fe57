import { splitSelectorList } from '../versions/selectors.ts';

/** What WordPress makes of some CSS, and what to do about it. */
export type Mangling = readonly [message: string, hint: string];

/** Comments, strings, URLs and escapes, or one character that gives CSS its structure. */
const TOKEN_RE = /\/\*[^]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'|url\([^()'"]*\)|\\[^]|[&{};]/gi;
const COMMENT_RE = /\/\*[^]*?(?:\*\/|$)/g;
const USE_ROOT = 'Move the rule to the top-level styles.css, which is printed as it stands.';
const LATE_DECLARATIONS: Mangling = [
	'WordPress moves declarations that follow a nested rule into that rule.',
	'Put them before the first nested rule.',
];

export function findUnbalancedBraces(css: string): Mangling | undefined {
	let depth = 0;
	for (const [token] of css.matchAll(TOKEN_RE)) {
		depth += Number(token === '{') - Number(token === '}');
		if (depth < 0) break;
	}
	const fault = depth < 0 ? 'a "}" too many' : 'a "{" that is never closed';
	return depth === 0 ? undefined : [`The CSS has ${fault}, which breaks the rules after it.`, 'Balance the braces.'];
}

/** WordPress cuts the `css` of a block or element at each `&`, and expects at most one flat rule in each piece. */
export function findMangling(css: string): Mangling | undefined {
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
