import { lazy, limitedSearch, nearest } from '@unplugin-wordpress/core';
import { dropDisabledPresets } from '../layers/merge.ts';
import { expandShorthand } from '../layers/sanitise.ts';
import { kebabCase } from '../php/scalars.ts';
import { isTree, type Path, type Tree, treeAt } from '../php/tree.ts';
import { duotoneFilters, duotoneVariable } from '../rules/duotone.ts';
import { customVariables, presetVariables, settingsByOwner } from '../rules/presets.ts';
import type { Sheet } from '../rules/rule.ts';
import { leavesOf, type Subject } from './subject.ts';

const PREFIX = '--wp--';
/** A name, and the comma of a fallback. */
const USE_RE = /var\(\s*(--wp--[^\s,()]*)\s*(,)?/g;
const DECLARATION_RE = /--wp--[\w-]+(?=\s*:)/g;
const STRAY_SHORTHAND_RE = /var:(?:preset|custom)\|[\w|-]*/;
/** WordPress and its blocks declare these where they need them. */
const RUNTIME_RE = /^--wp--style--/;
/** The block library's common.css declares these on every page. */
const COMMON_VARIABLES = ['--wp--preset--font-size--normal', '--wp--preset--font-size--huge'];

/** Reports `var:` shorthands and `var(--wp--…)` that name no variable. */
export function checkVariables(subject: Subject): void {
	const { tree, sheet, report } = subject;
	const declared = lazy(() => declaredNames(sheet));
	const suggest = limitedSearch((name) => nearestVariable(name, declared()));
	const kept = lazy(() => declaredNames({ ...sheet, tree: dropDisabledPresets(sheet.tree, sheet.release) }));

	for (const [path, text] of ['settings', 'styles'].flatMap((key) => leavesOf(tree.get(key), [key]))) {
		if (typeof text !== 'string' || !text.includes('var')) continue;
		const stray = STRAY_SHORTHAND_RE.exec(text.slice(1))?.[0];
		if (stray !== undefined) {
			const message = 'WordPress expands a "var:" shorthand only where it is the whole value.';
			report('theme/dead-variable', path, message, `Write ${expandShorthand(stray)}.`);
			continue;
		}
		for (const [, name = '', fallback] of expandShorthand(text).matchAll(USE_RE)) {
			if (RUNTIME_RE.test(name)) continue;
			if (!declared().has(name))
				checkUndeclared({ name, text, path, hasFallback: Boolean(fallback) }, declared(), suggest, subject);
			else if (subject.dropsDisabledPresets && !fallback && !kept().has(name)) {
				const message = `${name} is one of core's presets, which "dropDisabledPresets" leaves out of the CSS.`;
				report('theme/dropped-preset', path, message, 'Define the preset in the theme, or use another.');
			}
		}
	}
}

function checkUndeclared(
	{ name, text, path, hasFallback }: { name: string; text: string; path: Path; hasFallback: boolean },
	declared: ReadonlySet<string>,
	suggest: (name: string) => string | undefined,
	{ isComplete, code, report }: Subject,
): void {
	if (name.includes('|')) {
		const message = `${name} mixes the name of a variable with the "var:" shorthand, so it names nothing.`;
		const hint = `Write var(${name.replaceAll('|', '--')}).`;
		return report('theme/dead-variable', path, message, hint, 'value', 'shorthand in var()');
	}
	const steps = name.slice(PREFIX.length).split('--');
	const renamed = PREFIX + steps.map(kebabCase).join('--');
	const isRenamed = declared.has(renamed);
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
	const names = new Set([...COMMON_VARIABLES, ...duotoneFilters(sheet).map(duotoneVariable)]);
	for (const [settings] of settingsByOwner(sheet)) {
		const presets = sheet.release.presets.flatMap((kind) => presetVariables(settings, kind, sheet));
		for (const { name } of [...presets, ...customVariables(settings)]) names.add(name);
	}
	const addFromCss = (style: Tree): void => {
		for (const [key, value] of style) {
			if (isTree(value)) addFromCss(value);
			else if (key === 'css') for (const [name] of String(value).matchAll(DECLARATION_RE)) names.add(name);
		}
	};
	addFromCss(treeAt(sheet.tree, 'styles'));
	return names;
}
