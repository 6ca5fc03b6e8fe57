import type { ParserPlugin } from '@babel/parser';
import { babelParser } from './syntax-tree.ts';

/** A token as js-tokens gives it, so that all the text is in some token. */
export interface RawToken {
	type: string;
	value: string;
}

interface BabelToken {
	/** A comment's type is a string. */
	type: string | { label: string; keyword?: string };
	start: number;
	end: number;
}

/** The types of js-tokens, by Babel's labels. Any other token is a punctuator. */
const TYPES: Readonly<Record<string, string>> = {
	CommentBlock: 'MultiLineComment',
	CommentLine: 'SingleLineComment',
	name: 'IdentifierName',
	'#name': 'PrivateIdentifier',
	string: 'StringLiteral',
	num: 'NumericLiteral',
	bigint: 'NumericLiteral',
	regexp: 'RegularExpressionLiteral',
	jsxName: 'JSXIdentifier',
	jsxText: 'JSXText',
	jsxTagStart: 'JSXPunctuator',
	jsxTagEnd: 'JSXPunctuator',
};

/**
 * Only a parser can tell the `<T,>` of a generic function from a JSX tag. Returns nothing for a syntax error, which the
 * bundler reports.
 */
export function tsxTokens(code: string): RawToken[] | undefined {
	const parsed = parseTokens(code);
	if (!parsed) return undefined;
	const tokens: RawToken[] = [];
	let position = 0;
	for (const [index, token] of parsed.entries()) {
		const [next, afterNext] = [parsed[index + 1], parsed[index + 2]];
		if (token.start < position || token.start === token.end) continue;
		// Babel gives the text of a template apart from the delimiters on both sides of it.
		const isTemplate = next && afterNext && labelOf(next) === 'template';
		const value = code.slice(token.start, isTemplate ? afterNext.end : token.end);
		if (token.start > position) tokens.push({ type: 'WhiteSpace', value: code.slice(position, token.start) });
		tokens.push({ type: isTemplate ? templateType(value) : (TYPES[labelOf(token)] ?? 'Punctuator'), value });
		position = token.start + value.length;
	}
	return tokens;
}

function parseTokens(code: string): BabelToken[] | undefined {
	const plugins: ParserPlugin[] = ['typescript', 'jsx', 'decorators', 'decoratorAutoAccessors'];
	const { parse } = babelParser();
	try {
		const options = { plugins, tokens: true, errorRecovery: true, attachComment: false };
		return parse(code, { ...options, sourceType: 'module' }).tokens ?? undefined;
	} catch {
		return undefined;
	}
}

function labelOf({ type }: BabelToken): string {
	return typeof type === 'string' ? type : type.keyword ? 'name' : type.label;
}

function templateType(value: string): string {
	if (value.startsWith('`')) return value.endsWith('`') ? 'NoSubstitutionTemplate' : 'TemplateHead';
	return value.endsWith('`') ? 'TemplateTail' : 'TemplateMiddle';
}
