import { type Has, known } from '@unplugin-wordpress/core';
import { type Element, elementPseudoClasses } from './elements.ts';
import { ORIGINS, type PresetKind } from './presets.ts';
import type { Property } from './properties.ts';
import { FONT_FACE_KEYS, SETTING_GROUPS, UNGROUPED_SETTINGS } from './settings.ts';

/** What WordPress keeps at some place of a theme.json: anything, a boolean, or an object with certain keys. */
export type Shape = 'any' | 'flag' | Branch;

export interface Branch {
	get(key: string): Shape | undefined;
	keys(): Iterable<string>;
	/** The shape of each item, where a list may stand here. */
	items?: Branch;
}

type Entry = readonly [string, Shape];
type Leaf = readonly [group: string, key: string | undefined, shape: Shape];

export function branch(entries: Iterable<Entry>, base?: Branch): Branch {
	const own = new Map(entries);
	if (!base) return own;
	return { get: (key) => own.get(key) ?? base.get(key), keys: () => [...base.keys(), ...own.keys()] };
}

export function each(keys: readonly string[], shape: Shape): Entry[] {
	return keys.map((key) => [key, shape]);
}

/** Builds `group.key` shapes, and plain `group` ones where the key is missing. */
function grouped(leaves: readonly Leaf[]): Branch {
	const groups = new Map<string, 'any' | Map<string, Shape>>();
	for (const [group, key, shape] of leaves) {
		const keys = groups.get(group);
		groups.set(
			group,
			key === undefined ? 'any' : (keys instanceof Map ? keys : new Map<string, Shape>()).set(key, shape),
		);
	}
	return groups;
}

function listOf(items: Branch, entries: Iterable<Entry> = []): Branch {
	return Object.assign(new Map(entries), { items });
}

function fontFamilies(): Branch {
	const faces = listOf(branch(each(FONT_FACE_KEYS, 'any')));
	const family = branch([...each(['fontFamily', 'name', 'slug'], 'any'), ['fontFace', faces]]);
	return listOf(family, each(ORIGINS, listOf(family)));
}

export function settingsShape(level: 'root' | 'block', presets: readonly PresetKind[], has: Has): Branch {
	const groups = known(SETTING_GROUPS, has).filter(({ rootOnly }) => level === 'root' || !rootOnly);
	return grouped([
		...UNGROUPED_SETTINGS.map((key): Leaf => [key, undefined, 'any']),
		...groups.flatMap(({ group, keys, flags }) => keys.map((key): Leaf => [group, key, flags ? 'flag' : 'any'])),
		...presets.map(({ name, path }): Leaf => [
			...path,
			level === 'root' && name === 'font-family' ? fontFamilies() : 'any',
		]),
		...presets.flatMap(({ path, defaultsSwitch }): Leaf[] =>
			defaultsSwitch ? [[path[0], defaultsSwitch, 'any']] : [],
		),
	]);
}

export function styleShape(level: 'root' | 'nested', properties: readonly Property[], has: Has): Branch {
	const takesBackground = level === 'root' || has('blockBackgrounds');
	const leaves = properties
		.filter(({ path }) => takesBackground || path[0] !== 'background')
		.map(({ path: [group, key] }): Leaf => [group, key, 'any']);
	if (has('backgroundGradient')) leaves.push(['background', 'gradient', 'any']);
	return grouped([...leaves, ['spacing', 'blockGap', 'any'], ['css', undefined, 'any']]);
}

export function elementsShape(
	elements: readonly Element[],
	style: Branch,
	viewports: readonly string[],
	has: Has,
): Branch {
	const states = (element: Element): string[] => [...elementPseudoClasses(element, has), ...viewports];
	return branch(elements.map((element) => [element.name, branch(each(states(element), style), style)]));
}
