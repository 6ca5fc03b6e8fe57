import { CSS_TOKENS } from '@unplugin-wordpress/core';
import type { AtRule, ChildNode, Declaration, Root, Rule } from 'postcss';

const { COMMENT, ESCAPE, SPACE, STRING, UNQUOTED_URL } = CSS_TOKENS;

// Lightning CSS, cssnano and webpack's minimizer merge, reorder and rewrite declarations by what they know of CSS, and
// that changes the meaning of what they do not know. Removing only whitespace and comments needs no such knowledge.

const TOKEN_RE = new RegExp(String.raw`((?:${SPACE}|${COMMENT})+)|${STRING}|${UNQUOTED_URL}|${ESCAPE}|[()[\]]`, 'gi');
const COMMENT_RE = new RegExp(COMMENT, 'g');
const GAP_RE = new RegExp(`${SPACE}|${COMMENT}`, 'g');
/** Licences, and the header by which WordPress knows a theme. */
const KEPT_COMMENT_RE = /^!(?!\s*rtl:)|(?:^|\n)[ \t*#@]*Theme Name:/i;

/** Scripts and style queries read these values as text, in which whitespace counts. */
const TEXT_PROPERTY_RE = /^(?:--|initial-value$|result$)/i;
const TEXT_QUERY_RE = /style\(|\(\s*--/i;

/** Removes the comments and the whitespace that mean nothing. */
export function minifyTree(container: Root | Rule | AtRule): void {
	for (const node of container.nodes?.slice() ?? []) {
		// `raws.before` may hold the `*` or `_` of an old hack, or a stray semicolon, and browsers skip what follows either.
		node.raws.before = withoutGaps(node.raws.before);
		if (node.type === 'decl') minifyDeclaration(node);
		else if (node.type === 'rule') minifyRule(node);
		else if (node.type === 'atrule') minifyAtRule(node);
		else if (!KEPT_COMMENT_RE.test(node.text) && !hasStraySemicolon(node)) node.remove();
	}
	container.raws.after = withoutGaps(container.raws.after);
	container.raws.semicolon = container.last?.type !== 'decl';
}

function hasStraySemicolon({ raws, parent }: ChildNode): boolean {
	return raws.before !== '' && parent?.type !== 'rule';
}

function minifyDeclaration(node: Declaration): void {
	const value = written(node.value, node.raws.value);
	if (value !== '') node.raws.between = withoutGaps(node.raws.between ?? ':');
	if (node.important) node.raws.important = '!important';
	if (!TEXT_PROPERTY_RE.test(node.prop) && !TEXT_QUERY_RE.test(value)) node.value = squeeze(value, 'value');
	else node.value = value;
	delete node.raws.value;
}

function minifyRule(node: Rule): void {
	node.selector = squeeze(written(node.selector, node.raws.selector), 'selector');
	node.raws.between = '';
	node.raws.ownSemicolon &&= withoutGaps(node.raws.ownSemicolon);
	delete node.raws.selector;
	minifyTree(node);
}

function minifyAtRule(node: AtRule): void {
	const params = written(node.params, node.raws.params);
	const isQuery = /^(?:media|container)$/i.test(node.name);
	node.params = TEXT_QUERY_RE.test(params) ? params : squeeze(params, isQuery ? 'query' : 'value');
	node.raws.afterName = node.params !== '' && node.raws.afterName !== '' ? ' ' : '';
	node.raws.between = '';
	delete node.raws.params;
	if (node.nodes) minifyTree(node);
}

/** PostCSS takes the comments out of a value, though one may be all that separates two words. */
export function written(value: string, raw: { value: string; raw: string } | undefined): string {
	return raw?.value === value ? raw.raw : value;
}

function withoutGaps(text = ''): string {
	return text.replace(GAP_RE, '');
}

function squeeze(text: string, kind: 'selector' | 'query' | 'value'): string {
	let depth = 0;
	let escapeEnd = -1;
	const squeezed = text.replace(TOKEN_RE, (token, gap: string | undefined, start: number) => {
		const end = start + token.length;
		if (gap === undefined) {
			if (token.startsWith('\\')) escapeEnd = end;
			else if (token.length === 1) depth += '(['.includes(token) ? 1 : -1;
			return token;
		}
		const isAfterEscape = start === escapeEnd;
		// A space right after a hexadecimal escape would belong to the escape.
		if (isAfterEscape && gap.startsWith('/')) return gap;
		if (start === 0 || end === text.length) return '';

		const [before, after] = [isAfterEscape ? '\\' : text.charAt(start - 1), text.charAt(end)];
		const separators = kind === 'selector' && depth === 0 ? ',>+~' : ',';
		// Safari needs the space in `var(--a, )`.
		if (before === ',' && after === ')') return ' ';
		if (`(${separators}`.includes(before) || `)${separators}`.includes(after)) return '';
		if (kind === 'query' && before === ':') return '';
		return gap.replace(COMMENT_RE, '') === '' ? '/**/' : ' ';
	});
	// PostCSS takes an escaped space at the end for whitespace, and leaves the backslash.
	return text.endsWith('\\') && escapeEnd !== text.length ? `${squeezed} ` : squeezed;
}
