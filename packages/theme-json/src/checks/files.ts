import { didYouMeanFile, FolderCache } from '@unplugin-wordpress/core';
import { FILE_PREFIX } from '../layers/file-urls.ts';
import { toText } from '../php/scalars.ts';
import { at, isTree, type Path, type Tree, treeAt } from '../php/tree.ts';
import { familyName, FONT_FORMATS, fontExtension, isInlineFont, isUsableFace } from '../rules/font-faces.ts';
import { leavesTheme, themeFile } from '../theme-files.ts';
import { presetLists } from './presets.ts';
import { leavesOf, type Subject } from './subject.ts';

export function checkFonts(subject: Subject): void {
	if (subject.role === 'block-style') return;
	for (const [path, families] of presetLists(['settings', 'typography', 'fontFamilies'], subject)) {
		for (const [index, family] of families) {
			for (const [position, face] of treeAt(family, 'fontFace')) {
				if (isTree(face)) checkFace(face, [...path, index, 'fontFace', position], familyName(family), subject);
			}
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
export function checkFileUrl(url: string, at: Path, { sources, isComplete, report, reportMissing }: Subject): void {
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
		reportMissing(found.file, at, `The theme has no file "${found.name}".`, hint);
	}
}
