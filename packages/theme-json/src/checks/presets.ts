import { dirname } from 'node:path';
import { didYouMeanFile, FolderCache, nearest, type PresetKind, relativePath } from '@unplugin-wordpress/core';
import { ORIGINS, presetPlaces, SCALE_PATH } from '../layers/layer.ts';
import { reservedSlugs } from '../layers/merge.ts';
import {
	at,
	isEmpty,
	isList,
	isTree,
	itemsAt,
	kebabCase,
	type Path,
	toText,
	type Tree,
	treeAt,
	type Value,
} from '../php-values.ts';
import { parseColor } from '../rules/colors.ts';
import { parseLength } from '../rules/declarations.ts';
import { familyName, FONT_FORMATS, fontExtension, isInlineFont, isUsableFace } from '../rules/font-faces.ts';
import { FILE_PREFIX, leavesTheme, themeFile } from '../theme-files.ts';
import { leavesOf, type Subject } from './subject.ts';

export function checkPresets(subject: Subject): void {
	const { tree, sheet, role } = subject;
	if (role === 'block-style') return;
	for (const { settings, kind, path: place } of presetPlaces(tree, sheet.release)) {
		const reserved = reservedSlugs(sheet.tree, settings, kind, sheet.release);
		for (const [path, list] of presetLists(place, subject)) {
			checkList(list, path, kind, subject);
			for (const [index, preset] of list) {
				if (reserved.includes(at(preset, 'slug'))) checkOverridden(preset, [...path, index], kind, subject);
			}
			// WordPress prints no faces from the settings of a block.
			if (kind.name === 'font-family' && settings.length === 1) checkFontFaces(list, path, subject);
		}
	}
	checkScaleOverridden(subject);
}

/** A file that the Site Editor exported has one list for each origin. */
function presetLists(path: Path, { tree, report }: Subject): [Path, Tree][] {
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

function checkFontFaces(families: Tree, path: Path, subject: Subject): void {
	for (const [index, family] of families) {
		for (const [position, face] of treeAt(family, 'fontFace')) {
			if (isTree(face)) checkFace(face, [...path, index, 'fontFace', position], familyName(family), subject);
		}
	}
}

function checkFace(face: Tree, path: Path, family: string, subject: Subject): void {
	const report = (where: Path, message: string, hint: string): void =>
		subject.report('theme/invalid-font-face', where, message, hint);
	if (!isUsableFace(face)) {
		const hint =
			'Give it a "src" with one URL or a list of URLs, and a "fontWeight" that is a string or a whole number.';
		return report(path, 'WordPress prints no @font-face for this entry.', hint);
	}
	const ownName = familyName(face);
	if (family && ownName && ownName.toLowerCase() !== family.toLowerCase()) {
		const message = `WordPress names this face "${family}", after the first font of the preset, and not "${ownName}".`;
		report([...path, 'fontFamily'], message, 'Start the preset\'s "fontFamily" with the name of the face.');
	}
	for (const [where, source] of leavesOf(at(face, 'src'), [...path, 'src'])) {
		const url = toText(source);
		if (isInlineFont(url) || FONT_FORMATS.has(fontExtension(url))) checkFileUrl(url, where, subject);
		else {
			const hint = `End the URL in one of ${[...FONT_FORMATS.keys()].join(', ')}: in lower case, and with no query.`;
			report(where, 'WordPress cannot tell the format of this source, and leaves it out.', hint);
		}
	}
}

/** Checks the URL of a font or an image, if it names a file of the theme. */
export function checkFileUrl(url: string, at: Path, { sources, isComplete, report, missingFiles }: Subject): void {
	if (!url.startsWith('file:')) return;
	if (!url.startsWith(FILE_PREFIX)) {
		const message = `WordPress resolves only URLs that start with "${FILE_PREFIX}", and prints this one as it stands.`;
		return report('theme/unresolved-file', at, message, `Write "${FILE_PREFIX}" and the path from the theme's folder.`);
	}
	const found = themeFile(url, sources);
	if (leavesTheme(found)) {
		const message = `"${found.name}" lies outside the theme, so a site may not have it. It is never bundled.`;
		report('theme/file-outside-theme', at, message, 'Move the file into the theme.');
	} else if (isComplete && !new FolderCache().isFileAsSpelt(found.file, found.folder)) {
		const hint = didYouMeanFile(found.file, "Add the file, or correct its path. It starts from the theme's folder.");
		const message = `The theme has no file "${found.name}".`;
		missingFiles.set(message, found.file);
		report('theme/missing-file', at, message, hint, 'value', relativePath(sources.root, dirname(found.file)));
	}
}
