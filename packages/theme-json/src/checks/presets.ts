import { nearest } from '@unplugin-wordpress/core';
import { SCALE_PATH } from '../layers/layer.ts';
import { reservedSlugs } from '../layers/merge.ts';
import { settingsPaths } from '../layers/migrate.ts';
import { isEmpty, kebabCase, toText } from '../php/scalars.ts';
import { at, isList, isTree, itemsAt, type Path, type Tree, treeAt, type Value } from '../php/tree.ts';
import { parseColor } from '../rules/colors.ts';
import { parseLength } from '../rules/fluid.ts';
import { ORIGINS, type PresetKind } from '../versions/presets.ts';
import type { Subject } from './subject.ts';

export function checkPresets(subject: Subject): void {
	const { tree, sheet, role } = subject;
	if (role === 'block-style') return;
	for (const settings of settingsPaths(tree)) {
		for (const kind of sheet.release.presets) {
			const reserved = reservedSlugs(sheet.tree, settings, kind, sheet.release);
			for (const [path, list] of presetLists([...settings, ...kind.path], subject)) {
				checkList(list, path, kind, subject);
				for (const [index, preset] of list) {
					if (reserved.includes(at(preset, 'slug'))) checkOverridden(preset, [...path, index], kind, subject);
				}
			}
		}
	}
	checkScaleOverridden(subject);
}

/** A file that the Site Editor exported has one list for each origin. */
export function presetLists(path: Path, { tree, report }: Subject): [Path, Tree][] {
	const value = at(tree, ...path);
	if (isTree(value) && isList(value)) return [[path, value]];
	const origins = ORIGINS.filter((origin) => isTree(at(value, origin)));
	if (!isEmpty(value) && origins.length === 0) {
		const message = `"${path.at(-1)}" must be a list, so WordPress finds no preset in it.`;
		report('theme/invalid-preset', path, message, 'Write [{ "slug": …, "name": …, … }].');
	}
	return origins.map((origin) => [[...path, origin], treeAt(value, origin)]);
}

function checkList(list: Tree, listPath: Path, kind: PresetKind, subject: Subject): void {
	const { report } = subject;
	const slugs = new Map<string, string>();
	for (const [index, preset] of list) {
		const path = [...listPath, index];
		const slug = isTree(at(preset, 'slug')) ? '' : toText(at(preset, 'slug'));
		const name = kebabCase(slug);
		if (name === '') {
			const hint = 'Give it a "slug" with letters or digits.';
			report('theme/invalid-preset', [...path, 'slug'], 'The preset has no slug to name its variable after.', hint);
			continue;
		}
		if (kind.name === 'duotone' && name !== slug) {
			const message = `WordPress names the filter "${name}" but its variable "${slug}", so the preset never applies.`;
			report('theme/invalid-preset', [...path, 'slug'], message, `Use the slug "${name}".`);
		}
		const earlier = slugs.get(name);
		if (earlier !== undefined) {
			const clash =
				earlier === slug ? `The slug "${slug}" is repeated` : `"${earlier}" and "${slug}" both become "${name}"`;
			const message = `${clash}. The second counts.`;
			report('theme/repeated-slug', [...path, 'slug'], message, 'Rename one of the two, or remove it.');
		}
		slugs.set(name, slug);
		checkValue(preset, path, kind, subject);
	}
}

function checkValue(preset: Value, path: Path, { name, valueKey }: PresetKind, { report }: Subject): void {
	const value = at(preset, valueKey);
	if (name === 'duotone' && isTree(value)) {
		for (const [index, color] of value) {
			if (parseColor(toText(color))) continue;
			const message = 'A duotone filter cannot use this colour, so WordPress leaves it out.';
			report('theme/invalid-preset', [...path, valueKey, index], message, 'Write it as hex, rgb() or hsl().');
		}
	} else if (value === undefined) {
		const hint = [...treeAt(preset).keys()].some((key) => nearest(key, [valueKey]))
			? `Did you mean "${valueKey}"?`
			: 'Add it.';
		report('theme/invalid-preset', path, `The preset has no "${valueKey}", so its variable has no value.`, hint);
	} else if (value === '' || typeof value === 'boolean' || isTree(value)) {
		const message = `"${valueKey}" holds no CSS value, so the preset's variable is useless.`;
		report('theme/invalid-preset', [...path, valueKey], message, 'Write the value as one string.');
	}
	for (const limit of name === 'font-size' ? ['min', 'max'] : []) {
		const length = at(preset, 'fluid', limit);
		if (isEmpty(length) || parseLength(length)) continue;
		const message = `WordPress cannot compute with this "${limit}", so the size is not made fluid.`;
		report('theme/invalid-preset', [...path, 'fluid', limit], message, 'Write it in px, em or rem.');
	}
}

function checkOverridden(preset: Value, path: Path, kind: PresetKind, { sheet, report }: Subject): void {
	const slug = at(preset, 'slug');
	const core = itemsAt(sheet.tree, 'settings', ...kind.path, 'default').find((other) => at(other, 'slug') === slug);
	const [own, kept] = [preset, core].map((from) => toText(at(from, kind.valueKey)));
	const spelled = (css = ''): string => parseColor(css)?.join() ?? css;
	if (kind.name !== 'duotone' && spelled(own) === spelled(kept)) return;
	const message = `Core has a preset "${toText(slug)}" too, and WordPress keeps that one in place of the theme's.`;
	const hint = `Set settings.${kind.path[0]}.${kind.defaultsSwitch} to false, or use another slug.`;
	report('theme/overridden-preset', [...path, 'slug'], message, hint);
}

function checkScaleOverridden({ tree, sheet, report }: Subject): void {
	const scale = treeAt(tree, ...SCALE_PATH);
	const differs = [...scale].some(
		([key, value]) => !isTree(value) && key !== 'steps' && at(sheet.tree, ...SCALE_PATH, 'default', key) !== value,
	);
	if (!differs || at(scale, 'steps') === 0 || isEmpty(at(sheet.tree, 'settings', 'spacing', 'defaultSpacingSizes')))
		return;
	const message = "Core's spacing sizes have the same slugs as those of this scale, and WordPress keeps core's.";
	report('theme/overridden-preset', SCALE_PATH, message, 'Set settings.spacing.defaultSpacingSizes to false.', 'key');
}
