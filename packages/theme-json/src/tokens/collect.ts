import { dropDisabledPresets, type Sheet, viewportWidths } from '../layers/sheet.ts';
import { at, kebabCase, type Path, toText, treeAt } from '../php-values.ts';
import { layoutWidths } from '../rules/layout.ts';
import { customVariables, presetVariables, type Variable } from '../rules/presets.ts';

/** A design token of the theme, for use in other tools. */
export interface Token {
	/** A kind of preset such as `font-size`, or `layout`, `viewport` or `custom`. */
	group: string;
	/** The slug, or the keys inside `settings.custom`, as written. */
	keys: Path;
	/** The CSS that follows the live site: its `var()`, where it has a variable. */
	reference: string;
	value: string | number;
}

/** The page's variables, without core's presets of the kinds that the theme has switched off. */
export function collectTokens(theme: Sheet): Token[] {
	const sheet = dropDisabledPresets(theme);
	const { release } = sheet;
	const settings = treeAt(sheet.tree, 'settings');
	const viewports = release.has('viewports') ? [...viewportWidths(at(settings, 'viewport'))] : [];
	return followAliases([
		...release.presets.flatMap((kind) => toTokens(kind.name, presetVariables(settings, kind, sheet))),
		...toTokens('layout', layoutWidths(sheet)),
		...viewports.map(([key, value]) => ({ group: 'viewport', keys: [key], reference: value, value })),
		...toTokens('custom', customVariables(settings)),
	]);
}

function toTokens(group: string, variables: readonly Variable[]): Token[] {
	return variables.flatMap(({ name, keys, value }) => {
		const isUsable = (typeof value === 'string' || typeof value === 'number') && keys.every(kebabCase);
		return isUsable && toText(value) !== '' ? [{ group, keys, reference: `var(${name})`, value }] : [];
	});
}

/** A token that only names another one gets that one's value, since a media query cannot hold a `var()`. */
function followAliases(tokens: readonly Token[]): Token[] {
	const variables = tokens.filter(({ reference }) => reference.startsWith('var('));
	const values = new Map(variables.map(({ reference, value }) => [reference, value]));
	return tokens.map((token) => {
		const seen = new Set<Token['value']>();
		let { value } = token;
		while (typeof value === 'string' && !seen.has(value)) {
			seen.add(value);
			value = values.get(value) ?? value;
		}
		return { ...token, value };
	});
}
