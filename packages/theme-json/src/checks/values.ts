import { CSS_TOKENS, lazy, limitedSearch, nearest } from '@unplugin-wordpress/core';
import { expandShorthand } from '../layers/schema.ts';
import { dropDisabledPresets, type Sheet } from '../layers/sheet.ts';
import { kebabCase, type Path } from '../php-values.ts';
import { duotoneFilters, duotoneVariable } from '../rules/duotone.ts';
import { settingsByOwner, variablesOf } from '../rules/presets.ts';
import { leavesOf, type Subject } from './subject.ts';

/** Below `styles`, these keys hold no CSS value. */
const TEXT_KEY_RE = /^(?:css|ref|url|title|alt|source|slug|name|label|description|blockTypes)$/;
/** The keys of `settings` whose text WordPress prints as a CSS value, beside all of `custom`. */
const VALUE_KEY_RE = /^(?:color|gradient|size|shadow|fontFamily|contentSize|wideSize)$/;
const OPAQUE_RE = new RegExp(CSS_TOKENS.OPAQUE, 'gi');

/** Reports the values that WordPress prints as they stand, and that a browser cannot read or that name no variable. */
export function checkValues(subject: Subject): void {
	const checkVariables = variableChecker(subject);
	for (const [path, text] of ['settings', 'styles'].flatMap((key) => leavesOf(subject.tree.get(key), [key]))) {
		if (typeof text !== 'string') continue;
		const [cause, hint] = (isCssValue(path) && findFault(text)) || [];
		if (hint) subject.report('theme/invalid-value', path, `This value ${cause}, so browsers drop it.`, hint);
		if (text.includes('var')) checkVariables(text, path);
	}
}

function isCssValue(path: Path): boolean {
	if (path[0] === 'styles') return !path.some((key) => TEXT_KEY_RE.test(key));
	return path.includes('custom') || (VALUE_KEY_RE.test(path.at(-1) ?? '') && !path.includes('fontFace'));
}

function findFault(text: string): [cause: string, hint: string] | undefined {
	const value = expandShorthand(text.trim());
	const tokens = value.match(OPAQUE_RE) ?? [];
	if (tokens.some((token) => /^["']/.test(token) && (token.length === 1 || token.at(-1) !== token[0]))) {
		return ['has a quote that is never closed', 'Close it.'];
	}
	const code = value.replace(OPAQUE_RE, '""');
	const surplus = code.split(')').length - code.split('(').length;
	if (surplus > 0) return ['has a ")" too many', 'Remove it.'];
	if (surplus < 0) return ['has a "(" that is never closed', 'Close it. It swallows the CSS that follows, too.'];

	const [, name] = /\bvar\(\s*-?(wp--[\w-]+)/.exec(code) ?? /^--(wp--[\w-]+)$/.exec(code) ?? [];
	if (name) return ['is not how CSS reads a variable', `Write var(--${name}).`];
	const [, shorthand] = /^(?:var[|(]\s*)?((?:preset|custom)\|[\w|-]+)\)?$/.exec(code) ?? [];
	if (shorthand) return ['is not a "var:" shorthand', `Write "var:${shorthand}".`];
	const isBadHex = /^#[\da-f]+$/i.test(code) && ![4, 5, 7, 9].includes(code.length);
	return isBadHex ? ['is no hex colour', 'Give it 3, 4, 6 or 8 digits.'] : undefined;
}

const PREFIX = '--wp--';
/** A name, and the comma of a fallback. */
const USE_RE = /var\(\s*(--wp--[^\s,()]*)\s*(,)?/g;
const DECLARATION_RE = /--wp--[\w-]+(?=\s*:)/g;
const STRAY_SHORTHAND_RE = /var:(?:preset|custom)\|[\w|-]*/;
/** WordPress and its blocks declare these where they need them. */
const RUNTIME_RE = /^--wp--style--/;

/** Makes the check of one file's `var:` shorthands and `var(--wp--…)`. */
function variableChecker(subject: Subject): (text: string, path: Path) => void {
	const { sheet, isComplete, options, code, report } = subject;
	const declared = lazy(() => declaredNames(sheet));
	const suggest = limitedSearch((name) => nearestVariable(name, declared()));
	const kept = lazy(() => declaredNames(dropDisabledPresets(sheet)));

	const checkUndeclared = (name: string, hasFallback: boolean, text: string, path: Path): void => {
		if (name.includes('|')) {
			const message = `${name} mixes the name of a variable with the "var:" shorthand, so it names nothing.`;
			const hint = `Write var(${name.replaceAll('|', '--')}).`;
			return report('theme/dead-variable', path, message, hint, 'value', 'shorthand in var()');
		}
		const steps = name.slice(PREFIX.length).split('--');
		const renamed = PREFIX + steps.map(kebabCase).join('--');
		const isRenamed = declared().has(renamed);
		// A fallback says that the author expects it to be missing at times.
		if (!isRenamed && (hasFallback || !isComplete)) return;
		if (code.declares(name) || (!isRenamed && code.mayAdd(steps.at(-1) ?? ''))) return;

		const meant = isRenamed ? renamed : suggest(name);
		const written = text.startsWith('var:') ? `var:${meant?.slice(PREFIX.length).replaceAll('--', '|')}` : meant;
		const hint = meant ? `Did you mean "${written}"?` : 'Define it in "settings", or use another.';
		const message = isRenamed
			? `There is no variable ${name}: WordPress renames it to ${renamed}.`
			: `There is no variable ${name}.`;
		if (!isRenamed) code.missingSlugs.set(message, steps.at(-1) ?? '');
		report('theme/dead-variable', path, message, hint);
	};

	return (text, path) => {
		const stray = STRAY_SHORTHAND_RE.exec(text.slice(1))?.[0];
		if (stray !== undefined) {
			const message = 'WordPress expands a "var:" shorthand only where it is the whole value.';
			return report('theme/dead-variable', path, message, `Write ${expandShorthand(stray)}.`);
		}
		for (const [, name = '', fallback] of expandShorthand(text).matchAll(USE_RE)) {
			if (RUNTIME_RE.test(name)) continue;
			if (!declared().has(name)) checkUndeclared(name, Boolean(fallback), text, path);
			else if (options.dropDisabledPresets && !fallback && !kept().has(name)) {
				const message = `${name} is one of core's presets, which "dropDisabledPresets" leaves out of the CSS.`;
				report('theme/dropped-preset', path, message, 'Define the preset in the theme, or use another.');
			}
		}
	};
}

/** The declared variable that `name` is most likely a misspelling of. */
export function nearestVariable(name: string, declared: ReadonlySet<string>): string | undefined {
	const family = name.slice(0, name.lastIndexOf('--') + 2);
	const siblings = [...declared].filter((other) => other.startsWith(family)).map((other) => other.slice(family.length));
	if (siblings.length === 0) return nearest(name, declared);
	// A slug with another number is another step of a scale, so `gray-05` may mean `gray-5` but not `gray-80`.
	const numbersIn = (text: string): string => (text.match(/\d+/g) ?? []).map(Number).join();
	const numbers = numbersIn(name.slice(family.length));
	const candidates = siblings.filter((other) => !numbers || [numbers, ''].includes(numbersIn(other)));
	const slug = nearest(name.slice(family.length), candidates);
	return slug && family + slug;
}

/** The variables of the page and of all blocks, and those that custom CSS declares. */
export function declaredNames(sheet: Sheet): ReadonlySet<string> {
	const names = new Set([...sheet.release.commonPresets, ...duotoneFilters(sheet).map(duotoneVariable)]);
	for (const [settings] of settingsByOwner(sheet)) for (const { name } of variablesOf(settings, sheet)) names.add(name);
	for (const [path, css] of leavesOf(sheet.tree.get('styles'), [])) {
		if (path.at(-1) === 'css') for (const [name] of String(css).matchAll(DECLARATION_RE)) names.add(name);
	}
	return names;
}
