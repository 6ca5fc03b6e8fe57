import {
	escapeRegExp,
	I18N_REQUEST,
	isComment,
	type ScriptImport,
	ScriptSyntax,
	type Token,
	tokensAround,
} from '@unplugin-wordpress/core';
import { DOMAIN_POSITIONS } from './marks.ts';

/** A translation function that a file imports under another name. */
export interface Alias {
	name: string;
	/** False if a call by that name may be of something else, as in minified code that uses one name in many scopes. */
	isCertain: boolean;
}

/** The statements of a source file that bear on its translations. */
export interface TranslatedSource {
	code: string;
	file: string;
	/** Without comments. */
	tokens: readonly Token[];
	/** The translator comments. */
	comments: readonly Token[];
	/** By local name. */
	aliases: ReadonlyMap<string, Alias>;
	/** Whether it imports WordPress's translation functions, or reads them from `wp.i18n`. */
	usesI18n: boolean;
}

/** Matches all code that has an alias. */
export const ALIAS_RE: RegExp = /\b(?:__|_x|_nx?)\s+as\s/;

const ALIAS_NAMES_RE = new RegExp(String.raw`${ALIAS_RE.source}\s*([\p{ID_Continue}$]+)`, 'gu');
const TRANSLATOR_COMMENT_RE = /^\/[/*][\s/*!#]*translators\b/i;

/** False for code that cannot use WordPress's translation functions, and so need not be read. */
export function namesI18n(code: string): boolean {
	return code.includes(I18N_REQUEST) || code.includes('wp.i18n');
}

/** Reads a file's tokens once, since a bundled package may have megabytes of them. */
export function readTranslatedSource(code: string, file: string): TranslatedSource {
	const maybeAliases = Array.from(code.matchAll(ALIAS_NAMES_RE), ([, local = '']) => local);
	const names = [...new Set([...DOMAIN_POSITIONS.keys(), ...maybeAliases, 'i18n'])].map(escapeRegExp);
	const kept = tokensAround(
		code,
		file,
		new RegExp(String.raw`(?<![\w$])(?:${names.join('|')})(?![\w$])|translators`, 'gi'),
	);
	const syntax = new ScriptSyntax(file, kept);
	const usesI18n =
		syntax.imports().some(({ request }) => request.startsWith(I18N_REQUEST)) ||
		syntax.find('i18n').some((index) => syntax.at(index - 1) === '.' && syntax.at(index - 2) === 'wp');
	const comments = kept.filter((token) => isComment(token) && TRANSLATOR_COMMENT_RE.test(token.value));
	return { code, file, tokens: syntax.tokens, comments, aliases: findAliases(syntax), usesI18n };
}

function findAliases(syntax: ScriptSyntax): Map<string, Alias> {
	const aliasesOf = ({ request, names, isReexport }: ScriptImport): [string, Alias][] =>
		[...(isReexport ? [] : names)]
			.filter(([name, local]) => DOMAIN_POSITIONS.has(name) && local !== name)
			.map(([name, local]) => [local, { name, isCertain: request === I18N_REQUEST && isOnlyCalled(local, syntax) }]);
	return new Map(syntax.imports().flatMap(aliasesOf));
}

/** A name that is declared again has a second use that is no call, beside its import. */
function isOnlyCalled(local: string, syntax: ScriptSyntax): boolean {
	const isCall = (index: number): boolean =>
		syntax.at(index + 1) === '(' && !/^(?:function|\*)$/.test(syntax.at(index - 1) ?? '');
	const uses = syntax.find(local).filter((index) => syntax.tokens[index]?.type === 'IdentifierName');
	return uses.filter((index) => !syntax.isMember(index) && !isCall(index)).length === 1;
}
