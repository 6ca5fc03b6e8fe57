import { builtinModules } from 'node:module';
import { MEDIA_RE } from '@unplugin-wordpress/core';

// These patterns only choose the files to parse. Rolldown applies them in native code, so other files cost nothing.

const COMMENT = String.raw`/\*[^*]*\*+(?:[^*/][^*]*\*+)*/|//[^\n]*\n`;
const STATEMENT = String.raw`import(?:\s*[{*"']|\s+[\w$])|export(?:\s*[{*]|\s+\w)`;

/**
 * A file is an ES module for certain if its code starts with `import` or `export`, or if a line does, outside any comment
 * and before any template. This matches the others.
 */
export const MAYBE_SCRIPT_RE: RegExp = new RegExp(
	String.raw`^(?!(?:\s|${COMMENT}){0,20000}(?:${STATEMENT}))(?!(?:[^\x60/]|/(?![*/])|${COMMENT}){0,20000}?(?<![^\n\uFEFF])(?:${STATEMENT}))`,
);

const BUILT_INS = builtinModules.filter((name) => /^[a-z]\w+$/.test(name)).join('|');

/** The signs of what webpack or Node provides, other than plain CommonJS. */
const SIGNS = [
	String.raw`\brequire(?:\s*[.!]\s*\.?\w|\s+as\s)`,
	String.raw`\b(?:require|import)\s*\(\s*(?:[^'"\s]|'[^']*'\s*[+.]|"[^"]*"\s*[+.])`,
	String.raw`\b(?:from|import|require)\s*\(?\s*['"](?:node:|(?:${BUILT_INS})['"/])`,
	String.raw`\bmodule(?:[?!]?\.hot|\s+as\s)`,
	String.raw`\bprocess\??\.\w|=\s*process\b|\bBuffer(?:\s*\.|\()\s*\w|\bsetImmediate\s*\(`,
	String.raw`\bdefine\s*\(\s*(?:['"\[{(]|function)|\bdefine\.amd`,
	'__webpack_|__non_webpack_|__resourceQuery|__dirname|__filename|webpackIgnore|webpackContext',
].join('|');

export const SIGNS_RE: RegExp = new RegExp(String.raw`${SIGNS}|\brequire\s*\(|\bmodule\.\w|\bexports\.\w+\s*=`);

const RARE_SIGNS_RE = new RegExp(`${SIGNS}|${MEDIA_RE.source.replace(/\$$/, '')}['"]\\s*\\)`);
const STRICT_RE = new RegExp(String.raw`^(?:\s|${COMMENT})*['"]use strict['"]`);

/** Bundlers end a file with its exports. No string or comment can hold that, since nothing follows that could close one. */
const LAST_EXPORT_RE = /^export\s*(?:\{[\w$\s,]*\}|default [\w$]+);?\s*(?:\/\/# source[\w=.-]+\s*)?$/;

/** Comments on lines of their own, and what only looks like a sign because it is a property or a method. */
const NO_SIGN_RE = new RegExp(
	[
		String.raw`^[ \t]*(?:/\*[*!\s][^*]*\*+(?:[^*/][^*]*\*+)*/|// [^\n]*)`,
		String.raw`(?:define|module|process|require|Buffer)\b(?<=[\w$)\]]\??\.\w+)`,
		String.raw`process\.env\.NODE_ENV`,
	].join('|'),
	'gm',
);

/**
 * Spares parsing the most common matches: ES modules in which the signs are mere words, and strict CommonJS that the
 * bundler understands.
 */
export function isPlain(code: string, bundlesCommonJs: boolean): boolean {
	// What looks like a comment may be part of a template, with code in it.
	const rest = code.replace(NO_SIGN_RE, (text) => (/`|\$\{/.test(text) ? text : '_'));
	const isModule = !MAYBE_SCRIPT_RE.test(code) || LAST_EXPORT_RE.test(code.slice(code.lastIndexOf('\nexport') + 1));
	if (isModule) return !SIGNS_RE.test(rest);
	return bundlesCommonJs && STRICT_RE.test(code) && /\bexports\b/.test(code) && !RARE_SIGNS_RE.test(rest);
}
