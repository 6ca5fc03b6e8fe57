import { I18N_REQUEST, readImports, type Token } from '@unplugin-wordpress/core';
import { DOMAIN_POSITIONS } from './marks.ts';

/** A translation function that a file imports under another name. */
export interface Alias {
	name: string;
	/** False if a call by that name may be of something else, as in minified code that uses one name in many scopes. */
	isCertain: boolean;
}

/** Matches all code that has an alias. */
export const ALIAS_RE: RegExp = /\b(?:__|_x|_nx?)\s+as\s/;

/** By local name. `tokens` holds no comments. */
export function findAliases(code: string, file: string, tokens: readonly Token[]): Map<string, Alias> {
	const aliases = new Map<string, Alias>();
	for (const { request, names, isReexport } of ALIAS_RE.test(code) ? readImports(code, file, '') : []) {
		for (const [name, local] of isReexport ? [] : names) {
			if (!DOMAIN_POSITIONS.has(name) || local === name) continue;
			aliases.set(local, { name, isCertain: request === I18N_REQUEST && isOnlyCalled(local, tokens) });
		}
	}
	return aliases;
}

/** A name that is declared again has a second use that is no call, beside its import. */
function isOnlyCalled(local: string, tokens: readonly Token[]): boolean {
	const others = tokens.filter(({ type, value }, index) => {
		const [before, after] = [tokens[index - 1]?.value, tokens[index + 1]?.value];
		if (type !== 'IdentifierName' || value !== local || before === '.' || before === '?.') return false;
		return after !== '(' || before === 'function' || before === '*';
	});
	return others.length === 1;
}
