import path from 'node:path';
import {
	type PresetPreview,
	relativePath,
	type StylePreview,
	type ThemePreview,
	type VariationPreview,
} from '@unplugin-wordpress/core';
import { isBlockStyleFile, pickVariation, toBlockStyle } from './layers/assemble.ts';
import { dropDisabledPresets, type Sheet } from './layers/sheet.ts';
import type { LoadedTheme } from './load-theme.ts';
import { at, itemsAt, toText, type Tree, treeAt } from './php-values.ts';
import type { ThemeSources } from './read/sources.ts';
import { declarationsOf } from './rules/declarations.ts';
import { familyName, isUsableFace, sourcesOf } from './rules/font-faces.ts';
import { presetVariables, variablesOf } from './rules/presets.ts';
import { existingFile } from './theme-files.ts';

/** The theme's presets and style variations, by the same rules that print its CSS. */
export function previewTheme({ sources, merged, active }: LoadedTheme): ThemePreview {
	const sheet = dropDisabledPresets(active);
	const fontFaces = localFontFaces(active.tree, sources);
	const [variations, blockStyles]: [VariationPreview[], VariationPreview[]] = [[], []];
	for (const json of sources.styles) {
		const { file, tree } = json;
		const fileTitle = path.basename(file, path.extname(file));
		const names = { title: toText(at(tree, 'title')) || fileTitle, file: relativePath(sources.root, file) };
		if (isBlockStyleFile(json)) {
			blockStyles.push({ ...names, ...stylePreview(sheet, toBlockStyle(json, merged).style), palette: [] });
		} else {
			const picked = pickVariation(merged, tree);
			variations.push({ ...names, ...stylePreview(dropDisabledPresets(picked)) });
			fontFaces.push(...localFontFaces(picked.tree, sources));
		}
	}
	return {
		...stylePreview(sheet),
		gradients: presets(sheet, 'gradient'),
		fontSizes: presets(sheet, 'font-size', true),
		fontFamilies: presets(sheet, 'font-family'),
		spacingSizes: presets(sheet, 'spacing', true),
		fontFaces,
		variations,
		blockStyles,
	};
}

/** A block style inherits what it does not set from the page. */
function stylePreview(sheet: Sheet, blockStyle?: Tree): StylePreview {
	const variables = variablesOf(treeAt(sheet.tree, 'settings'), sheet);
	const declarations = [
		...declarationsOf(treeAt(sheet.tree, 'styles'), sheet, true),
		...(blockStyle ? declarationsOf(blockStyle, sheet) : []),
	];
	return {
		variables: new Map(variables.map(({ name, value }) => [name, toText(value)])),
		declarations: new Map(declarations.map(({ name, value = '' }) => [name, value])),
		palette: presets(sheet, 'color'),
	};
}

/** The theme's own presets of one kind. With `orDefaults`, a theme that has none gets those of WordPress. */
function presets(sheet: Sheet, kindName: string, orDefaults = false): PresetPreview[] {
	const settings = treeAt(sheet.tree, 'settings');
	const kind = sheet.release.presets.find(({ name }) => name === kindName);
	if (!kind) return [];
	const values = new Map(presetVariables(settings, kind, sheet).map(({ keys, value }) => [keys[0], toText(value)]));
	const own = itemsAt(settings, ...kind.path, 'theme');
	const list = own.length === 0 && orDefaults ? itemsAt(settings, ...kind.path, 'default') : own;
	return list.flatMap((preset) => {
		const slug = toText(at(preset, 'slug'));
		const value = values.get(slug);
		return value ? [{ name: toText(at(preset, 'name')) || slug, slug, value }] : [];
	});
}

function localFontFaces(theme: Tree, folders: ThemeSources): ThemePreview['fontFaces'] {
	return itemsAt(theme, 'settings', 'typography', 'fontFamilies', 'theme').flatMap((family) =>
		itemsAt(family, 'fontFace').flatMap((face) => {
			const sources = isUsableFace(treeAt(face)) ? sourcesOf(face) : [];
			const found = sources.map((source) => existingFile(source, folders)).find(Boolean);
			const [weight, style] = [toText(at(face, 'fontWeight')) || '400', toText(at(face, 'fontStyle')) || 'normal'];
			return found ? [{ family: familyName(family), weight, style, file: found.file }] : [];
		}),
	);
}
