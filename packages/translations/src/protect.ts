import { isText, matchingBracket, splitArguments, type TextEdit, type Token } from '@unplugin-wordpress/core';
import { DOMAIN_POSITIONS, markName } from './marks.ts';
import type { Alias, TranslatedSource } from './source.ts';

const KEYWORD_BEFORE_VALUE_RE = /^(?:await|case|default|do|else|in|of|typeof|void)$/;

/**
 * Marks each translation call in a source, and moves its translator comment into the mark. With a
 * `textDomain`, calls that have none are given it.
 */
export function protectTranslations(source: TranslatedSource, textDomain: string | undefined): TextEdit[] {
	const { code, file, tokens, aliases } = source;
	const comments = [...source.comments];
	// Left in place, a comment could end up before another string.
	const edits = comments.map(({ start, end, value }) => ({ start, end, text: value.replace(/[^\r\n]+/g, ' ') }));
	const marks = new Set<string>();

	for (const call of findCalls(tokens, aliases)) {
		if (textDomain !== undefined && call.isCertain) edits.push(...domainEdits(call, textDomain));
		if (!isText(call.args[0]?.[0]) || startsOpenStatement(call)) continue;
		const { name, first, last } = call;
		const ownComments = takeComments(comments, call);
		// A translators comment shows that the call is a translation after all.
		if (!call.isCertain && ownComments === '') continue;
		const mark = markName(name, code.slice(first.start, last.end), ownComments);
		edits.push(
			{ start: first.start, end: first.start, text: `${mark}(` },
			{ start: last.end, end: last.end, text: ')' },
		);
		marks.add(mark);
	}

	if (/\.[cm]?tsx?$/.test(file) && marks.size > 0) {
		// For loaders that check types.
		const text = Array.from(marks, (mark) => `\ndeclare function ${mark}<T>(text: T): T;`).join('');
		edits.push({ start: code.length, end: code.length, text });
	}
	return edits.sort((a, b) => a.start - b.start || a.end - b.end);
}

/** By make-pot's rule, a comment belongs to the first call that starts on its last line or on the next. */
function takeComments(comments: Token[], { first, args }: TranslationCall): string {
	const textStart = args[0]?.[0]?.start ?? first.start;
	const following = comments.findIndex(({ start }) => start > textStart);
	return comments
		.splice(0, following === -1 ? comments.length : following)
		.filter(({ endLine }) => first.line - endLine <= 1)
		.map(({ value }) => `/* ${commentText(value)} */`)
		.join('');
}

/** On one line, since a line break after `return` would end the statement. */
function commentText(comment: string): string {
	const text = comment.startsWith('//') ? comment.slice(2) : comment.slice(2, -2);
	const lines = text.split(/[\r\n\u2028\u2029]+/).map((line) => line.replace(/^[\s/*!#]+|[\s*]+$/g, ''));
	return lines.filter(Boolean).join(' ').replaceAll('*/', '* /');
}

/** Without semicolons, a restored call that starts with a parenthesis would continue the line before it. */
function startsOpenStatement({ first, previous }: TranslationCall): boolean {
	if (!previous || previous.endLine === first.line || /^Template(?:Head|Middle)$/.test(previous.type)) return false;
	if (previous.type.endsWith('Punctuator')) return /^(?:[)\]}]|\+\+|--)$/.test(previous.value);
	return !KEYWORD_BEFORE_VALUE_RE.test(previous.value);
}

function domainEdits({ name, args }: TranslationCall, textDomain: string): TextEdit[] {
	const position = DOMAIN_POSITIONS.get(name) ?? 0;
	const text = JSON.stringify(textDomain);
	const [domain, ...more] = args[position] ?? [];
	if (domain) {
		const isDefault = more.length === 0 && /^(?:(["'`])default\1|undefined)$/.test(domain.value);
		return isDefault ? [{ start: domain.start, end: domain.end, text }] : [];
	}
	const end = args.at(-1)?.at(-1)?.end;
	if (end === undefined || args.some(([first]) => first?.value === '...')) return [];
	return [{ start: end, end, text: `${', undefined'.repeat(position - args.length)}, ${text}` }];
}

/** A call of a translation function, in one of the forms that `wp i18n make-pot` reads. */
interface TranslationCall extends Alias {
	first: Token;
	/** The closing parenthesis. */
	last: Token;
	args: Token[][];
	/** The token before the call. */
	previous: Token | undefined;
}

/** `tokens` holds no comments. */
export function findCalls(tokens: readonly Token[], aliases?: ReadonlyMap<string, Alias>): TranslationCall[] {
	return tokens.flatMap(({ type, value }, index) => {
		const isMember = tokens[index - 1]?.value === '.' || tokens[index - 1]?.value === '?.';
		const alias = isMember ? undefined : aliases?.get(value);
		if (type !== 'IdentifierName' || !(alias || DOMAIN_POSITIONS.has(value))) return [];
		const callee = calleeAround(tokens, index);
		const close = callee && matchingBracket(tokens, callee.open, 1);
		if (!callee || close === undefined) return [];

		const [previous, first, last] = [tokens[callee.start - 1], tokens[callee.start], tokens[close]];
		const isDefinition = previous?.value === 'function' || tokens[close + 1]?.value === '{';
		if (!first || !last || isDefinition || previous?.value === 'new') return [];
		const args = splitArguments(tokens.slice(callee.open + 1, close));
		return [{ ...(alias ?? { name: value, isCertain: true }), first, last, previous, args }];
	});
}

/** Matches `__(`, `wp.i18n.__(`, `(0, i18n.__)(` and `Object(i18n.__)(`, given the index of the name. */
function calleeAround(tokens: readonly Token[], index: number): { start: number; open: number } | undefined {
	const at = (position: number): string | undefined => tokens[position]?.value;
	let start = index;
	while (at(start - 1) === '.' || at(start - 1) === '?.') {
		if (tokens[start - 2]?.type !== 'IdentifierName') return undefined;
		start -= 2;
	}
	if (at(index + 1) === '(') return { start, open: index + 1 };
	if (at(index + 1) !== ')' || at(index + 2) !== '(') return undefined;
	if (at(start - 1) === '(' && at(start - 2) === 'Object') return { start: start - 2, open: index + 2 };
	const isIndirect = at(start - 1) === ',' && at(start - 2) === '0' && at(start - 3) === '(';
	return isIndirect ? { start: start - 3, open: index + 2 } : undefined;
}
